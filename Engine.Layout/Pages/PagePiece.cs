namespace Galley.Engine.Layout;

/// <summary>What no page cuts through: a line, a picture, or an empty box such as a rule.</summary>
internal readonly record struct PagePiece(Fragment Fragment, int Line, Stretch Extent)
{
    public TextRange Range => Fragment.RangeOf(Line);
}
