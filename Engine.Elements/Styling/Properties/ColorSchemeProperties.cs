using SkiaSharp;

namespace Galley.Engine.Elements;

/// <summary><c>color-scheme</c>, which chooses the system colours and a side of <c>light-dark()</c>.</summary>
internal static class ColorSchemeProperties
{
    private static readonly Longhand<bool?> Scheme = StyleParts.Element.Inherited.Combined(
        "color-scheme",
        new Grammar<bool?>(Read, isDark => isDark switch { true => "dark", false => "light", null => "normal" }),
        style => style.State.IsDark);

    public static Property[] All => [Scheme];

    /// <summary>Comes before the colours. A root that insists on the other scheme gets its text colour and its canvas.</summary>
    public static ComputedStyle Apply(ComputedStyle style, DeclaredValues values)
    {
        if (!values.Has(Scheme))
            return style;
        var context = values.Context;
        var scheme = values.Get(Scheme, style.State.IsDark);
        context.IsDark = scheme ?? context.Environment.IsDark;
        style = style with { State = style.State with { IsDark = scheme } };
        return values.Role == StyleRole.Root && context.IsDark != context.Environment.IsDark
            ? style with { Text = style.Text with { Color = context.IsDark ? SKColors.White : SKColors.Black } }
            : style;
    }

    /// <summary>The colour of the canvas, if the root insists on a scheme that the app does not have.</summary>
    public static SKColor? CanvasOf(ComputedStyle root, bool prefersDark) =>
        root.State.IsDark is { } isDark && isDark != prefersDark ? ColorValues.Canvas(isDark) : null;

    /// <summary>An element that supports both schemes, or names neither, follows the options.</summary>
    private static object? Read(ValueReader reader)
    {
        bool hasLight = false, hasDark = false;
        var start = reader.Position;
        while (reader.Keyword() is { } keyword)
        {
            hasLight |= keyword == "light";
            hasDark |= keyword == "dark";
        }
        return reader.Position == start ? null : hasLight == hasDark ? Grammar.Null : hasDark;
    }
}
