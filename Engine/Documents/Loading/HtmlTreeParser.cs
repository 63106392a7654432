using AngleSharp;
using AngleSharp.Browser;
using AngleSharp.Dom;
using AngleSharp.Html.Construction;
using AngleSharp.Html.Parser;
using AngleSharp.Text;

namespace Galley.Engine;

/// <summary>Runs AngleSharp's HTML parser in standards mode and within the limits.</summary>
internal sealed class HtmlTreeParser
{
    /// <summary>A string is never decoded again, and nothing is refreshed, so <c>meta</c> elements get no handlers.</summary>
    private static readonly IBrowsingContext Context = BrowsingContext.New(Configuration.Default.Without<IMetaHandler>());

    private readonly string _html;
    private readonly MarkupOptions _options;
    private readonly CancellationToken _cancellation;
    private readonly SourceLines? _lines;
    private readonly DepthGauge _depth = new();
    private Node? _previous;

    private HtmlTreeParser(string html, MarkupOptions options, CancellationToken cancellation)
    {
        _html = options.StartsInBody ? "<body>" + html : html;
        _options = options;
        _cancellation = cancellation;
        _lines = options.IsLean ? null : new SourceLines(_html);
    }

    public static ParsedTree Parse(string html, MarkupOptions options, CancellationToken cancellation) =>
        new HtmlTreeParser(SelfClosingTags.Expand(html, options.SelfClosing), options, cancellation).Run();

    private ParsedTree Run()
    {
        var settings = new HtmlParserOptions
        {
            DisableElementPositionTracking = true,
            SkipComments = _options.IsLean,
            SkipScriptText = _options.IsLean,

            // AngleSharp's own flattening would hide the depth at which a document must be refused.
            MaximumDepth = int.MaxValue,
            OnCreated = OnCreated,
        };
        var document = new HtmlParser(settings, Context).ParseDocument(_html);
        UseStandardsMode(document);
        MeasurePrevious();
        if (_depth.Deepest > Limits.FlattenedDepth)
        {
            TreeFlattener.Flatten((Node)document);
            _options.ReportFlattening();
        }

        return new ParsedTree(document) { Lines = _lines };
    }

    private void OnCreated(IElement element, TextPosition position)
    {
        _cancellation.ThrowIfCancellationRequested();
        if (_previous is null)
            UseStandardsMode(element.Owner!);
        MeasurePrevious();
        _previous = (Node)element;
        _lines?.Add(element, position.Position);
    }

    /// <summary>An element is announced before it has a parent, so each is measured when the next one comes.</summary>
    private void MeasurePrevious()
    {
        if (_previous is not null)
            _options.Limits.CheckDepth(_depth.Measure(_previous));
    }

    private static void UseStandardsMode(IDocument document) => ((IConstructableDocument)document).QuirksMode = QuirksMode.Off;
}
