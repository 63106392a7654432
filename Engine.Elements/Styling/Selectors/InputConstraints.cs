using System.Globalization;
using System.Text.RegularExpressions;

namespace Galley.Engine.Elements;

/// <summary>Checks the value of an input against its attributes (HTML, section 4.10.21).</summary>
/// <remarks>The limits on its length count only after an edit.</remarks>
internal static partial class InputConstraints
{
    /// <summary>A pattern is the document's, and could backtrack without end.</summary>
    private static readonly TimeSpan PatternTime = TimeSpan.FromMilliseconds(20);

    /// <summary>Whether a value is not of its type, or does not fit its pattern or its step.</summary>
    public static bool IsMismatched(DomElement input)
    {
        if (input.GetAttribute("value") is not { Length: > 0 } value)
            return false;
        return input.GetAttribute("type")?.ToLowerInvariant() switch
        {
            "number" => MissesStep(input),
            "email" => (input.HasAttribute("multiple") ? value.Split(',') : [value])
                .Any(address => !Address().IsMatch(address.Trim()) || MissesPattern(input, address.Trim())),
            "url" => !Scheme().IsMatch(value) || MissesPattern(input, value.Trim()),
            _ => MissesPattern(input, value),
        };
    }

    public static bool IsOutOfRange(DomElement input) => Compare(input, "min") < 0 || Compare(input, "max") > 0;

    /// <summary>Dates and times are written so that they sort as text.</summary>
    private static int? Compare(DomElement input, string limit) =>
        Number(input, "value") is { } number ? (Number(input, limit) is { } other ? number.CompareTo(other) : null)
        : input.GetAttribute("value") is [>= '0' and <= '9', ..] value
            && input.GetAttribute(limit) is [>= '0' and <= '9', ..] bound
            ? string.CompareOrdinal(value, bound)
            : null;

    private static double? Number(DomElement input, string attribute) =>
        double.TryParse(input.GetAttribute(attribute), NumberStyles.Float, CultureInfo.InvariantCulture, out var number)
            ? number : null;

    /// <summary>Without a minimum, steps count from the value itself.</summary>
    private static bool MissesStep(DomElement input) =>
        !"any".Equals(input.GetAttribute("step"), StringComparison.OrdinalIgnoreCase)
        && (Number(input, "value") - Number(input, "min")) / (Number(input, "step") is > 0 and var step ? step : 1) is { } steps
        && Math.Abs(steps - Math.Round(steps)) > 1e-7;

    private static bool MissesPattern(DomElement input, string value)
    {
        try
        {
            return input.GetAttribute("pattern") is { } pattern
                && !Regex.IsMatch(value, $@"\A(?:{pattern})\z", RegexOptions.CultureInvariant, PatternTime);
        }
        catch (Exception fault) when (fault is ArgumentException or RegexMatchTimeoutException)
        {
            // Browsers too pass over a pattern that they cannot read.
            return false;
        }
    }

    [GeneratedRegex(@"\A[A-Za-z0-9.!#$%&'*+/=?^_`{|}~-]+@(?>[\w-]+)(\.(?>[\w-]+))*\z")]
    private static partial Regex Address();

    [GeneratedRegex(@"\A\s*[A-Za-z][A-Za-z0-9+.-]*:")]
    private static partial Regex Scheme();
}
