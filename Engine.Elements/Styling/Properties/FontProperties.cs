using static Galley.Engine.Elements.StyleParts;

namespace Galley.Engine.Elements;

/// <summary>The <c>font</c> shorthand and the properties that choose a face.</summary>
internal static class FontProperties
{
    private const string DefaultFamily = "-webkit-standard";

    private const float LeastZoom = 1e-3f, MostZoom = 1e3f;

    public static readonly Longhand<ValueList<string>> Family = Text.Inherited.Combined("font-family",
        Grammar.Of(ReadFamilies, families => CssValues.List(families, CssText.Family, "initial")),
        style => style.Text.Font.Families, initial: DefaultFamily);

    public static readonly Longhand<FontSize> Size = Text.Inherited.Combined("font-size",
        Grammar.Of(FontSize.Read, size => CssValues.Pixels(size.Used)), FontSize.Of, initial: "medium");

    private static readonly Longhand<int> Weight =
        Text.Inherited.Combined("font-weight", Grammar.Of(ReadWeight, CssValues.Integer), style => style.Text.Font.Weight);

    private static readonly Longhand<bool> Italic = Text.Inherited.Combined("font-style",
        Grammar.Of(ReadIsItalic, isItalic => isItalic ? "italic" : "normal"), style => style.Text.Font.IsItalic);

    private static readonly Longhand<float> Stretch = Text.Inherited.Combined("font-stretch",
        Grammar.Of(ReadStretch, percent => $"{CssValues.Number(percent)}%"), style => style.Text.Font.Stretch);

    private static readonly Longhand<LineHeight> Leading =
        Text.Inherited.Combined("line-height", Grammar.Of(ReadLineHeight, Write), style => style.Text.LineHeight);

    /// <summary>Multiplies the lengths of an element and of all inside it.</summary>
    private static readonly Longhand<float> Zoom =
        Element.Combined("zoom", Grammar.Of(ReadZoom, CssValues.Number), style => style.State.Find(Zoom!) as float? ?? 1);

    public static Property[] All =>
    [
        Family, Size, Weight, Italic, Stretch, Leading, Zoom,
        new Shorthand("font", [Size, Family, Leading, Italic, Weight, Stretch, .. FontVariantProperties.Longhands], ReadFont),
    ];

    /// <summary>Comes first, since every other length may depend on the font.</summary>
    public static ComputedStyle Apply(ComputedStyle style, DeclaredValues values)
    {
        var inherited = style.Text.Font;
        var context = values.Context;
        var outerZoom = style.State.Zoom;
        var zoom = Math.Clamp(outerZoom * values.Get(Zoom, 1), LeastZoom, MostZoom);
        if (outerZoom != 1)
            context.Font = inherited with { Size = inherited.Size / outerZoom };
        context.ScaleAsText(true);
        var families = values.Get(Family) ?? inherited.Families;
        var size = values.Get(Size) ?? FontSize.Of(style);
        if (size.IsMath)
            size = FontSize.Of(style).Times(MathProperties.FontScale(values));
        size = size.ForFamilies(families, context, zoom);
        var font = inherited with
        {
            Families = families,
            Size = size.Used * zoom,
            Weight = values.Get(Weight) ?? inherited.Weight,
            IsItalic = values.Get(Italic) ?? inherited.IsItalic,
            Stretch = values.Get(Stretch) ?? inherited.Stretch,
        };
        context.Zoom = zoom;

        // An em is the size that was asked for, even where that is too small to be used.
        values.UseFont(size.Pixels == size.Used ? font : font with { Size = size.Pixels * zoom });
        var lineHeight = values.Get(Leading) ?? Zoomed(style.Text.LineHeight, zoom / outerZoom, context);
        context.LineHeight = WithinLimit(lineHeight, context);
        context.ScaleAsText(false);
        if (values.Role == StyleRole.Root)
            context.Root = context.Root with { LineHeight = Zoomed(context.LineHeight, 1 / zoom, context) };
        return style with
        {
            Text = style.Text with { Font = font, LineHeight = context.LineHeight },
            State = style.State with { FontSize = size, Zoom = zoom, Root = context.Root },
        };
    }

    public static string? ReadFamily(ValueReader reader)
    {
        if (reader.Read(CssTokenKind.String) is { } quoted)
            return quoted;
        var name = reader.Read(CssTokenKind.Name);
        if (name is null)
            return null;
        if (reader.Current.Kind != CssTokenKind.Name)
            return FamilyOfOneWord(name);
        List<string> words = [name];
        while (reader.Read(CssTokenKind.Name) is { } word)
            words.Add(word);
        return string.Join(' ', words);
    }

    public static int? ReadWeight(ValueReader reader) => reader.Current.Kind != CssTokenKind.Name
        ? reader.ReadNumber() is >= 1 and <= 1000 and var weight ? (int)weight : null
        : reader.Keyword() switch
        {
            "normal" => 400,
            "bold" => 700,
            "bolder" =>
                reader.Context.Parent.Text.Font.Weight switch { < 350 => 400, < 550 => 700, var own => Math.Max(900, own) },
            "lighter" =>
                reader.Context.Parent.Text.Font.Weight switch { >= 750 => 700, >= 550 => 400, var own => Math.Min(100, own) },
            _ => null,
        };

