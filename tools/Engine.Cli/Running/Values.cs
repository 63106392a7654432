using System.CommandLine;
using System.Globalization;

namespace Galley.Engine.Cli;

/// <summary>
/// Makes options that read their values the same in every culture, and say in one line what a wrong one should be.
/// </summary>
internal static class Values
{
    public static Option<float?> Positive(string name, string unit, string description) =>
        Parsed<float?>(name, unit, description, "a number above zero", text =>
            float.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out var value)
            && value > 0 && float.IsFinite(value) ? value : null);

    public static Option<int?> Count(string name, string description, int most = int.MaxValue) => Parsed<int?>(
        name,
        "N",
        description,
        most == int.MaxValue ? "a whole number above zero" : $"a whole number from 1 to {most}",
        text => int.TryParse(text, CultureInfo.InvariantCulture, out var value) && value > 0 && value <= most ? value : null);

    public static Option<string> OneOf(string name, string description, params string[] choices) => Parsed(
        name,
        string.Join('|', choices),
        description,
        $"one of {string.Join(", ", choices)}",
        text => choices.FirstOrDefault(choice => choice.Equals(text, StringComparison.OrdinalIgnoreCase))!);

    /// <summary>An option that may be repeated, each time with a path that must exist.</summary>
    public static Option<string[]> Paths(string name, string unit, string description, Func<string, bool> exists)
    {
        var option = new Option<string[]>(name) { HelpName = unit, Description = description };
        option.Validators.Add(result =>
        {
            if (result.Tokens.FirstOrDefault(token => !exists(token.Value)) is { } missing)
                result.AddError($"{name} cannot find '{missing.Value}'");
        });
        return option;
    }

    /// <summary>An option whose <paramref name="parse"/> gives null for what is not <paramref name="wanted"/>.</summary>
    public static Option<T> Parsed<T>(string name, string unit, string description, string wanted, Func<string, T> parse) =>
        new(name)
        {
            HelpName = unit,
            Description = description,
            CustomParser = result =>
            {
                var text = result.Tokens[^1].Value;
                var value = parse(text);
                if (value is null)
                    result.AddError($"{name} takes {wanted}, not '{text}'");
                return value;
            },
        };
}
