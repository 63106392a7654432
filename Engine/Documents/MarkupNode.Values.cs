using System.Globalization;

namespace Galley.Engine;

public partial class MarkupNode
{
    /// <summary>All the text below an element, as written; or the content of a node of another kind.</summary>
    public string Text => GetText(TextSpacing.Raw);

    private bool HoldsNodes => Kind is MarkupNodeKinds.Element or MarkupNodeKinds.Document;

    private string Value => GetText(TextSpacing.Trimmed);

    /// <summary>All the text below an element, or the content of a node of another kind.</summary>
    public string GetText(TextSpacing spacing) => Spacing.Apply(
        HoldsNodes ? Document.Table.Text(Number) : JoinsAdjacentText ? Document.Table.JoinedText(Number) : Dom.NodeValue,
        spacing);

    /// <summary>The text of an element without that of the elements in it.</summary>
    public string GetOwnText(TextSpacing spacing = TextSpacing.Raw) =>
        HoldsNodes ? Spacing.Apply(Document.Table.Text(Number, isOwn: true), spacing) : GetText(spacing);

    /// <summary>The text as a whole number; null if it is not one.</summary>
    public long? ToInteger() =>
        long.TryParse(Value, NumberStyles.Integer, CultureInfo.InvariantCulture, out var number) ? number : null;

    /// <summary>The text as a finite number; null if it is not one.</summary>
    /// <param name="culture">Its decimal and group separators. Without one there are no groups, so <c>1,5</c> is null.</param>
    public double? ToNumber(CultureInfo? culture = null)
    {
        var style = culture is null ? NumberStyles.Float : NumberStyles.Float | NumberStyles.AllowThousands;
        return double.TryParse(Value, style, culture ?? CultureInfo.InvariantCulture, out var number) && double.IsFinite(number)
            ? number
            : null;
    }

    /// <summary>The text as a date; null if it is not one.</summary>
    /// <param name="format">A .NET date format. Without one, ISO 8601, RFC 822 and <c>asctime</c> are read.</param>
    /// <param name="timeZone">The zone of a date that names none; UTC by default.</param>
    /// <param name="culture">The names of months and days in <paramref name="format"/>; English by default.</param>
    public DateTimeOffset? ToDate(string? format = null, TimeZoneInfo? timeZone = null, CultureInfo? culture = null) =>
        format is null
            ? DateReader.Read(GetText(TextSpacing.Collapsed), timeZone ?? TimeZoneInfo.Utc)
            : DateReader.Read(Value, [format], timeZone ?? TimeZoneInfo.Utc, culture ?? CultureInfo.InvariantCulture);
}
