using AngleSharp.Dom;

namespace Galley.Engine.Elements;

/// <summary>A part of a formula, with the attributes that all of them have (MathML Core, section 2.1).</summary>
internal class MathElement(ElementContext context, MathKind kind) : HtmlElement(context)
{
    /// <summary>The attributes of MathML 3 that MathML Core dropped, and that would have changed the look.</summary>
    private static readonly string[] LegacyAttributes =
        ["bevelled", "columnalign", "columnlines", "frame", "mathvariant", "rowalign", "rowlines"];

    private int? _index;

    public MathKind Kind => kind;

    /// <summary>In another vocabulary, a tag of the same name means something else.</summary>
    public bool IsInFormula { get; } = kind == MathKind.Formula || context.Parent is MathElement { IsInFormula: true }
        || ((DomElement)context.Dom).NamespaceUri == NamespaceNames.MathMlUri;

    /// <summary>The child elements. Text between them is not shown.</summary>
    public List<HtmlElement> Parts => field ??= ListParts();

    internal override Func<ElementContext, HtmlElement>? FactoryFor(DomNode child) =>
        IsInFormula && !MathPart.Of(kind).IsToken && child is DomElement tag
            && Document.Prepared.Elements.Find(tag.LocalName) is null
            ? static context => new MathUnknownElement(context)
            : null;

    protected override BlockMeaning Meaning => IsInFormula ? new() { Math = Part } : default;

    protected virtual MathPart Part => MathPart.Of(kind);

    /// <summary>Its place among the parts of its parent, and how many those are.</summary>
    protected (int Index, int Count) Position =>
        Parent is MathElement { Parts: var siblings } && _index is { } index ? (index, siblings.Count) : (0, 1);

    protected override void AddHints(StyleHints hints)
    {
        if (!IsInFormula)
        {
            hints.Add("all", "unset");
            hints.Add("-galley-role", "none");
            return;
        }

        (Parent as MathElement)?.AddPartHints(hints, Position.Index);
        hints.Add("color", GetAttribute("mathcolor"));
        hints.Add("background-color", GetAttribute("mathbackground"));
        hints.Add("font-size", GetAttribute("mathsize") is [not (>= 'a' and <= 'z'), ..] size ? size : null);
        hints.Add("math-style", Flag("displaystyle") switch { true => "normal", false => "compact", null => null });
        if (GetAttribute("scriptlevel")?.Trim() is [var first, ..] level && AttributeValues.Integer(level) is { } depth)
            hints.Add("math-depth", first is '+' or '-' ? FormattableString.Invariant($"add({depth})") : level);
    }

    /// <summary>Styles a part by its place, as a script or a denominator.</summary>
    /// <remarks>As rules in <c>default.css</c>, these would be tried on every element of every document.</remarks>
    protected virtual void AddPartHints(StyleHints hints, int index)
    {
    }

    protected override void AppendContent(ParagraphBuilder builder)
    {
        if (StackGuard.IsLow)
        {
            StackGuard.Continue(AppendContent, builder);
            return;
        }

        if (IsInFormula && Options.Diagnostics is not null)
            ReportLegacyAttributes();
        if (!IsInFormula || MathPart.Of(kind).IsToken || !(Style.Box.Display.IsMath() || kind >= MathKind.Table))
        {
            base.AppendContent(builder);
            return;
        }

        if (Options.Diagnostics is not null
            && Children.Any(child => child.DomElement is null && !TextScanner.IsBlank(child.Text)))
        {
            Document.ReportOnce(DiagnosticKind.Markup, $"Text right inside <{Name}> is left out. It belongs in <mi> or <mtext>.");
        }

        AppendParts(builder);
    }

    protected virtual void AppendParts(ParagraphBuilder builder)
    {
        foreach (var part in Parts)
            part.AppendTo(builder);
    }

    protected bool? Flag(string attribute) => GetAttribute(attribute)?.ToLowerInvariant() switch
    {
        "true" => true,
        "false" => false,
        _ => null,
    };

    /// <summary>Null if the attribute is missing or is no CSS length.</summary>
    protected Length? Measure(string attribute) =>
        GetAttribute(attribute) is { } value ? Document.Resolver.ResolveLength(value, Style) : null;

    private List<HtmlElement> ListParts()
    {
        List<HtmlElement> parts = [.. Children.Where(child => child.DomElement is not null)];
        for (var index = 0; index < parts.Count; index++)
            (parts[index] as MathElement)?._index = index;
        return parts;
    }

    private void ReportLegacyAttributes()
    {
        // Markdown's own sheet aligns the columns that its formulas have.
        foreach (var name in DomElement!.Attributes.Length == 0 || Document.IsMarkdown ? [] : LegacyAttributes)
        {
            if (GetAttribute(name)?.Split(' ')[0] is not (null or "normal" or "center" or "none" or "false" or "baseline"))
                Document.ReportOnce(DiagnosticKind.Unsupported, $"MathML's {name} attribute is ignored, as it is in Chromium.");
        }
    }
}

/// <summary>A whole formula.</summary>
internal sealed class FormulaElement(ElementContext context) : MathElement(context, MathKind.Formula)
{
    protected override BlockMeaning Meaning =>
        base.Meaning with { Semantics = new(BlockPart.Formula) { AltText = GetAttribute("alttext") } };
}

/// <summary>A tag in a formula that MathML Core does not have, which is a row.</summary>
internal sealed class MathUnknownElement(ElementContext context) : MathElement(context, MathKind.Row)
{
    protected override void AddHints(StyleHints hints)
    {
        hints.Add("-galley-role", "math");
        hints.Add("display", "block math");
        hints.Add("font-size", "math");
        base.AddHints(hints);
    }

    protected override void AppendParts(ParagraphBuilder builder)
    {
        Document.ReportOnce(DiagnosticKind.Unsupported, $"<{Name}> is not part of MathML Core, and is laid out as a row.");
        base.AppendParts(builder);
    }
}

/// <summary>Alternatives, of which the first is shown.</summary>
internal sealed class MathChoiceElement(ElementContext context) : MathElement(context, MathKind.Row)
{
    protected override void AddPartHints(StyleHints hints, int index) => hints.Add("display", index > 0 ? "none" : null);
}

/// <summary>A name. One of a single letter is in italics.</summary>
internal sealed class MathIdentifierElement(ElementContext context) : MathElement(context, MathKind.Identifier)
{
    protected override void AddHints(StyleHints hints)
    {
        base.AddHints(hints);
        if (Text.Length != 1 || "normal".Equals(GetAttribute("mathvariant"), StringComparison.OrdinalIgnoreCase))
            hints.Add("text-transform", "none");
    }
}
