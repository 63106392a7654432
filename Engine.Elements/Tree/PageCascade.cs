namespace Galley.Engine.Elements;

/// <summary>Computes the style of each kind of page from a document's <c>@page</c> rules.</summary>
/// <param name="resolver">The document's cascade.</param>
/// <param name="root">What pages inherit from. Null while the sheets are read, when only the paper and margins matter.</param>
internal sealed class PageCascade(StyleResolver resolver, HtmlElement? root)
{
    private readonly ILookup<string?, PageRule> _rules = resolver.Definitions.Pages.ToLookup(rule => rule.Name);
    private readonly Dictionary<ValueList<PageRule>, PageStyle> _styles = [];

    /// <summary>Adds what the rules ask for.</summary>
    public DocumentInfo Apply(DocumentInfo info)
    {
        if (_rules.Count == 0)
            return info;
        var byKind = new Dictionary<PageKind, PageStyle>();
        foreach (var name in _rules.Select(rules => rules.Key).Union([null]))
        {
            foreach (var side in (PageKind[])[new(name, IsLeft: false), new(name, IsLeft: true)])
            {
                foreach (var kind in (PageKind[])[side, side with { IsFirst = true }, side with { IsBlank = true }])
                    byKind[kind] = StyleOf(_rules[null].Union(_rules[name]).Where(rule => rule.Matches(kind)));
            }
        }
        var plain = StyleOf(_rules[null].Where(rule => rule.PseudoClasses.Length == 0));
        return info with
        {
            PageSize = plain.Size,
            IsLandscape = plain.IsLandscape,
            PageMargin = plain.Box.Margin,
            Pages = new(byKind),
        };
    }

    /// <summary>The alignment of a margin box's content (CSS Paged Media 3, 6.2).</summary>
    private static string DefaultsOf(MarginPlace place) => place switch
    {
        MarginPlace.TopLeft or MarginPlace.BottomLeft or MarginPlace.TopRightCorner or MarginPlace.BottomRightCorner =>
            "text-align: left; vertical-align: middle",
        MarginPlace.TopRight or MarginPlace.BottomRight or MarginPlace.TopLeftCorner or MarginPlace.BottomLeftCorner =>
            "text-align: right; vertical-align: middle",
        MarginPlace.LeftTop or MarginPlace.RightTop => "text-align: center; vertical-align: top",
        MarginPlace.LeftBottom or MarginPlace.RightBottom => "text-align: center; vertical-align: bottom",
        _ => "text-align: center; vertical-align: middle",
    };

    private PageStyle StyleOf(IEnumerable<PageRule> matching)
    {
        ValueList<PageRule> rules = [.. matching.OrderBy(rule => rule.Rank)];
        if (!_styles.TryGetValue(rules, out var style))
        {
            _styles[rules] = style = Compute(
                rules.SelectMany(rule => rule.Blocks).ToLookup(part => part.Box, part => part.Block));
        }

        return style;
    }

    private PageStyle Compute(ILookup<string, MatchedBlock> blocks)
    {
        // While the sheets are read, the root's variables are missing, which is no fault.
        var page = resolver.ResolveAnonymous(
            root?.Style ?? resolver.InitialStyle, "display: block; margin: auto", blocks[""], reportsFaults: root is not null);
        var style = PageProperties.GeometryOf(page);
        return root is null ? style : style with
        {
            Counters =
            [
                .. page.CounterIncrement.Any(change => change.Name == CounterEvent.Page)
                    ? (CounterEvent[])[]
                    : [new(CounterEvent.Page, 1, adds: true)],
                .. page.CounterReset.Select(change => new CounterEvent(change.Name, change.Value)),
                .. page.CounterIncrement.Select(change => new CounterEvent(change.Name, change.Value, adds: true)),
                .. page.CounterSet.Select(change => new CounterEvent(change.Name, change.Value)),
            ],
            MarginBoxes =
                [.. Enum.GetValues<MarginPlace>().Select(place => MarginBoxAt(place, page, blocks)).OfType<MarginBox>()],
            FootnoteArea = resolver.ResolveAnonymous(page, "", blocks["footnote"]).Box with
            {
                Display = Display.FlowRoot,
                Position = Positioning.Static,
                FloatSide = FloatSide.None,
            },
        };
    }

    private MarginBox? MarginBoxAt(MarginPlace place, ComputedStyle page, ILookup<string, MatchedBlock> blocks)
    {
        var name = PageRule.BoxNames[(int)place];
        if (!blocks.Contains(name))
            return null;
        var style = resolver.ResolveAnonymous(page, DefaultsOf(place), blocks[name]);
        if (style.Content is not { } content)
            return null;

        var builder = new ParagraphBuilder(DocumentInfo.Empty, resolver, root!.Options.Limits, style)
        {
            Area = PageArea.MarginBox,
        };
        PseudoElements.AppendContent(builder, root, style, content);
        builder.FinishParagraph();
        return new(
            place,
            style.Box with { Display = Display.FlowRoot, Position = Positioning.Static, FloatSide = FloatSide.None },
            builder.Build(),
            content.OfType<NamedContent>().FirstOrDefault(item => item.IsElement)?.Source);
    }
}
