using System.Globalization;
using System.Net;
using System.Text;
using MimeKit;
using MimeKit.Utils;

namespace Galley.Engine.Mail;

/// <summary>Writes what is shown above a message: its sender, recipients, date, subject and the names of its attachments.</summary>
internal static class MessageHeading
{
    private const string Start = """
        <!DOCTYPE html>
        <style>
          .mail-heading { margin-bottom: 1em; padding: 8px; border-bottom: 1px solid #80808080; font: 14px/1.4 sans-serif }
          .mail-heading th { padding-inline-end: 0.5em; text-align: start; vertical-align: top; white-space: nowrap }
          .mail-heading td { overflow-wrap: anywhere }
        </style>
        <header class="mail-heading"><table>
        """;

    public static string ToHtml(MimeMessage message, IEnumerable<string> attachments)
    {
        (string Label, string? Value)[] fields =
        [
            ("From", Describe(message.From) ?? message.Headers[HeaderId.From]),
            ("Reply-To", Describe(message.ReplyTo)),
            ("To", Describe(message.To) ?? message.Headers[HeaderId.To]),
            ("Cc", Describe(message.Cc) ?? message.Headers[HeaderId.Cc]),
            ("Bcc", Describe(message.Bcc)),
            ("Date", DateOf(message)),
            ("Subject", message.Subject),
            ("Attachments", string.Join(", ", attachments)),
        ];
        var html = new StringBuilder(Start);
        foreach (var (label, value) in fields.Where(field => !string.IsNullOrWhiteSpace(field.Value)))
            html.Append("<tr><th>").Append(label).Append(":<td><bdi>").Append(WebUtility.HtmlEncode(value)).Append("</bdi>");
        return html.Append("</table></header>").ToString();
    }

    /// <summary>Null if there is no address.</summary>
    public static string? Describe(InternetAddressList addresses) =>
        addresses.Count == 0 ? null : string.Join(", ", addresses.Select(Describe));

    private static string Describe(InternetAddress address) => address switch
    {
        MailboxAddress { Name: null or "" } mailbox => mailbox.Address,
        MailboxAddress mailbox => $"{mailbox.Name} <{mailbox.Address}>",
        GroupAddress { Members.Count: > 0 } group => $"{group.Name}: {Describe(group.Members)}",
        _ => address.Name ?? "",
    };

    /// <summary>In the sender's own zone, so that a message looks the same on every machine.</summary>
    private static string? DateOf(MimeMessage message) =>
        message.Headers[HeaderId.Date] is { } written && DateUtils.TryParse(written, out var date)
            ? date.ToString("ddd, d MMM yyyy HH:mm:ss zzz", CultureInfo.InvariantCulture)
            : message.Headers[HeaderId.Date];
}
