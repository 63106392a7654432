using SkiaSharp;

namespace Galley.Engine.Elements;

/// <summary>The properties of form controls (CSS Basic User Interface 4).</summary>
internal static class FormProperties
{
    private static readonly StylePart<FormStyle> Form =
        StyleParts.Element.Part(style => style.Form, (style, form) => style with { Form = form });

    public static Property[] All =>
    [
        Form.Keyword("appearance",
            "none | auto button checkbox listbox menulist meter progress-bar radio searchfield textarea"
            + " | textfield | menulist-button",
            form => form.Appearance, (form, value) => form with { Appearance = value }),
        Form.Inherited.Value("accent-color", Grammar.Optional("auto", Grammar.Color),
            form => form.AccentColor, (form, value) => form with { AccentColor = value }),
        Form.Keyword(
            "field-sizing", "fixed | content", form => form.FitsContent, (form, value) => form with { FitsContent = value }),
        Form.Keyword("resize", "none | both horizontal vertical block inline",
            form => form.IsResizable, (form, value) => form with { IsResizable = value }),
        Form.Inherited.Keyword("-webkit-text-security", "none | disc | circle | square",
            form => form.Security, (form, value) => form with { Security = value }),
        StyleParts.Box.Keyword("-galley-control", "none | field | button | mark",
            box => box.Control, (box, value) => box with { Control = value }),
    ];

    /// <summary>Notes whether an author's background or border takes the place of the native look (section 7.2.1).</summary>
    public static ComputedStyle Apply(ComputedStyle style, DeclaredValues values)
    {
        var isDevolved = style.Form.Appearance != Appearance.None && values.IsAuthored(DisablesNativeLook);
        return isDevolved == style.Form.IsDevolved ? style : style with { Form = style.Form with { IsDevolved = isDevolved } };
    }

    private static bool DisablesNativeLook(Longhand property) =>
        property.Name.Split('-') is ["background", not ("repeat" or "blend"), ..]
            or ["border", not ("collapse" or "spacing"), ..];
}

/// <summary>What the cascade says of a form control.</summary>
internal sealed record FormStyle
{
    public static FormStyle Default { get; } = new();

    public Appearance Appearance { get; init; }

    /// <summary>Whether an author gave it a background or a border.</summary>
    public bool IsDevolved { get; init; }

    public SKColor? AccentColor { get; init; }

    /// <summary><c>field-sizing: content</c>.</summary>
    public bool FitsContent { get; init; }

    public bool IsResizable { get; init; }

    public TextSecurity Security { get; init; }

    /// <summary>Whether it has the platform's look, in place of the background and border of its style.</summary>
    public bool IsNative => Appearance != Appearance.None && !IsDevolved;
}

internal enum Appearance : byte { None, Auto, TextField, MenuListButton }

/// <summary>The shape that is shown in place of each character.</summary>
internal enum TextSecurity : byte { None, Disc, Circle, Square }
