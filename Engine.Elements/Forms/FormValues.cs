using System.Globalization;
using System.Text.RegularExpressions;

namespace Galley.Engine.Elements;

/// <summary>Reads the values of form controls by the HTML standard's rules. One that is not valid gives null.</summary>
internal static partial class FormValues
{
    private static readonly string[] TimeFormats = ["HH:mm", "HH:mm:ss", "HH:mm:ss.FFF"];

    public static double? Number(string? value) =>
        value is [not '+', ..] and [.., not '.']
        && double.TryParse(
            value, NumberStyles.AllowLeadingSign | NumberStyles.AllowDecimalPoint | NumberStyles.AllowExponent,
            CultureInfo.InvariantCulture, out var number)
        && double.IsFinite(number)
            ? number
            : null;

    public static DateOnly? Date(string? value) =>
        DateOnly.TryParseExact(value, "yyyy-MM-dd", CultureInfo.InvariantCulture, default, out var date) ? date : null;

    public static TimeOnly? Time(string? value) =>
        TimeOnly.TryParseExact(value, TimeFormats, CultureInfo.InvariantCulture, default, out var time) ? time : null;

    public static (DateOnly Date, TimeOnly Time)? DateAndTime(string? value) =>
        value?.Split('T', ' ') is [var day, var hour] && Date(day) is { } date && Time(hour) is { } time ? (date, time) : null;

    public static (int Year, int Week)? Week(string? value) =>
        WeekSyntax().Match(value ?? "") is { Success: true, Groups: var parts }
        && AttributeValues.Integer(parts[1].Value) is > 0 and var year
        && AttributeValues.Integer(parts[2].Value) is > 0 and var week
        && week <= ISOWeek.GetWeeksInYear(year)
            ? (year, week)
            : null;

    [GeneratedRegex(@"^([0-9]{4})-W([0-9]{2})\z")]
    private static partial Regex WeekSyntax();
}
