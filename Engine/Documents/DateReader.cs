using System.Globalization;
using System.Text.RegularExpressions;

namespace Galley.Engine;

/// <summary>Reads dates without regard to the machine's culture or time zone.</summary>
internal static partial class DateReader
{
    private const DateTimeStyles KeepOffset = DateTimeStyles.AssumeUniversal;

    private static readonly string[] IsoFormats =
    [
        "yyyy-MM-dd'T'HH:mm:ss.FFFFFFFK", "yyyy-MM-dd'T'HH:mmK", "yyyy-MM-dd HH:mm:ss.FFFFFFFK", "yyyy-MM-dd HH:mmK",
        "yyyy-MM-dd HH:mm:ss.FFFFFFF K", "yyyy-MM-dd'T'HH:mm:ss.FFFFFFFzz", "yyyy-MM-ddK", "yyyy-MM", "yyyy",
        "yyyyMMdd'T'HHmmssK", "yyyyMMdd",
    ];

    private static readonly string[] MailFormats =
    [
        .. from month in new[] { "MMM", "MMMM" }
           from year in new[] { "yyyy", "yy" }
           from time in new[] { " H:mm:ss", " H:mm", "" }
           from zone in new[] { " zzz", "" }
           select $"d {month} {year}{time}{zone}",
    ];

    /// <summary>Reads ISO 8601, or RFC 822 as feeds write it.</summary>
    public static DateTimeOffset? Read(string text, TimeZoneInfo zone) =>
        Read(ExcessDigits().Replace(text, "").ToUpperInvariant(), IsoFormats, zone, CultureInfo.InvariantCulture)
        ?? Read(WithOffset(Ornament().Replace(text, "")), MailFormats, zone, CultureInfo.InvariantCulture);

    public static DateTimeOffset? Read(string text, string[] formats, TimeZoneInfo zone, CultureInfo culture)
    {
        if (!DateTime.TryParseExact(text, formats, culture, DateTimeStyles.AdjustToUniversal, out var time))
            return null;
        if (time.Kind == DateTimeKind.Utc)
            return DateTimeOffset.TryParseExact(text, formats, culture, KeepOffset, out var date) ? date : null;
        var offset = zone.GetUtcOffset(time);
        var universal = time.Ticks - offset.Ticks;
        return universal >= 0 && universal <= DateTime.MaxValue.Ticks ? new DateTimeOffset(time, offset) : null;
    }

    private static string WithOffset(string text)
    {
        var start = text.LastIndexOf(' ') + 1;
        return text[..start] + text[start..].ToUpperInvariant() switch
        {
            "GMT" or "UT" or "UTC" or "Z" => "+00:00",
            "EDT" => "-04:00",
            "EST" or "CDT" => "-05:00",
            "CST" or "MDT" => "-06:00",
            "MST" or "PDT" => "-07:00",
            "PST" => "-08:00",
            var other => other,
        };
    }

    /// <summary>The day of the week, which feeds often get wrong, and a closing comment such as "(CET)".</summary>
    [GeneratedRegex(@"\A[A-Za-z]+,? ?| ?\([^()]*\)\z")]
    private static partial Regex Ornament();

    /// <summary>Fractions of a second finer than a tick.</summary>
    [GeneratedRegex(@"(?<=\.\d{7})\d+")]
    private static partial Regex ExcessDigits();
}
