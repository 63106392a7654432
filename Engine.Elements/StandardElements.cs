namespace Galley.Engine.Elements;

/// <summary>The classes of HTML's tags. A tag that only looks different needs none: its rule is in <c>default.css</c>.</summary>
internal static class StandardElements
{
    /// <summary>The tags that speak for the whole document, and so are read before anything is styled.</summary>
    public static ElementRegistry Metadata { get; } = new(new()
    {
        ["base"] = context => new BaseElement(context),
        ["link"] = context => new LinkElement(context),
        ["meta"] = context => new MetaElement(context),
        ["style"] = context => new StyleElement(context),
        ["title"] = context => new TitleElement(context),
    });

    public static ElementRegistry All { get; } = Metadata.Over(MathElements.All).Over(new(new()
    {
        [ElementRegistry.TextName] = context => new TextElement(context),
        ["html"] = context => new RootElement(context),
        ["body"] = context => new BodyElement(context),
        ["script"] = context => new InertElement(context),
        ["template"] = context => new InertElement(context),

        ["div"] = context => new DivElement(context),
        ["p"] = context => new ParagraphElement(context),
        ["h1"] = context => new HeadingElement(context, 1),
        ["h2"] = context => new HeadingElement(context, 2),
        ["h3"] = context => new HeadingElement(context, 3),
        ["h4"] = context => new HeadingElement(context, 4),
        ["h5"] = context => new HeadingElement(context, 5),
        ["h6"] = context => new HeadingElement(context, 6),
        ["blockquote"] = context => new QuotationElement(context),
        ["pre"] = context => new PreformattedElement(context),
        ["code"] = context => new CodeElement(context),
        ["hr"] = context => new RuleElement(context),
        ["fieldset"] = context => new FieldsetElement(context),
        ["legend"] = context => new LegendElement(context),
        ["details"] = context => new DetailsElement(context),
        ["summary"] = context => new SummaryElement(context),

        ["a"] = context => new AnchorElement(context),
        ["span"] = context => new SpanElement(context),
        ["font"] = context => new FontElement(context),
        ["br"] = context => new BreakElement(context),
        ["wbr"] = context => new WordBreakElement(context),
        ["bdi"] = context => new IsolateElement(context),
        ["ruby"] = context => new RubyElement(context),

        ["ol"] = context => new OrderedListElement(context),
        ["ul"] = context => new ListElement(context),
        ["menu"] = context => new ListElement(context),
        ["dir"] = context => new ListElement(context),
        ["li"] = context => new ListItemElement(context),

        ["table"] = context => new TableElement(context),
        ["caption"] = context => new TableCaptionElement(context),
        ["colgroup"] = context => new TableColumnElement(context),
        ["col"] = context => new TableColumnElement(context),
        ["thead"] = context => new TablePartElement(context),
        ["tbody"] = context => new TablePartElement(context),
        ["tfoot"] = context => new TablePartElement(context),
        ["tr"] = context => new TableRowElement(context),
        ["td"] = context => new TableCellElement(context, BlockRole.Division),
        ["th"] = context => new TableCellElement(context, BlockRole.HeaderCell),

        ["img"] = context => new ImageElement(context),
        ["picture"] = context => new PictureElement(context),
        ["source"] = context => new SourceElement(context),
        ["svg"] = context => new SvgElement(context),
        ["video"] = context => new MediaElement(context, MediaKind.Video),
        ["audio"] = context => new AudioElement(context),
        ["embed"] = context => new MediaElement(context, MediaKind.Embedded),
        ["iframe"] = context => new FrameElement(context),
        ["frameset"] = context => new FramesetElement(context),
        ["frame"] = context => new FramePageElement(context),
        ["object"] = context => new ObjectElement(context),

        ["input"] = InputElement.Create,
        ["select"] = context => new SelectElement(context),
        ["option"] = context => new OptionElement(context),
        ["optgroup"] = context => new OptionGroupElement(context),
        ["button"] = context => new ButtonElement(context),
        ["textarea"] = context => new TextAreaElement(context),
        ["progress"] = context => new ProgressElement(context),
        ["meter"] = context => new MeterElement(context),
        ["canvas"] = context => new FallbackElement(context),
    }));
}
