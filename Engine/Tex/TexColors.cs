using System.Globalization;

namespace Galley.Engine;

/// <summary>Reads the colours of the xcolor package, and gives them in CSS.</summary>
internal static class TexColors
{
    /// <summary>Reads an optional model and a colour, such as <c>{red!30}</c> or <c>[RGB]{255,128,0}</c>.</summary>
    public static string Read(TexInput input)
    {
        var model = string.Concat(input.ReadOptional() ?? []);
        var value = input.ReadName().Replace(" ", "").Replace(@"\#", "#");
        var color = (model, value.Split(model.Length == 0 ? '!' : ',')) switch
        {
            ("" or "HTML", [var hex]) when IsHex(hex) => "#" + hex.TrimStart('#'),
            ("", [var name]) => Named(name),
            ("", [var name, var share]) => Mix(name, share, "white"),
            ("", [var name, var share, var other]) => Mix(name, share, other),
            ("gray", [var level]) => Channels(255, level, level, level),
            ("rgb" or "RGB", [var red, var green, var blue]) => Channels(model == "rgb" ? 255 : 1, red, green, blue),
            _ => null,
        };
        return color ?? throw new TexException($"'{value}' is not a colour");
    }

    private static bool IsHex(string text) =>
        text is ['#', _, _, _] or ['#', _, _, _, _, _, _] or { Length: 6 } && text.TrimStart('#').All(char.IsAsciiHexDigit);

    // Most of xcolor's names are also CSS's. The cascade reports one that is not.
    private static string? Named(string name) => name.Length > 0 && name.All(char.IsAsciiLetter) ? name.ToLowerInvariant() : null;

    private static string? Mix(string name, string share, string other) =>
        Named(name) is { } first && Named(other) is { } second && share.Length > 0 && share.All(char.IsAsciiDigit)
            ? $"color-mix(in srgb, {first} {share}%, {second})"
            : null;

    private static string? Channels(float scale, params string[] channels)
    {
        var color = "#";
        foreach (var channel in channels)
        {
            if (!float.TryParse(channel, CultureInfo.InvariantCulture, out var level))
                return null;
            color += byte.CreateSaturating(MathF.Round(level * scale)).ToString("x2", CultureInfo.InvariantCulture);
        }
        return color;
    }
}
