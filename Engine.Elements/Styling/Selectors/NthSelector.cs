using AngleSharp.Dom;
using System.Globalization;

namespace Galley.Engine.Elements;

/// <summary>An element whose place among its siblings is <paramref name="step"/> × n + <paramref name="offset"/>.</summary>
internal sealed class NthSelector(int step, int offset, bool fromEnd, bool ofType) : SimpleSelector
{
    /// <summary>Reads a formula such as <c>odd</c> or <c>-n + 3</c>.</summary>
    public static NthSelector? Parse(ReadOnlySpan<char> formula, bool fromEnd, bool ofType)
    {
        var parts = formula.ToString().ToLowerInvariant().Replace(" ", "", StringComparison.Ordinal) switch
        {
            "odd" => ["2", "+1"],
            "even" => ["2", ""],
            var text => text.Split('n'),
        };
        var (step, offset) = parts switch
        {
            [var place] => (0, ToInteger(place)),
            [var factor, "" or ['+' or '-', ..]] =>
                (ToInteger(factor is "" or "+" or "-" ? $"{factor}1" : factor), parts[1] == "" ? 0 : ToInteger(parts[1])),
            _ => ((int?)null, (int?)null),
        };
        return step is null || offset is null ? null : new(step.Value, offset.Value, fromEnd, ofType);
    }

    public override bool Matches(IElement element, MatchContext context)
    {
        var distance = (long)context.Siblings.PlaceOf(element, fromEnd, ofType) - offset;
        return step == 0 ? distance == 0 : distance % step == 0 && distance / step >= 0;
    }

    private static int? ToInteger(string text) =>
        int.TryParse(text, NumberStyles.AllowLeadingSign, CultureInfo.InvariantCulture, out var number) ? number : null;
}
