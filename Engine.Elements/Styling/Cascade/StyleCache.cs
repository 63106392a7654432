namespace Galley.Engine.Elements;

/// <summary>Gives one document its styles, computing only those that neither it nor another document has had.</summary>
internal sealed class StyleCache(StyleEnvironment environment, IStyleHost host, Action<Diagnostic> report)
{
    /// <summary>In bytes, roughly.</summary>
    private const int Capacity = 32_000_000;
    private const int EntryWeight = 2_000;
    private const int CharacterWeight = 8;

    private static readonly BoundedCache<StyleKey, Entry> Shared = new(Capacity);

    /// <summary>Styles that hold the document's images or fonts, or that inherit from one that an app made.</summary>
    private BoundedCache<StyleKey, Entry>? _private;
    private VariableResolver? _variables;

    /// <summary>The key's list may be reused after the call.</summary>
    public ComputedStyle Get(StyleKey key)
    {
        var entry = (key.Parent.IsShared ? Shared.Find(key) : null) ?? _private?.Find(key)
            ?? Compute(key with { Blocks = [.. key.Blocks] });
        entry.Faults?.ForEach(report);
        return entry.Style;
    }

    private Entry Compute(StyleKey key)
    {
        _variables ??= new(environment.Limits);
        var context = new ValueContext(environment, key.Parent) { Host = host };
        var expanded = _variables.Expanded;
        var style = StyleComputer.Compute(new DeclaredValues(key.Blocks, context, _variables), key.Language);
        var weight = EntryWeight + (CharacterWeight * (_variables.Expanded - expanded));
        foreach (var match in key.Blocks)
        {
            match.Block.Parsed.Faults.ForEach(context.Report);
            weight += CharacterWeight * (long)match.Block.Length;
        }
        var entry = new Entry(style, context.Faults);
        if (context.UsedHost || !key.Parent.IsShared)
            return (_private ??= new(Capacity)).Add(key, entry, Math.Min(weight, Capacity / 64));
        style.Mark = new(style);
        return Shared.Add(key, entry, weight);
    }

    /// <summary>The faults are kept so that every document which uses the style hears of them.</summary>
    private sealed record Entry(ComputedStyle Style, List<Diagnostic>? Faults);
}
