using System.Text;
using AngleSharp.Html.Parser;
using AngleSharp.Html.Parser.Tokens.Struct;

namespace Galley.Engine;

/// <summary>Which tags end at once when written <c>&lt;x /&gt;</c>, besides HTML's void and foreign elements.</summary>
internal enum SelfClosing
{
    None,
    Div,
    All,
}

/// <summary>Rewrites <c>&lt;x /&gt;</c> as <c>&lt;x &gt;&lt;/x&gt;</c>, since HTML ignores the slash.</summary>
/// <remarks>It goes by tokens, so what only looks like a tag, in a comment, a value or a sheet, is left alone.</remarks>
internal static class SelfClosingTags
{
    public static string Expand(string html, SelfClosing tags)
    {
        if (tags == SelfClosing.None || !html.Contains("/>", StringComparison.Ordinal))
            return html;
        using var tokenizer = HtmlSyntax.Tokenize(html.AsMemory());
        var expanded = new StringBuilder();
        var copied = 0;
        while (true)
        {
            ref var token = ref tokenizer.GetStructToken();
            if (token.Type == HtmlTokenType.EndOfFile)
                return copied == 0 ? html : expanded.Append(html.AsSpan(copied)).ToString();
            if (token.Type != HtmlTokenType.StartTag)
                continue;
            if (Closes(ref token, tags))
            {
                var slash = tokenizer.Position - "/>".Length;
                expanded.Append(html, copied, slash - copied).Append("></").Append(token.Name.Memory).Append('>');
                copied = tokenizer.Position;
            }
            else
            {
                tokenizer.State = HtmlSyntax.ContentMode(token.Name.Memory.Span);
            }
        }
    }

    private static bool Closes(ref StructHtmlToken tag, SelfClosing tags) =>
        tag.IsSelfClosing && (tags == SelfClosing.All ? !HtmlSyntax.IsVoid(tag.Name.Memory.Span) : tag.Name == "div");
}
