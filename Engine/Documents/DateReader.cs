using System.Globalization;
using System.Text.RegularExpressions;

namespace Galley.Engine;

/// <summary>Reads dates without regard to the machine's culture or time zone.</summary>
internal static partial class DateReader
{
    private const RegexOptions Pattern = RegexOptions.IgnoreCase | RegexOptions.CultureInvariant | RegexOptions.ExplicitCapture
        | RegexOptions.IgnorePatternWhitespace;

    private const string Zone = @"(?<zone>[a-z]{1,5})? \s? ((?<sign>[-+−]) (?<hours>[0-9]{1,2}) (:?(?<minutes>[0-9]{2}))?)?";

    private const string Clock = """
        (?<hour>[0-9]{1,2}) [:.] (?<minute>[0-9]{1,2}) ([:.] (?<second>[0-9]{1,2}) ([.,](?<fraction>[0-9]+))?)?
        (\s? (?<half>[ap])\.?m\b\.?)?
        """;

    /// <summary>The day of the week is skipped, since feeds often get it wrong or write it in another language.</summary>
    private const string Weekday = @"(\p{L}+\.? (\s?,\s?|\s))?";

    private const string Comment = @"(\s? \([^()]*\))?";

    private const int LongestDate = 200;

    private static readonly string[] Months = CultureInfo.InvariantCulture.DateTimeFormat.MonthNames;

    /// <summary>Reads ISO 8601, RFC 822 as feeds write it, or C's <c>asctime</c>.</summary>
    public static DateTimeOffset? Read(string text, TimeZoneInfo zone)
    {
        if (text.Length > LongestDate)
            return null;
        foreach (var form in (ReadOnlySpan<Regex>)[Iso8601(), Rfc822(), MonthFirst(), Asctime()])
        {
            if (form.Match(text) is { Success: true } match && Read(match.Groups, zone) is { } date)
                return date;
        }

        return null;
    }

    public static DateTimeOffset? Read(string text, string[] formats, TimeZoneInfo zone, CultureInfo culture)
    {
        if (!DateTime.TryParseExact(text, formats, culture, DateTimeStyles.AdjustToUniversal, out var time))
            return null;
        if (time.Kind == DateTimeKind.Utc)
            return DateTimeOffset.TryParseExact(text, formats, culture, DateTimeStyles.AssumeUniversal, out var at) ? at : null;
        var offset = zone.GetUtcOffset(time);
        var universal = time.Ticks - offset.Ticks;
        return universal >= 0 && universal <= DateTime.MaxValue.Ticks ? new DateTimeOffset(time, offset) : null;
    }

    private static DateTimeOffset? Read(GroupCollection parts, TimeZoneInfo zone)
    {
        try
        {
            return DayOf(parts) + TimeOf(parts) is { } time && OffsetOf(parts, zone.GetUtcOffset(time)) is { } offset
                ? new DateTimeOffset(time, offset)
                : null;
        }
        catch (ArgumentException)
        {
            // The calendar has no such day, or the offset is past 14 hours.
            return null;
        }
    }

    private static DateTime? DayOf(GroupCollection parts)
    {
        var year = Number(parts["year"]);

        // RFC 5322, section 4.3.
        if (parts["year"].Length < 4)
            year += year < 50 ? 2000 : 1900;
        if (parts["week"].Success)
        {
            var week = Number(parts["week"]);
            var weekday = (DayOfWeek)(Number(parts["weekday"], 1) % 7);
            return week <= ISOWeek.GetWeeksInYear(year) ? ISOWeek.ToDateTime(year, week, weekday) : null;
        }

        if (parts["ordinal"].Success)
            return new DateTime(year, 1, 1).AddDays(Number(parts["ordinal"]) - 1) is var day && day.Year == year ? day : null;
        var month = parts["name"] is { Success: true, Value: var name }
            ? Array.FindIndex(Months, month => month.StartsWith(name, StringComparison.OrdinalIgnoreCase)) + 1
            : Number(parts["month"], 1);
        return month == 0 ? null : new DateTime(year, month, Number(parts["day"], 1));
    }

    private static TimeSpan? TimeOf(GroupCollection parts)
    {
        var hour = Number(parts["hour"]);
        var minute = Number(parts["minute"]);
        var second = Number(parts["second"]);
        if (parts["half"].Success && hour <= 12)
            hour = (hour % 12) + (parts["half"].Value is "p" or "P" ? 12 : 0);

        // A fraction belongs to the last unit that is written. A leap second counts as the second before it.
        var unit = parts["second"].Success ? 1L : parts["minute"].Success ? 60 : 3600;
        var ticks = unit * int.Parse(parts["fraction"].Value.PadRight(7, '0').AsSpan(0, 7), CultureInfo.InvariantCulture);
        var time = new TimeSpan(hour, minute, Math.Min(second, 59)) + new TimeSpan(ticks);
        return minute < 60 && second <= 60 && time <= TimeSpan.FromDays(1) ? time : null;
    }

