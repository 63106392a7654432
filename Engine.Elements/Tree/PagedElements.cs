using System.Globalization;
using System.Text;

namespace Galley.Engine.Elements;

/// <summary>
/// What elements give to pages while one fragment is built for print: named strings, running elements, footnotes, and the
/// values that cross-references show (CSS Generated Content for Paged Media 3).
/// </summary>
internal sealed class PagedElements
{
    private const string CallDefaults = "content: counter(footnote); vertical-align: super; font-size: smaller; line-height: 0";
    private const string MarkerDefaults = "content: counter(footnote) '. '";

    private readonly DocumentContext _document;
    private readonly Dictionary<string, Target> _targets = [];

    /// <summary>The text of the pseudo-elements of the elements that may be asked for it.</summary>
    private readonly Dictionary<(DomNode, TextPart), string> _generated = [];

    /// <summary>The counters that margin boxes show, whose changes in the text pages must know.</summary>
    private readonly HashSet<string> _shownCounters;

    /// <summary>Whether the numbers of footnotes depend on their pages.</summary>
    private readonly bool _resetsFootnotes;

    private bool _hasReferences;

    /// <summary>The footnote whose marker waits for its first line.</summary>
    private HtmlElement? _unmarked;

    public PagedElements(DocumentContext document, ParagraphBuilder builder)
    {
        var pages = builder.Info.Pages?.All.ToArray() ?? [];
        _document = document;
        _shownCounters =
        [
            .. pages.SelectMany(page => page.MarginBoxes).SelectMany(box => TextField.In(box.Content)).OfType<CounterField>()
                .Select(field => field.Name).Except([CounterEvent.Page, CounterEvent.Pages]),
        ];
        _resetsFootnotes = pages.Any(page => page.Counters.Any(change => change.Name == CounterEvent.Footnote));
        builder.Counters.Reset(CounterEvent.Footnote, 0, depth: -1);
    }

    /// <summary>The step that numbers the footnote which is being built, if its page decides the number.</summary>
    public CounterEvent? FootnoteStep { get; private set; }

    /// <summary>
    /// Builds a running element apart from the text, or a footnote with its call. Other elements are built as usual.
    /// </summary>
    public void Append(ParagraphBuilder builder, HtmlElement element, Action<ParagraphBuilder> appendFragment)
    {
        var style = element.Style.Box.Paged;
        if (style.RunningName is { } name)
        {
            var own = builder.Aside(element.Parent?.Style);
            appendFragment(own);
            own.FinishParagraph();
            var text = own.Build();
            builder.AddMark(new ElementEvent(name, text));
            foreach (var mark in text.Marks)
                builder.AddMark(mark.Event);
            return;
        }

        var outerStep = FootnoteStep;
        builder.Counters.Get(CounterEvent.Footnote, element.Depth).Add(1);
        FootnoteStep = _resetsFootnotes ? new(CounterEvent.Footnote, 1, adds: true) : null;
        if (FootnoteStep is not null)
            builder.AddMark(FootnoteStep);
        appendFragment(builder);
        AppendPart(builder, element, PseudoElement.FootnoteCall, CallDefaults);
        FootnoteStep = outerStep;
    }

    /// <summary>Notes an element whose box has just begun, and gives its place.</summary>
    public TextPlace Begin(ParagraphBuilder builder, HtmlElement element)
    {
        var start = builder.Place;
        NoteCounters(builder, element.Style, element.Depth);
        if (element.GetAttribute("id") is { Length: > 0 } id)
            _targets.TryAdd(id, new(element, builder.Counters.Snapshot()));
        if (element.Style.Box.Paged.IsFootnote)
            _unmarked = element;
        if (_unmarked is not null && !StartsWithBlock(element))
            AppendMarker(builder);
        return start;
    }

    /// <summary>Notes an element whose box is about to end.</summary>
    public void End(ParagraphBuilder builder, HtmlElement element, TextPlace start)
    {
        AppendMarker(builder);
        SetStrings(builder, element, start);
    }

    /// <summary>Makes an element's assignments. They count at its start, but may show what its <c>::after</c> says.</summary>
    public void SetStrings(ParagraphBuilder builder, HtmlElement element, TextPlace start)
    {
        foreach (var (name, content) in element.Style.StringSet.AsSpan())
        {
            var parts = content.Select(item => item is TargetTextContent own
                ? builder.Budget.Spend(TextOf(element, own.Part))
                : PseudoElements.TextOf(item, builder, element, element.Style));
            builder.AddMark(new StringEvent(name, Collapsed(string.Concat(parts))), start);
        }
    }

    public void NoteCounters(ParagraphBuilder builder, ComputedStyle style, int depth)
    {
        if (style is { CounterReset.Count: 0, CounterIncrement.Count: 0, CounterSet.Count: 0 })
            return;

        // Sheets for converters that do not count pages reset this counter to zero, and add to it in each footer.
        foreach (var (name, value) in style.CounterReset.Concat(style.CounterSet))
        {
            if (name == CounterEvent.Page && value > 0)
                builder.AddMark(new CounterEvent(name, value));
        }
        foreach (var (name, _) in style.CounterReset.Concat(style.CounterIncrement).Concat(style.CounterSet))
        {
            if (_shownCounters.Contains(name))
                builder.AddMark(new CounterEvent(name, builder.Counters.Get(name, depth).Value));
        }
    }

