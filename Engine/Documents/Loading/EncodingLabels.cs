using System.Text;
using AngleSharp.Text;

namespace Galley.Engine;

/// <summary>Finds encodings by the names that documents use, with the meaning that browsers give them.</summary>
internal static class EncodingLabels
{
    public static Encoding Windows1252 => CodePagesEncodingProvider.Instance.GetEncoding(1252)!;

    public static Encoding? Find(string label)
    {
        label = label.Trim(' ', '"', '\'');

        // Nearly every document says this, and the tables of the others are slow to load.
        if (label.Equals("utf-8", StringComparison.OrdinalIgnoreCase))
            return Encoding.UTF8;
        Encoding.RegisterProvider(CodePagesEncodingProvider.Instance);
        var encoding = TextEncoding.IsSupported(label)
            ? TextEncoding.Resolve(label)
            : CodePagesEncodingProvider.Instance.GetEncoding(label);

        // Text that says ASCII or Latin-1 uses the quotes and dashes of windows-1252.
        return encoding?.CodePage is 20127 or 28591 ? Windows1252 : encoding;
    }
}