    private static TimeSpan? OffsetOf(GroupCollection parts, TimeSpan unnamed)
    {
        if (parts["sign"].Success)
        {
            var offset = new TimeSpan(Number(parts["hours"]), Number(parts["minutes"]), 0);
            return Number(parts["minutes"]) >= 60 ? null : parts["sign"].Value == "+" ? offset : -offset;
        }

        if (!parts["zone"].Success)
            return unnamed;
        return HoursOf(parts["zone"].Value.ToUpperInvariant()) is { } hours ? TimeSpan.FromHours(hours) : null;
    }

    /// <summary>RFC 822's zones, and others with one common meaning. IST has three, so a date with it is not read.</summary>
    private static double? HoursOf(string zone) => zone switch
    {
        // RFC 822 gave the military letters the wrong sign, so RFC 5322 takes them all for UTC.
        "GMT" or "UT" or "UTC" or "WET" or [not 'J'] => 0,
        "HST" => -10,
        "AKST" => -9,
        "PST" or "AKDT" => -8,
        "MST" or "PDT" => -7,
        "CST" or "MDT" => -6,
        "EST" or "CDT" => -5,
        "EDT" or "AST" => -4,
        "NST" => -3.5,
        "ADT" or "BRT" or "ART" => -3,
        "NDT" => -2.5,
        "CET" or "MET" or "MEZ" or "BST" or "WEST" or "WAT" => 1,
        "CEST" or "MEST" or "MESZ" or "EET" or "SAST" or "CAT" => 2,
        "EEST" or "MSK" or "EAT" => 3,
        "PKT" => 5,
        "WIB" or "ICT" => 7,
        "HKT" or "SGT" or "AWST" => 8,
        "JST" or "KST" => 9,
        "ACST" => 9.5,
        "AEST" => 10,
        "ACDT" => 10.5,
        "AEDT" => 11,
        "NZST" => 12,
        "NZDT" => 13,
        _ => null,
    };

    private static int Number(Group digits, int missing = 0) =>
        digits.Success ? int.Parse(digits.ValueSpan, CultureInfo.InvariantCulture) : missing;

    /// <summary>Calendar, week and ordinal dates, basic or extended, whole or partial, with T or a space before a time.</summary>
    [GeneratedRegex(
        $$"""
        \A (?<year>[0-9]{4})
        ( -(?<month>[0-9]{1,2})
        | ( [-/](?<month>[0-9]{1,2}) [-/](?<day>[0-9]{1,2}) | (?<month>[0-9]{2}) (?<day>[0-9]{2})
          | -?W(?<week>[0-9]{2}) (-?(?<weekday>[1-7]))? | -?(?<ordinal>[0-9]{3}) )
          ( (\s?T\s?|\s)
            ({{Clock}} | (?<hour>[0-9]{2}) ((?<minute>[0-9]{2}) (?<second>[0-9]{2})?)? ([.,](?<fraction>[0-9]+))?) )?
          \s? {{Zone}} {{Comment}} )? \z
        """,
        Pattern)]
    private static partial Regex Iso8601();

    /// <summary>As in <c>Tuesday, 3 March 26 09:15 EST</c>, or with RFC 850's hyphens.</summary>
    [GeneratedRegex(
        $$"""
        \A {{Weekday}} (?<day>[0-9]{1,2})(st|nd|rd|th|\.)? [-\s] (?<name>[a-z]{3,9})\.?,? [-\s] (?<year>[0-9]{2,4})
        (,?\s (at\s)? {{Clock}})? \s? {{Zone}} {{Comment}} \z
        """,
        Pattern)]
    private static partial Regex Rfc822();

    /// <summary>As in <c>March 3, 2026 9:15 AM</c>, and as JavaScript prints a date.</summary>
    [GeneratedRegex(
        $$"""
        \A {{Weekday}} (?<name>[a-z]{3,9})\.? \s (?<day>[0-9]{1,2})(st|nd|rd|th)?,? \s (?<year>[0-9]{2,4})
        (,?\s (at\s)? {{Clock}})? \s? {{Zone}} {{Comment}} \z
        """,
        Pattern)]
    private static partial Regex MonthFirst();

    /// <summary>As in <c>Tue Mar 3 09:15:00 2026</c>, perhaps with a zone before or after the year.</summary>
    [GeneratedRegex(
        $$"""
        \A {{Weekday}} (?<name>[a-z]{3,9}) \s (?<day>[0-9]{1,2}) \s {{Clock}}
        ( \s? {{Zone}} \s (?<year>[0-9]{4}) | \s (?<year>[0-9]{4}) \s {{Zone}} ) \z
        """,
        Pattern)]
    private static partial Regex Asctime();
}
