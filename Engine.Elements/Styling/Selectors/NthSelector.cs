using System.Globalization;

namespace Galley.Engine.Elements;

/// <summary>An element whose place among its siblings is <paramref name="step"/> × n + <paramref name="offset"/>.</summary>
internal sealed class NthSelector(int step, int offset, bool fromEnd, bool ofType) : SimpleSelector
{
    /// <summary>What follows <c>of</c>: the siblings that count, of which the element must be one.</summary>
    public Selector? Among { get; init; }

    public override Specificity Specificity => Specificity.Class + (Among?.Specificity ?? default);

    /// <summary>Reads a formula such as <c>odd</c> or <c>-n + 3</c>.</summary>
    public static NthSelector? Parse(ReadOnlySpan<char> formula, bool fromEnd, bool ofType, Selector? among = null)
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
        return step is null || offset is null ? null : new(step.Value, offset.Value, fromEnd, ofType) { Among = among };
    }

    public override bool Matches(DomElement element, MatchContext context)
    {
        if (Among?.Matches(element, context) == false)
            return false;
        var place = Among is null
            ? context.Siblings.PlaceOf(element, fromEnd, ofType)
            : context.Siblings.CountMatches(element, Among, context, fromEnd) + 1;
        var distance = (long)place - offset;
        return step == 0 ? distance == 0 : distance % step == 0 && distance / step >= 0;
    }

    private static int? ToInteger(string text) =>
        int.TryParse(text, NumberStyles.AllowLeadingSign, CultureInfo.InvariantCulture, out var number) ? number : null;
}
