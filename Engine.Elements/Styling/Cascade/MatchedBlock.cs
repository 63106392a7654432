namespace Galley.Engine.Elements;

/// <summary>Declarations that apply to an element, with their standing in the cascade.</summary>
/// <param name="Block">The declarations.</param>
/// <param name="Origin">Who wrote them.</param>
/// <param name="Layer">The rank of their layer; a higher one wins.</param>
/// <param name="BaseUrl">The URL of their sheet; null for the document's.</param>
internal readonly record struct MatchedBlock(DeclarationBlock Block, StyleOrigin Origin, int Layer = 0, string? BaseUrl = null);

/// <summary>From the weakest to the strongest, for declarations that are not important.</summary>
internal enum StyleOrigin : byte { Default, App, Hints, Document, Inline }
