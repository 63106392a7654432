namespace Galley.Engine.Mail;

/// <summary>Reads mail (<c>.eml</c>) and saved pages (<c>.mhtml</c>). Add one to <see cref="MarkupOptions.Readers"/>.</summary>
/// <remarks>
/// A message can show only what it carries: no file is read and nothing is fetched for it. MimeKit is not loaded until the
/// first message is met.
/// </remarks>
public sealed class MailReader : DocumentReader
{
    internal override MarkupFormat Format => MarkupFormat.Mail;

    internal override UnpackedDocument Read(byte[] bytes, MarkupOptions options, CancellationToken cancellationToken) =>
        MessageUnpacker.Unpack(bytes, options, cancellationToken);
}
