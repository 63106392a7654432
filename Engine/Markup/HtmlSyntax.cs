using AngleSharp.Html;
using AngleSharp.Html.Parser;
using AngleSharp.Text;

namespace Galley.Engine;

/// <summary>What must be known of HTML's tags to read or write its tokens without building a tree.</summary>
internal static class HtmlSyntax
{
    /// <summary>U+FFFF, which AngleSharp takes for the end of the text.</summary>
    public const char FalseEnd = '\uFFFF';

    public static HtmlTokenizer Tokenize(ReadOnlyMemory<char> html)
    {
        if (html.Span.Contains(FalseEnd))
            html = WithoutFalseEnds(html.ToString()).AsMemory();
        return new(new TextSource(new ReadOnlyMemoryTextSource(html)), HtmlEntityProvider.ResolverExtended)
        {
            DisableElementPositionTracking = true,
        };
    }

    public static string WithoutFalseEnds(string html) => html.Replace(FalseEnd, '\uFFFD');

    /// <summary>Whether the element has neither content nor an end tag.</summary>
    public static bool IsVoid(ReadOnlySpan<char> tag) => tag is "area" or "base" or "basefont" or "bgsound" or "br" or "col"
        or "embed" or "frame" or "hr" or "img" or "input" or "keygen" or "link" or "meta" or "param" or "source"
        or "track" or "wbr";

    /// <summary>Whether a line end right after the start tag is not part of the content.</summary>
    public static bool SkipsFirstNewline(string tag) => tag is "pre" or "textarea" or "listing";

    /// <summary>How the text after the element's start tag is read.</summary>
    public static HtmlParseMode ContentMode(ReadOnlySpan<char> tag) => tag switch
    {
        "title" or "textarea" => HtmlParseMode.RCData,
        "style" or "xmp" or "iframe" or "noembed" or "noframes" => HtmlParseMode.Rawtext,
        "script" => HtmlParseMode.Script,
        "plaintext" => HtmlParseMode.Plaintext,
        _ => HtmlParseMode.PCData,
    };
}
