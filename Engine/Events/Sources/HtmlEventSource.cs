using System.Runtime.InteropServices;
using AngleSharp.Html.Parser;
using AngleSharp.Html.Parser.Tokens.Struct;

namespace Galley.Engine;

/// <summary>Streams the tokens of HTML. AngleSharp's tokenizer keeps all that it reads, so it gets a piece at a time.</summary>
internal static class HtmlEventSource
{
    private const int PieceSize = 16 * 1024;

    public static void Run(TextReader html, TagBalancer target, Action? onProgress, CancellationToken cancellationToken)
    {
        var buffer = new char[PieceSize];
        var held = 0;
        while (!target.IsDone)
        {
            cancellationToken.ThrowIfCancellationRequested();
            held += html.ReadBlock(buffer, held, buffer.Length - held);
            if (held < buffer.Length)
            {
                Send(buffer.AsMemory(0, held), target);
                return;
            }

            var complete = CompleteLength(buffer);
            if (complete == 0)
            {
                Array.Resize(ref buffer, buffer.Length * 2);
                continue;
            }

            Send(buffer.AsMemory(0, complete), target);
            onProgress?.Invoke();
            buffer.AsSpan(complete).CopyTo(buffer);
            held -= complete;
        }
    }

    /// <summary>Sends the tokens of a piece that starts and ends between tokens.</summary>
    public static void Send(ReadOnlyMemory<char> html, TagBalancer target)
    {
        using var tokenizer = HtmlSyntax.Tokenize(html);
        List<MarkupAttribute> attributes = [];
        while (!target.IsDone)
        {
            ref var token = ref Next(tokenizer);
            switch (token.Type)
            {
                case HtmlTokenType.StartTag:
                    SendStartTag(ref token, attributes, target);
                    break;
                case HtmlTokenType.EndTag:
                    target.End(token.Name.ToString());
                    break;
                case HtmlTokenType.Character:
                    target.SourceText(token.Data.ToString());
                    break;
                case HtmlTokenType.Comment:
                    target.Comment(token.Data.ToString());
                    break;
                case HtmlTokenType.Doctype:
                    target.Doctype(token.Name.ToString());
                    break;
                default:
                    return;
            }
        }
    }

    /// <summary>The length up to the last tag or comment after which a fresh tokenizer can go on.</summary>
    private static int CompleteLength(char[] html)
    {
        using var tokenizer = HtmlSyntax.Tokenize(html);
        var length = 0;
        while (Next(tokenizer).Type is var type and not HtmlTokenType.EndOfFile)
        {
            // A comment that is cut off also ends with the piece.
            if (type != HtmlTokenType.Character && tokenizer.State == HtmlParseMode.PCData && tokenizer.Position < html.Length)
                length = tokenizer.Position;
        }

        return length;
    }

    private static ref StructHtmlToken Next(HtmlTokenizer tokenizer)
    {
        ref var token = ref tokenizer.GetStructToken();
        if (token is { Type: HtmlTokenType.StartTag, IsSelfClosing: false })
            tokenizer.State = HtmlSyntax.ContentMode(token.Name.Memory.Span);
        return ref token;
    }

    private static void SendStartTag(ref StructHtmlToken tag, List<MarkupAttribute> attributes, TagBalancer target)
    {
        attributes.Clear();
        var written = tag.Attributes;
        for (var index = 0; index < written.Count; index++)
            attributes.Add(new MarkupAttribute(written[index].Name.ToString(), written[index].Value.ToString()));
        var name = tag.Name.ToString();
        target.Start(name, CollectionsMarshal.AsSpan(attributes));
        if (tag.IsSelfClosing || HtmlSyntax.IsVoid(name))
            target.End(name);
    }
}
