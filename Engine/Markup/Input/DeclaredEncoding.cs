using System.Text;
using System.Text.RegularExpressions;
using AngleSharp.Html.Parser;
using AngleSharp.Html.Parser.Tokens.Struct;

namespace Galley.Engine;

/// <summary>Finds the encoding that an XML declaration, a <c>meta</c> element or <c>@charset</c> names.</summary>
internal static partial class DeclaredEncoding
{
    /// <summary>Browsers scan 1,024 bytes, but start again at a later <c>meta</c> in the head, so look further.</summary>
    public const int MetaReach = 16 * 1024;

    private const int DeclarationReach = 256;

    public static Encoding? Find(ReadOnlySpan<byte> bytes, TextSyntax syntax, Action<Diagnostic>? report)
    {
        var reach = syntax == TextSyntax.Html ? MetaReach : DeclarationReach;
        var head = Encoding.Latin1.GetString(bytes[..Math.Min(bytes.Length, reach)]);
        var labels = syntax switch
        {
            TextSyntax.Html => MetaLabels(head).Concat(LabelIn(head, XmlDeclaration())),
            TextSyntax.Xml => LabelIn(head, XmlDeclaration()),
            TextSyntax.Css => LabelIn(head, CharsetRule()),
            _ => [],
        };
        foreach (var label in labels)
        {
            // A declaration that could be read as ASCII is not in UTF-16, whatever it says (HTML, "prescan a byte stream").
            switch (EncodingLabels.Find(label))
            {
                case UnicodeEncoding:
                    return Encoding.UTF8;
                case { WebName: "x-user-defined" } when syntax == TextSyntax.Html:
                    return EncodingLabels.Windows1252;
                case { } encoding:
                    return encoding;
            }

            report?.Invoke(new(DiagnosticKind.Markup, $"The declared encoding \"{label}\" is not known; it was ignored."));
        }

        return null;
    }

    private static IEnumerable<string> LabelIn(string head, Regex pattern)
    {
        if (pattern.Match(head) is { Success: true } match)
            yield return match.Groups["label"].Value;
    }

    /// <summary>Goes by tokens, so what only looks like a <c>meta</c>, in a comment, a value or a script, is skipped.</summary>
    private static IEnumerable<string> MetaLabels(string head)
    {
        if (!head.Contains("charset", StringComparison.OrdinalIgnoreCase))
            yield break;
        using var tokenizer = HtmlSyntax.Tokenize(head.AsMemory());
        while (NextMetaLabel(tokenizer) is { } label)
            yield return label;
    }

    private static string? NextMetaLabel(HtmlTokenizer tokenizer)
    {
        while (true)
        {
            ref var token = ref tokenizer.GetStructToken();
            if (token.Type == HtmlTokenType.EndOfFile)
                return null;
            if (token.Type != HtmlTokenType.StartTag)
                continue;
            if (token.Name == "meta" && LabelOf(ref token) is { Length: > 0 } label)
                return label;
            if (!token.IsSelfClosing)
                tokenizer.State = HtmlSyntax.ContentMode(token.Name.Memory.Span);
        }
    }

    private static string? LabelOf(ref StructHtmlToken meta)
    {
        Dictionary<string, string> attributes = [];
        for (var index = 0; index < meta.Attributes.Count; index++)
            attributes.TryAdd(meta.Attributes[index].Name.ToString(), meta.Attributes[index].Value.ToString());
        if (attributes.TryGetValue("charset", out var label))
            return label;
        return "content-type".Equals(attributes.GetValueOrDefault("http-equiv"), StringComparison.OrdinalIgnoreCase)
            ? LabelIn(attributes.GetValueOrDefault("content", ""), ContentCharset()).FirstOrDefault()
            : null;
    }

    /// <summary>HTML, "extracting a character encoding from a meta element".</summary>
    [GeneratedRegex(
        """charset\s*=\s*("(?<label>[^"]*)"|'(?<label>[^']*)'|(?<label>[^\s;"'][^\s;]*))""",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant | RegexOptions.ExplicitCapture)]
    private static partial Regex ContentCharset();

    [GeneratedRegex("""\A\s*<\?xml\s[^>]*?encoding\s*=\s*["'](?<label>[\w.:-]+)""")]
    private static partial Regex XmlDeclaration();

    // Only these very bytes count (CSS Syntax 3, 3.2).
    [GeneratedRegex("""\A@charset "\s*(?<label>[\w.:-]+)\s*";""")]
    private static partial Regex CharsetRule();
}