    public static bool? ReadIsItalic(ValueReader reader) =>
        reader.Accept("oblique") ? reader.ReadAngle() is null or >= 14 : reader.Choose("normal", "italic");

    public static float? ReadStretch(ValueReader reader) => reader.ReadPercentage() is >= 0 and var percent
        ? percent
        : reader.Keyword() switch
        {
            "ultra-condensed" => 50,
            "extra-condensed" => 62.5f,
            "condensed" => 75,
            "semi-condensed" => 87.5f,
            "normal" => 100,
            "semi-expanded" => 112.5f,
            "expanded" => 125,
            "extra-expanded" => 150,
            "ultra-expanded" => 200,
            _ => null,
        };

    public static bool IsGeneric(string name) =>
        name is "serif" or "sans-serif" or "monospace" or "cursive" or "fantasy" or "system-ui";

    private static string? FamilyOfOneWord(string name) => name.ToLowerInvariant() switch
    {
        "inherit" or "initial" or "unset" or "default" => null,
        var lower when IsGeneric(lower) => lower,
        _ => name,
    };

    private static ValueList<string>? ReadFamilies(ValueReader reader)
    {
        if (reader.Accept(DefaultFamily))
            return reader.Context.Environment.DefaultFont.Families;
        List<string> families = [];
        do
        {
            if (ReadFamily(reader) is not { } family)
                return null;
            families.Add(family);
        }
        while (reader.Accept(','));
        return new ValueList<string>([.. families]);
    }

    private static LineHeight? ReadLineHeight(ValueReader reader)
    {
        if (reader.Accept("normal"))
            return LineHeight.Normal;
        if (reader.Current.Number < 0)
            return null;
        if (reader.ReadFactor() is { } multiple)
            return LineHeight.FromMultiple(multiple);

        // Chromium drops the fraction of a percentage.
        var pixels = reader.ReadPercentage() is { } percent
            ? reader.Context.ClampLength(MathF.Floor(percent) * reader.Context.Font.Size / 100)
            : reader.ReadFontRelativePixels();
        return pixels is { } height ? LineHeight.FromPixels(Math.Max(0, height)) : null;
    }

    private static string Write(LineHeight height) => height switch
    {
        { Pixels: { } pixels } => $"{CssValues.Number(pixels)}px",
        { Multiple: { } multiple } => CssValues.Number(multiple),
        _ => "normal",
    };

    private static float? ReadZoom(ValueReader reader) => reader.Accept("normal") ? 1 : reader.ReadNumberOrPercentage(1) switch
    {
        < 0 => null,
        0 => 1,
        var factor => factor,
    };

    private static LineHeight Zoomed(LineHeight height, float factor, ValueContext context) =>
        factor != 1 && height.Pixels is { } pixels ? LineHeight.FromPixels(context.ClampLength(pixels * factor)) : height;

    /// <summary>A multiple is checked on every element, since it grows with each font that inherits it.</summary>
    private static LineHeight WithinLimit(LineHeight height, ValueContext context) =>
        height.Multiple * context.Font.Size is { } pixels && context.ClampLength(pixels) is var clamped && clamped < pixels
            ? LineHeight.FromPixels(clamped)
            : height;

    /// <summary>Gives the size, families, line height, style, weight, stretch and capitals.</summary>
    private static object?[]? ReadFont(ValueReader reader)
    {
        if (reader.Try(ReadSystemFont) is { } systemFont)
            return [null, systemFont];
        object? italic = null, weight = null, stretch = null, caps = null;
        for (var before = -1; before != reader.Position;)
        {
            before = reader.Position;
            if (reader.Accept("normal"))
                continue;
            italic ??= reader.Current.Is("normal") ? null : Italic.ReadOne(reader);
            weight ??= reader.Current.Is("normal") ? null : Weight.ReadOne(reader);
            stretch ??= reader.Current.Is("normal") || reader.Current.Kind != CssTokenKind.Name ? null : Stretch.ReadOne(reader);
            caps ??= reader.Current.Is("small-caps") ? FontVariantProperties.Caps.ReadOne(reader) : null;
        }
        object? lineHeight = null;
        if (Size.ReadOne(reader) is not { } size || (reader.Accept('/') && (lineHeight = Leading.ReadOne(reader)) is null))
            return null;
        return Family.ReadOne(reader) is { } families ? [size, families, lineHeight, italic, weight, stretch, caps] : null;
    }

    private static ValueList<string>? ReadSystemFont(ValueReader reader) =>
        reader.Keyword() is "caption" or "icon" or "menu" or "message-box" or "small-caption" or "status-bar"
            ? ValueList.Create(["system-ui"])
            : null;
}
