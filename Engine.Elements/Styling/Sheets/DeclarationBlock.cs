namespace Galley.Engine.Elements;

/// <summary>
/// The declarations of a rule or a <c>style</c> attribute. They are parsed only when an element first needs them.
/// </summary>
internal sealed class DeclarationBlock(string text)
{
    private static readonly BoundedCache<string, DeclarationBlock> Cache = new(capacity: 1_000_000);

    private DeclarationList? _parsed;

    public int Length => text.Length;

    /// <summary>Threads may race to parse; their results are alike.</summary>
    public DeclarationList Parsed => _parsed ??= new(text);

    /// <summary>The same instance for the same text, so that elements with equal attributes share a style.</summary>
    public static DeclarationBlock Of(string text) => Cache.Find(text) ?? Cache.Add(text, new(text), text.Length + 64);
}
