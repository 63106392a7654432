using System.Text;

namespace Galley.Engine.Layout;

/// <summary>
/// Makes the ICC profile (version 2) by which a PDF/A file says that its colours are sRGB, as those of CSS are.
/// </summary>
internal static class SrgbProfile
{
    private const int HeaderSize = 128, CurvePoints = 256;

    /// <summary>Writes the output intent (ISO 32000-1, 14.11.5).</summary>
    public static PdfRef WriteIntent(PdfObjects objects)
    {
        using var profile = Make();
        return objects.Write(
            $"<</Type /OutputIntent /S /GTS_PDFA1 /OutputConditionIdentifier (sRGB IEC61966-2.1)"
            + $" /DestOutputProfile {objects.WriteDeflated($"/N 3", profile.Span)}>>");
    }

    private static PdfBuffer Make()
    {
        // The primaries of IEC 61966-2-1, adapted to the white of D50.
        var white = Xyz(0.9642, 1, 0.82491);
        var curve = Curve();
        (string Name, byte[] Data)[] tags =
        [
            ("desc", [.. "desc\0\0\0\0\0\0\0\u0005sRGB\0"u8, .. new byte[79]]),
            ("cprt", [.. "text\0\0\0\0No copyright\0\0\0\0"u8]),
            ("wtpt", white),
            ("rXYZ", Xyz(0.43607, 0.22249, 0.01392)),
            ("gXYZ", Xyz(0.38515, 0.71687, 0.09708)),
            ("bXYZ", Xyz(0.14307, 0.06061, 0.71410)),
            ("rTRC", curve),
            ("gTRC", curve),
            ("bTRC", curve),
        ];
        var profile = new PdfBuffer();
        var offset = HeaderSize + 4 + (12 * tags.Length);
        profile.WriteBigEndian(offset + tags.Sum(tag => tag.Data.Length), 4);
        profile.Write([0, 0, 0, 0, 2, 0x10, 0, 0, .. "mntrRGB XYZ "u8, 0x07, 0xD0, 0, 1, 0, 1, .. new byte[6], .. "acsp"u8]);
        profile.Write([.. new byte[28], .. white.AsSpan(8), .. new byte[48]]);
        profile.WriteBigEndian(tags.Length, 4);
        foreach (var (name, data) in tags)
        {
            profile.Write(Encoding.ASCII.GetBytes(name));
            profile.WriteBigEndian(offset, 4);
            profile.WriteBigEndian(data.Length, 4);
            offset += data.Length;
        }

        foreach (var tag in tags)
            profile.Write(tag.Data);
        return profile;
    }

    private static byte[] Xyz(params ReadOnlySpan<double> values)
    {
        using var tag = new PdfBuffer();
        tag.Write("XYZ \0\0\0\0"u8);
        foreach (var value in values)
            tag.WriteBigEndian((long)Math.Round(value * 65536), 4);
        return tag.Span.ToArray();
    }

    private static byte[] Curve()
    {
        using var tag = new PdfBuffer();
        tag.Write("curv\0\0\0\0"u8);
        tag.WriteBigEndian(CurvePoints, 4);
        for (var index = 0; index < CurvePoints; index++)
        {
            var value = index / (CurvePoints - 1.0);
            var linear = value <= 0.04045 ? value / 12.92 : Math.Pow((value + 0.055) / 1.055, 2.4);
            tag.WriteBigEndian((long)Math.Round(linear * ushort.MaxValue), 2);
        }

        return tag.Span.ToArray();
    }
}
