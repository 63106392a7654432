using System.Text;
using MimeKit;
using MimeKit.Text;

namespace Galley.Engine.Mail;

/// <summary>Walks the parts of a message, and sorts them into bodies that are shown and attachments that are named.</summary>
internal sealed class MessageUnpacker(MimeMessage message, MarkupOptions options, CancellationToken cancellationToken)
{
    /// <summary>Parts are walked by recursion. One that lies deeper is named as an attachment.</summary>
    private const int MaxNesting = 64;

    private readonly MessageFiles _files = new(message);
    private readonly List<(DecodedText Html, Uri? Url)> _bodies = [];
    private readonly List<MimeEntity> _others = [];

    /// <summary>The URLs of the parts of forwarded messages, whose ids another message may use too.</summary>
    private readonly Dictionary<MimeEntity, string> _renamed = [];

    /// <summary>Browsers and Word save a page as a message that has no recipient, and whose parts say where they were.</summary>
    private bool IsSavedPage => message.Headers.Contains("Snapshot-Content-Location")
        || (message.To.Count + message.Cc.Count + message.Bcc.Count == 0
            && !message.From.Mailboxes.Any(sender => sender.Address.Contains('@'))
            && message.BodyParts.Any(part => part.Headers.Contains(HeaderId.ContentLocation)));

    public static UnpackedDocument Unpack(byte[] bytes, MarkupOptions options, CancellationToken cancellationToken)
    {
        using var message = Parse(bytes, options, cancellationToken);
        if (message.Body is Multipart { Count: > 0 } body
            && bytes.AsSpan().LastIndexOf(Encoding.UTF8.GetBytes($"--{body.Boundary}--")) < 0)
        {
            options.Report(DiagnosticKind.Markup, "The message is cut short: its last boundary is missing.");
        }

        EncodedWords.Recode(message.Headers);
        foreach (var part in MessageFiles.PartsOf(message))
            EncodedWords.Recode(part);
        return new MessageUnpacker(message, options, cancellationToken).Unpack();
    }

    private static MimeMessage Parse(byte[] bytes, MarkupOptions options, CancellationToken cancellationToken)
    {
        // An editor may have saved the file with a byte-order mark, or in UTF-16.
        if (TextDecoder.FindStated(bytes, TextSyntax.Plain, null, null) is not null)
            bytes = Encoding.UTF8.GetBytes(TextDecoder.Decode(bytes, TextSyntax.Plain).Text);
        if (!bytes.Contains((byte)'\n'))
            bytes.AsSpan().Replace((byte)'\r', (byte)'\n');

        // MimeKit finds the encodings of header fields through the process's providers.
        Encoding.RegisterProvider(CodePagesEncodingProvider.Instance);
        var parsing = new ParserOptions { CharsetEncoding = options.Encoding ?? Encoding.UTF8, MaxMimeDepth = MaxNesting };
        var start = bytes.Length - bytes.AsSpan().TrimStart("\r\n \t"u8).Length;
        try
        {
            return MimeMessage.Load(parsing, new MemoryStream(bytes, start, bytes.Length - start), cancellationToken);
        }
        catch (FormatException fault)
        {
            throw new GalleyException("This is no mail message or MHTML page: it does not start with header fields.", fault);
        }
    }

    /// <summary>Which of several alternatives is better: HTML, then plain text, then anything else.</summary>
    private static int Preference(MimeEntity entity) => entity switch
    {
        TextPart { IsAttachment: false } text when text.IsHtml || text.IsPlain =>
            text.Content?.Stream is not { Length: > 2 } ? 1 : text.IsHtml ? 3 : 2,
        Multipart parts => parts.Select(Preference).DefaultIfEmpty().Max(),
        _ => 0,
    };

    private static string NameOf(MimeEntity attachment) => attachment.ContentDisposition?.FileName ?? attachment.ContentType.Name
        ?? (attachment as MessagePart)?.Message?.Subject ?? attachment.ContentType.MimeType;

    private static string Page(string html) => "<!DOCTYPE html>" + html;

    private UnpackedDocument Unpack()
    {
        if (message.Body is { } body)
            Add(body);

        // Text of another kind, such as text/enriched, is better shown as it stands than not at all.
        if (_bodies.Count == 0 && _others.Find(part => !part.IsAttachment) is TextPart other && _others.Remove(other))
            AddBody(other);

        // A picture that no body refers to is shown below the text, as mail programs do, unless it is marked as attached.
        var attachments = _others.Where(part => part.IsAttachment || !IsReferredTo(part)).ToList();
        foreach (var picture in attachments.Where(part => !part.IsAttachment && part.ContentType.IsMimeType("image", "*")))
        {
            var url = _files.Add(picture);
            Show(new(Page($"<img src='{url}' style='display: block; max-width: 100%; margin-top: 1em'>"), null));
        }

        if (_bodies.Count == 0)
            Show(new("", null));
        return new(_bodies, _files)
        {
            Heading = IsSavedPage ? null : MessageHeading.ToHtml(message, attachments.Select(NameOf)),
            Title = IsSavedPage || string.IsNullOrWhiteSpace(message.Subject)
                ? null
                : Spacing.Apply(message.Subject, TextSpacing.Collapsed),
            Author = IsSavedPage ? null : MessageHeading.Describe(message.From),
        };
    }

