using AngleSharp.Dom;
using AngleSharp.Html.Construction;
using AngleSharp.Html.Parser;
using AngleSharp.Text;

namespace Galley.Engine;

/// <summary>Runs AngleSharp's HTML parser in standards mode and within the limits.</summary>
/// <remarks>Its token middleware drops text that is only white space, so the parser is watched as it makes elements.</remarks>
internal sealed class HtmlTreeParser(string html, MarkupOptions options, CancellationToken cancellationToken)
{
    /// <summary>The parser closes open templates by recursion, where it cannot be watched. So many fit any stack.</summary>
    private const int SafeTemplates = 16;

    private readonly SourceLines? _lines = options.IsLean ? null : new SourceLines(html);
    private readonly InertElements _elements = new(ParsingLimits.MaxNodes(html.Length));
    private readonly DepthGauge _depth = new();
    private IElement? _previous;
    private int _templates;

    private bool HasOwnStack { get; init; }

    public static ParsedTree Parse(string html, MarkupOptions options, CancellationToken cancellationToken)
    {
        html = SelfClosingTags.Expand(options.StartsInBody ? "<body>" + html : html, options.SelfClosing);
        ParsedTree tree;
        var parser = new HtmlTreeParser(html, options, cancellationToken);
        try
        {
            tree = parser.Run();
        }
        catch (InsufficientExecutionStackException)
        {
            parser = new HtmlTreeParser(html, options, cancellationToken) { HasOwnStack = true };
            tree = StackGuard.Continue(static again => again.Run(), parser);
        }

        TreeFlattener.Flatten(tree.Dom, parser._depth.Deepest, options);
        return tree;
    }

    private ParsedTree Run()
    {
        var settings = new HtmlParserOptions
        {
            DisableElementPositionTracking = true,
            SkipComments = options.IsLean,
            SkipScriptText = options.IsLean,

            // AngleSharp's own flattening would hide the depth at which a document must be refused.
            MaximumDepth = int.MaxValue,
            OnCreated = OnCreated,
        };
        var document = new HtmlParser(settings, new InertContext(_elements)).ParseDocument(html);
        UseStandardsMode(document);
        MeasurePrevious();

        // The builder holds on to the tokenizer and its lists.
        ((IConstructableDocument)document).Builder = null;
        return new ParsedTree(document) { Lines = _lines };
    }

    private void OnCreated(IElement element, TextPosition position)
    {
        cancellationToken.ThrowIfCancellationRequested();
        if (_previous is null)
        {
            UseStandardsMode(element.Owner!);
            LoadEvents.Skip((Document)element.Owner!);
        }
        MeasurePrevious();
        CheckStack(element);
        _previous = element;
        _lines?.Add(element, position.Position);
    }

    /// <summary>An element is announced before it has a parent, so each is measured when the next one comes.</summary>
    private void MeasurePrevious()
    {
        if (_previous is not null)
            options.Limits.CheckDepth(_elements.Depth = _depth.Measure(_previous));
    }

    /// <summary>The parser recurses for each <c>pre</c> that directly follows another, and for templates.</summary>
    private void CheckStack(IElement element)
    {
        if (HasOwnStack)
        {
            if (StackGuard.IsLow)
                throw ParsingLimits.TooDeep(_depth.Deepest - 1);
        }
        else if (StackGuard.IsLow || (element.LocalName == "template" && ++_templates > SafeTemplates))
        {
            throw new InsufficientExecutionStackException();
        }
    }

    private static void UseStandardsMode(IDocument document) => ((IConstructableDocument)document).QuirksMode = QuirksMode.Off;
}
