using System.Buffers;
using System.Text;
using System.Text.RegularExpressions;
using Markdig.Extensions.Footnotes;
using Markdig.Extensions.TaskLists;
using Markdig.Syntax;
using Markdig.Syntax.Inlines;
using static System.FormattableString;

namespace Galley.Engine;

/// <summary>Starts the elements of each kind of inline, or sends its text. The walk ends them after its children.</summary>
internal sealed partial class MarkdownInlines(MarkdownOutput output, MarkdownFormulas formulas, MarkdownOptions options)
{
    private static readonly SearchValues<char> UrlCharacters =
        SearchValues.Create("ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789-_.~!*'();:@&=+$,/?#%");

    /// <summary>False spares a text without any <c>@</c> the search for mail addresses.</summary>
    public bool MayHoldAddresses { get; init; }

    /// <summary>The text that some inlines show, which leaves out the <c>alt</c> text of images.</summary>
    public static string TextOf(ContainerInline inlines)
    {
        var text = new StringBuilder();
        var pending = new Stack<Inline>([inlines]);
        while (pending.TryPop(out var inline))
        {
            text.Append(OwnText(inline));
            if (inline is not ContainerInline container || inline is LinkInline { IsImage: true })
                continue;
            for (var child = container.LastChild; child is not null; child = child.PreviousSibling)
                pending.Push(child);
        }

        return text.ToString();
    }

    public void Start(Inline inline)
    {
        switch (inline)
        {
            case LiteralInline literal when MayHoldAddresses && options.DetectsLinks && !output.IsInLink:
                SendWithAddresses(literal);
                return;
            case EmphasisInline emphasis:
                output.StartInline(TagOf(emphasis));
                break;
            case CodeInline:
                output.StartInline("code");
                break;
            case LineBreakInline line when line.IsHard || options.NewlineIsBreak:
                output.StartInline("br");
                output.EndTo(output.Depth - 1);
                break;
            case LinkInline { IsImage: true } image:
                StartImage(image);
                break;
            case LinkInline link:
                output.StartInline("a", [new("href", Encode(link.Url!)), .. TitleOf(link)]);
                break;
            case AutolinkInline link:
                output.StartInline("a", new MarkupAttribute("href", Encode(link.IsEmail ? "mailto:" + link.Url : link.Url)));
                break;
            case HtmlInline html:
                output.Html(html.Tag);
                return;
            case FormulaInline formula:
                formulas.SendInline(formula.Formula);
                return;
            case TaskList task:
                output.StartInline("input", [new("type", "checkbox"), new("disabled", ""), .. If(task.Checked, "checked", "")]);
                break;
            case FootnoteLink link:
                StartFootnoteLink(link);
                break;
        }

        output.Text(OwnText(inline));
    }

    private static string OwnText(Inline inline) => inline switch
    {
        LiteralInline literal => literal.Content.ToString(),
        HtmlEntityInline entity => entity.Transcoded.ToString(),
        CodeInline code => code.Content,
        FormulaInline formula => formula.Formula.Tex,
        AutolinkInline link => link.Url,
        LineBreakInline => "\n",
        DelimiterInline unmatched => unmatched.ToLiteral(),
        _ => "",
    };

    private static MarkupAttribute[] If(bool condition, string name, string value) => condition ? [new(name, value)] : [];

    private static MarkupAttribute[] TitleOf(LinkInline link) => If(!string.IsNullOrEmpty(link.Title), "title", link.Title!);

    /// <summary>Percent-encodes what a URL may not hold, and leaves the escapes that it has.</summary>
    private static string Encode(string url) => !url.AsSpan().ContainsAnyExcept(UrlCharacters)
        ? url
        : string.Concat(url.EnumerateRunes().Select(EncodeRune));

    private static string EncodeRune(Rune rune) =>
        rune.IsAscii && UrlCharacters.Contains((char)rune.Value) ? rune.ToString() : Uri.EscapeDataString(rune.ToString());

    private string TagOf(EmphasisInline emphasis) => emphasis switch
    {
        { DelimiterChar: '~' } => "del",
        { DelimiterCount: 2 } => "strong",
        { DelimiterChar: '_' } when options.UnderscoreUnderlines => "u",
        _ => "em",
    };

    /// <summary>Sends a run of literals when its first one comes, since Markdig splits text at each underscore.</summary>
    private void SendWithAddresses(LiteralInline first)
    {
        if (first.PreviousSibling is LiteralInline)
            return;
        var joined = new StringBuilder();
        for (var literal = first; literal is not null; literal = literal.NextSibling as LiteralInline)
            joined.Append(literal.Content.AsSpan());
        var text = joined.ToString();
        var sent = 0;
        foreach (Match address in MailAddress().Matches(text))
        {
            output.Text(text[sent..address.Index]);
            output.StartInline("a", new MarkupAttribute("href", "mailto:" + address.Value));
            output.Text(address.Value);
            output.EndTo(output.Depth - 1);
            sent = address.Index + address.Length;
        }

        output.Text(text[sent..]);
    }

    /// <summary>GFM, "extended email autolink". It ends in a letter, so <c>name@1.2.3</c> stays a package's version.</summary>
    [GeneratedRegex(@"(?<![A-Za-z0-9._+/-])(?>[A-Za-z0-9._+-]+)@(?>[A-Za-z0-9_-]+(\.[A-Za-z0-9_-]+)+)(?<=[A-Za-z])(?!@)")]
    private static partial Regex MailAddress();

    private void StartImage(LinkInline image)
    {
        var alt = string.Concat(image.Descendants<Inline>().Select(OwnText));
        var size = SizedImageParser.SizeOf(image);
        output.StartInline("img", [new("src", Encode(image.Url!)), new("alt", alt), .. TitleOf(image), .. size]);
    }

    private void StartFootnoteLink(FootnoteLink link)
    {
        var reference = Invariant($"fnref-{link.Index}");
        var order = Invariant($"{link.Footnote.Order}");
        if (link.IsBackLink)
        {
            // The variation selector keeps the arrow from being drawn as an emoji.
            output.Text(" ");
            output.StartInline("a", [new("href", "#" + reference), new("class", "footnote-backref")]);
            output.Text("\u21A9\uFE0E");
        }
        else
        {
            output.StartInline("sup", new MarkupAttribute("class", "footnote-ref"));
            output.StartInline("a", new MarkupAttribute("href", "#fn-" + order), new MarkupAttribute("id", reference));
            output.Text(order);
        }
    }
}