    private void Add(MimeEntity entity)
    {
        cancellationToken.ThrowIfCancellationRequested();
        switch (entity)
        {
            case Multipart { Count: > 0 } parts when parts.ContentType.IsMimeType("multipart", "alternative"):
                var best = parts.Reverse().MaxBy(Preference)!;
                Add(best);
                _others.AddRange(parts.Where(part => part != best && part.IsAttachment));
                break;
            case MultipartRelated { Root: { } root } related:
                Add(root);
                _others.AddRange(IsSavedPage ? [] : related.Where(part => part != root));
                break;
            case Multipart parts:
                if (parts.Count == 0)
                    options.Report(DiagnosticKind.Markup, "A multipart body has no part with the boundary that it names.");
                if (parts.Count == 0 && parts.Preamble is { } preamble)
                    Show(new(Page(PlainTextSource.ToHtml(preamble)), null));
                if (parts.ContentType.IsMimeType("multipart", "encrypted"))
                    options.Report(DiagnosticKind.Unsupported, "The message is encrypted, and its text cannot be shown.");
                foreach (var part in parts)
                    Add(part);
                break;
            case MessagePart { IsAttachment: false, Message: { } forwarded }:
                EncodedWords.Recode(forwarded.Headers);
                Show(new(MessageHeading.ToHtml(forwarded, []), null));
                var first = _bodies.Count;
                if (forwarded.Body is { } content)
                    Add(content);
                GiveOwnUrls(forwarded, first);
                break;
            case TextPart { IsAttachment: false } text when text.IsHtml || text.IsPlain:
                AddBody(text);
                break;
            default:
                if (entity.ContentType.MediaSubtype.EndsWith("pkcs7-mime", StringComparison.OrdinalIgnoreCase))
                    options.Report(DiagnosticKind.Unsupported, "The message is wrapped in S/MIME, and its text cannot be shown.");
                _others.Add(entity);
                break;
        }
    }

    private void GiveOwnUrls(MimeMessage forwarded, int firstBody)
    {
        // A longer id may start with a shorter one.
        var named = forwarded.BodyParts.Where(part => part.ContentId is not null);
        foreach (var part in named.OrderByDescending(part => part.ContentId!.Length))
        {
            var written = $"cid:{part.ContentId}";
            for (var index = firstBody; index < _bodies.Count; index++)
            {
                cancellationToken.ThrowIfCancellationRequested();
                var (html, url) = _bodies[index];
                if (!html.Text.Contains(written, StringComparison.OrdinalIgnoreCase))
                    continue;
                var own = _renamed.GetValueOrDefault(part) ?? (_renamed[part] = _files.Add(part));
                _bodies[index] = (html with { Text = html.Text.Replace(written, own, StringComparison.OrdinalIgnoreCase) }, url);
            }
        }
    }

    private void Show(DecodedText html, Uri? url = null)
    {
        if (_bodies.Count >= Math.Max(1, options.Limits.MaxResources))
            throw new LimitExceededException(nameof(Limits.MaxResources), $"The message has more than {_bodies.Count} bodies");
        _bodies.Add((html, url));
    }

    private void AddBody(TextPart part)
    {
        var encoding = options.Encoding ?? MessageFiles.CharsetOf(part);
        if (encoding is null && part.ContentType.Charset is { } label && !MessageFiles.IsAscii(label))
            options.Report(DiagnosticKind.Markup, $"The declared encoding \"{label}\" is not known; it was ignored.");
        var syntax = part.IsHtml ? TextSyntax.Html : TextSyntax.Plain;
        var text = TextDecoder.Decode(MessageFiles.BytesOf(part), syntax, encoding, options.Diagnostics);
        if (!part.IsHtml)
            text = text with { Text = Page(PlainTextSource.ToHtml(Unwrap(part, text.Text))) };
        Show(text, Uri.TryCreate(_files.LocationOf(part), UriKind.Absolute, out var url) ? url : null);
    }

    /// <summary>Joins the lines that the sender's program broke (RFC 3676).</summary>
    private static string Unwrap(TextPart part, string text) => part.IsFlowed
        ? new FlowedToText { DeleteSpace = "yes".Equals(part.ContentType.Parameters["delsp"], StringComparison.OrdinalIgnoreCase) }
            .Convert(text)
        : text;

    private bool IsReferredTo(MimeEntity part) => _renamed.ContainsKey(part)
        || (part.Headers.Contains(HeaderId.ContentLocation) && (IsSavedPage || !part.ContentType.IsMimeType("application", "*")))
        || (part.ContentId is { } id && _bodies.Exists(body => body.Html.Text.Contains(id, StringComparison.OrdinalIgnoreCase)
            || body.Html.Text.Contains(Uri.EscapeDataString(id), StringComparison.OrdinalIgnoreCase)))
        || (part.ContentType.Name is { } name
            && _bodies.Exists(body => body.Html.Text.Contains("cid:" + name, StringComparison.OrdinalIgnoreCase)));
}