    public void NoteGenerated(HtmlElement element, PseudoElement pseudo, string text)
    {
        if (element.Style.StringSet.Count > 0 || element.HasAttribute("id"))
            _generated[(element.Dom, pseudo == PseudoElement.Before ? TextPart.Before : TextPart.After)] = text;
    }

    /// <summary>The field for a cross-reference. Its target may be further on, so even its text has to wait.</summary>
    public TextField? FieldOf(PagedContent reference, ParagraphBuilder builder, HtmlElement owner)
    {
        var url = (reference as TargetTextContent)?.Url ?? (reference as TargetCounterContent)?.Url;
        var address = url is null ? "" : PseudoElements.TextOf(url, builder, owner, owner.Style).Trim();
        if (address is not ['#', .. var name])
            return null;
        var id = _document.FindById(name) is null ? Uri.UnescapeDataString(name) : name;
        var styles = builder.CounterStyles;
        if (reference is TargetCounterContent { Counter: { Name: CounterEvent.Page or CounterEvent.Pages } page })
            return new CounterField(page.Name, number => styles.Format(number, page.Style.Name)) { Anchor = id };
        _hasReferences = true;
        return new Reference(id, reference);
    }

    /// <summary>Fills the cross-references that do not depend on pages.</summary>
    public AttributedString Finish(AttributedString text, ParagraphBuilder builder)
    {
        return !_hasReferences
            ? text
            : TextField.Fill(text, field => field is Reference own ? builder.Budget.Spend(ValueOf(own)) : null);

        string ValueOf(Reference reference)
        {
            var target = _targets.GetValueOrDefault(reference.Id);
            if (reference.Content is TargetTextContent part && target is not null)
                return TextOf(target.Element, part.Part);
            if (reference.Content is TargetTextContent && _document.FindById(reference.Id) is { } hidden)
                return Collapsed(hidden.Text.ToString());
            if (target is not null && reference.Content is TargetCounterContent { Counter: var counter })
            {
                var values = target.Counters.Where(own => own.Name == counter.Name).Select(own => own.Value).DefaultIfEmpty();
                return string.Join(
                    counter.Separator,
                    (counter.Separator is null ? values.TakeLast(1) : values)
                        .Select(value => builder.CounterStyles.Format(value, counter.Style.Name)));
            }
            _document.ReportOnce(
                DiagnosticKind.Unsupported, $"A cross-reference is empty, since '#{reference.Id}' is not shown.");
            return "";
        }
    }

    private static string Collapsed(string text) =>
        Spacing.Apply(text.Replace(Characters.LineBreak, ' ').Replace(Characters.Attachment, ' '), TextSpacing.Collapsed);

    /// <summary>Whether an element's first line is in a block inside it.</summary>
    private static bool StartsWithBlock(HtmlElement element) =>
        element.EnumerateChildren().FirstOrDefault(child => child.DomElement is not null || !TextScanner.IsBlank(child.Text))
            is { DomElement: not null, Style.Box: { Display: Display.Block or Display.FlowRoot, IsOutOfFlow: false } } first
        && first.EnumerateChildren().Any() && PseudoElements.StyleOf(element, PseudoElement.Before) is null;

    /// <summary>An element's words, without those that are hidden in it or go elsewhere on the page.</summary>
    private static string ShownText(HtmlElement root)
    {
        var text = new StringBuilder();
        var pending = new Stack<HtmlElement>(root.EnumerateChildren().Reverse());
        while (pending.TryPop(out var element))
        {
            if (element.DomElement is null)
            {
                text.Append(element.Text);
            }
            else if (element.Style.Box is { Display: not Display.None, Position: not Positioning.PageFloat } box
                && box.Paged.RunningName is null)
            {
                text.Append(element.Name == "br" || !box.IsInlineLevel ? " " : "");
                foreach (var child in element.EnumerateChildren().Reverse())
                    pending.Push(child);
            }
        }
        return Collapsed(text.ToString());
    }

    private static void AppendPart(ParagraphBuilder builder, HtmlElement footnote, PseudoElement part, string defaults)
    {
        var style = footnote.Document.Resolver.ResolvePart(footnote.DomElement!, footnote.Style, part, defaults);
        if (style is not { Content: { } content, Box.Display: not Display.None })
            return;
        builder.BeginBox(style);
        PseudoElements.AppendContent(builder, footnote, style, content);
        builder.EndBox();
    }

    private void AppendMarker(ParagraphBuilder builder)
    {
        if (_unmarked is not { } footnote)
            return;
        _unmarked = null;
        AppendPart(builder, footnote, PseudoElement.FootnoteMarker, MarkerDefaults);
    }

    private string TextOf(HtmlElement element, TextPart part) => part switch
    {
        TextPart.Text => ShownText(element),
        TextPart.FirstLetter => StringInfo.GetNextTextElement(ShownText(element)),
        _ => _generated.GetValueOrDefault((element.Dom, part), "").Replace('\n', ' '),
    };

    /// <summary>An element with an id, and the counters in scope there, the outermost first.</summary>
    private sealed record Target(HtmlElement Element, CounterChange[] Counters);

    private sealed record Reference(string Id, PagedContent Content) : TextField;
}
