namespace Galley.Engine.Layout;

/// <summary>The stretch of a paragraph that an inline box with <c>unicode-bidi</c> covers. Listed in order of opening.</summary>
internal readonly record struct BidiScope(int Start, int End, UnicodeBidi Kind, bool IsRightToLeft);
