using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace Galley.Engine.Elements;

/// <summary>Gives one document its styles, computing only those that neither it nor another document has had.</summary>
internal sealed class StyleCache(StyleEnvironment environment, IStyleHost host)
{
    /// <summary>In bytes, roughly.</summary>
    private const int Capacity = 32_000_000;
    private const int EntryWeight = 2_000;
    private const int CharacterWeight = 8;

    private static readonly BoundedCache<StyleKey, CachedStyle> Shared = new(Capacity);

    /// <summary>Styles that hold the document's images or fonts, or that inherit from one that an app made.</summary>
    private BoundedCache<StyleKey, CachedStyle>? _private;

    public VariableResolver Variables => field ??= new(environment);

    /// <summary>The key's list may be reused after the call.</summary>
    public CachedStyle Get(StyleKey key) => (key.Parent.IsShared ? Shared.Find(key) : null)
        ?? _private?.Find(key)
        ?? Compute(key with { Blocks = [.. key.Blocks] });

    private CachedStyle Compute(StyleKey key)
    {
        var context = new ValueContext(environment, key.Parent) { Host = host, Element = key.Element };
        var expanded = Variables.Expanded;
        var values = new DeclaredValues(key.Blocks, context, Variables);
        var style = StyleComputer.Compute(values, key.Language);
        var animations = style.Box.Display == Display.None ? null : AnimationProperties.Compute(values);
        var weight = EntryWeight + (CharacterWeight * (Variables.Expanded - expanded));
        foreach (var match in key.Blocks)
        {
            match.Block.Parsed.Faults?.ForEach(context.Report);
            context.Needs |= match.Block.Parsed.AttributeNames is null ? ElementNeeds.None : ElementNeeds.Attributes;
            weight += CharacterWeight * (long)match.Block.Length;
        }
        weight += CharacterWeight * (key.Element?.Attributes.Sum(attribute => (long?)attribute.Value?.Length) ?? 0);

        var entry = new CachedStyle(style, context.Faults, context.Needs, animations);
        if (context.UsedHost || !key.Parent.IsShared)
            return (_private ??= new(Capacity)).Add(key, entry, Math.Min(weight, Capacity / 64));
        style.Mark = new(style);
        return Shared.Add(key, entry, weight);
    }
}

/// <summary>A style with what was learnt in computing it.</summary>
/// <param name="Style">The style.</param>
/// <param name="Faults">Kept so that every document which uses the style hears of them.</param>
/// <param name="Needs">Unless there are none, the style must be asked for again with these facts in its key.</param>
/// <param name="Animations">Likewise, the keyframes that must be added to its declarations.</param>
internal sealed record CachedStyle(
    ComputedStyle Style, List<Diagnostic>? Faults, ElementNeeds Needs, List<(string Name, float Offset)>? Animations);

/// <summary>All that a style is computed from. It is compared by reference, so a lookup reads no style.</summary>
/// <param name="Initial">Stands for the environment.</param>
/// <param name="Parent">The style that is inherited from.</param>
/// <param name="Language">The element's own <c>lang</c>.</param>
/// <param name="Blocks">The declarations, from the weakest to the strongest.</param>
/// <remarks>Base URLs are left out: a style that loads anything stays in its document.</remarks>
internal readonly record struct StyleKey(ComputedStyle Initial, ComputedStyle Parent, string? Language, List<MatchedBlock> Blocks)
{
    public ElementFacts? Element { get; init; }

    public bool Equals(StyleKey other)
    {
        if (!ReferenceEquals(Parent, other.Parent) || !ReferenceEquals(Initial, other.Initial)
            || Language != other.Language || Blocks.Count != other.Blocks.Count || Element != other.Element)
        {
            return false;
        }
        for (var index = 0; index < Blocks.Count; index++)
        {
            var mine = Blocks[index];
            var theirs = other.Blocks[index];
            if (mine.Block != theirs.Block || mine.Origin != theirs.Origin || mine.Layer != theirs.Layer)
                return false;
        }
        return true;
    }

    public override int GetHashCode()
    {
        var hash = RuntimeHelpers.GetHashCode(Parent) ^ (Language?.GetHashCode(StringComparison.Ordinal) ?? 0)
            ^ (Element?.GetHashCode() ?? 0);
        foreach (ref var match in CollectionsMarshal.AsSpan(Blocks))
            hash = (hash * 31) + match.Block.Hash;
        return hash;
    }
}
