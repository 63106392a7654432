using System.Runtime.CompilerServices;

namespace Galley.Engine.Elements;

/// <summary>A style rule, as places in its sheet's text. Threads may race to parse its parts; their results are alike.</summary>
/// <param name="sheet">Its sheet.</param>
/// <param name="prelude">Where its selectors are. Null for declarations that follow a nested rule or stand in an at-rule.</param>
/// <param name="parent">The style rule that it is nested in.</param>
/// <param name="context">The at-rules around it.</param>
internal sealed class StyleRule(StyleSheet sheet, Range? prelude, StyleRule? parent, RuleContext context)
{
    /// <summary>
    /// A longer list is not filed again for each run of nested declarations, which would take quadratic memory.
    /// </summary>
    private const int MaxRepeatedList = 2_000;

    private StrongBox<SelectorSketch>? _sketch;

    public RuleContext Context => context;

    /// <summary>Where its declarations are; null until they are found.</summary>
    public Range? Body { get; set; }

    public DeclarationBlock Block => field ??= new(sheet.Text[Body!.Value].ToString());

    /// <summary>Empty if any of them is not valid, which voids them all.</summary>
    public Selector[] Selectors => field ??= RepeatsParent
        ? parent!.Selectors
        : new SelectorParser(SelectorText.ToString(), sheet.Namespaces, parent?.AsParent, context.Scope is not null).Parse()
            ?? [];

    public ReadOnlySpan<char> SelectorText =>
        prelude is { } own ? sheet.Text.Span[own] : RepeatsParent ? parent!.SelectorText : "&";

    /// <summary>What <c>&amp;</c> needs in <see cref="SelectorText"/>.</summary>
    public SelectorSketch ParentSketch => RepeatsParent ? parent!.ParentSketch : parent?.Sketch ?? default;

    /// <summary>Null if its selectors are valid, or are another browser's.</summary>
    public Diagnostic? Fault => Selectors.Length > 0
        || SelectorText.Contains(":-moz-", StringComparison.Ordinal) || SelectorText.Contains(":-ms-", StringComparison.Ordinal)
            ? null
            : StyleFaults.Invalid("selector", SelectorText);

    private bool RepeatsParent => prelude is null && parent is { SelectorText.Length: <= MaxRepeatedList };

    private AnyOfSelector AsParent => field ??= new(Selectors);

    /// <summary>That of its only selector. A list needs no one name.</summary>
    private SelectorSketch Sketch
    {
        get
        {
            var end = 0;
            _sketch ??= new(SelectorSketch.Read(SelectorText, ref end, ParentSketch) is var first && end == SelectorText.Length
                ? first
                : default);
            return _sketch.Value;
        }
    }
}

/// <summary>The at-rules around a rule: the innermost of each kind.</summary>
/// <param name="Layer">The names of the layers, with a dot before each; empty outside all.</param>
internal sealed record RuleContext(string Layer)
{
    public static RuleContext TopLevel { get; } = new("");

    public ConditionRule? Media { get; init; }

    public ConditionRule? Container { get; init; }

    public ScopeRule? Scope { get; init; }
}

/// <summary>An <c>@media</c> or <c>@container</c>, with the one of its kind around it.</summary>
internal sealed class ConditionRule(string condition, ConditionRule? outer)
{
    public string Text => condition;

    public CssToken[] Tokens => field ??= CssTokenizer.Tokenize(condition);

    public ConditionRule? Outer => outer;
}

/// <summary>An <c>@scope</c>. Without a start, its root is the parent of the element that holds the sheet.</summary>
internal sealed class ScopeRule(Selector[]? start, Selector[] end, ScopeRule? outer)
{
    public Selector[]? Start => start;

    /// <summary>Its limits, which are outside it.</summary>
    public Selector[] End => end;

    public ScopeRule? Outer => outer;
}
