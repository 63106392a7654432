using System.Globalization;

namespace Galley.Engine.Elements;

/// <summary>A field for a line of text, a password or a number. It shows its value, or else its placeholder.</summary>
internal sealed class TextInputElement(ElementContext context) : InputElement(context)
{
    private const int DefaultSize = 20;
    private const float SpinButtonWidth = 15;

    /// <summary>Its value as HTML cleans it up. A password is masked here, whatever becomes of its style.</summary>
    private string Value => (Type, GetAttribute("value")?.ReplaceLineEndings("") ?? "") switch
    {
        ("password", var value) => TextCasing.Mask(value, TextSecurity.Disc),
        ("number", var value) => FormValues.Number(value) is null ? "" : value,
        ("email" or "url", var value) => value.Trim(),
        (_, var value) => value,
    };

    /// <summary>The room of the buttons that step a number, which are drawn only under the pointer.</summary>
    private float SpinRoom =>
        Type == "number" && Style.Form.Appearance != Appearance.TextField
        && Part(PseudoElement.SpinButton, "appearance:auto")
            is { Form.Appearance: not Appearance.None, Box.Display: not Display.None }
            ? SpinButtonWidth * Zoom
            : 0;

    internal override string DescribeAttribute(string name, string value) =>
        Type == "password" && name.Equals("value", StringComparison.OrdinalIgnoreCase) ? Value : value;

    protected override void AppendContent(ParagraphBuilder builder)
    {
        var editor = Part(
            "flex:auto;min-inline-size:0;white-space:pre;overflow-inline:clip;text-overflow:inherit;"
            + (KeepsLineHeight() ? "" : "line-height:normal"));
        var value = Value;
        var placeholder = value.Length == 0 ? GetAttribute("placeholder")?.ReplaceLineEndings("") : null;

        builder.BeginBox(Style.Form.FitsContent ? editor : WithInlineSize(editor, NaturalWidth()));
        if (string.IsNullOrEmpty(placeholder))
            AppendValue(builder, value, editor);
        else
            AppendPlaceholder(builder, placeholder, editor);
        builder.EndBox();

        if (SpinRoom > 0)
            AppendShape(builder, WithInlineSize(Part("flex:none"), SpinRoom));
    }

    /// <summary>It stands on the baseline of the empty line, and adds nothing to its height.</summary>
    private void AppendPlaceholder(ParagraphBuilder builder, string text, ComputedStyle editor)
    {
        var style = Part(PseudoElement.Placeholder, TextAreaElement.PlaceholderCss + "line-height:0!important", editor);
        builder.ParagraphStyle = builder.ParagraphStyle with { Align = style.Paragraph.Align };
        builder.BeginInline(BoxStyle.Inline.WrittenAs(editor.Box) with { Opacity = style.Box.Opacity }, style.Text);
        AppendValue(builder, style.Box.Display == Display.None ? "" : text, style);
        builder.EndBox();
    }

    /// <summary>A line is never lower than its font's own, and in a field of a given height it needs to be no higher.</summary>
    private bool KeepsLineHeight()
    {
        var lineHeight = LineHeightOf(Style.Text);
        var height = BlockSize(Style.Box);
        return lineHeight >= MathF.Round(Measure(Style.Text).NormalLineHeight) && !height.IsRelative
            && !(height.IsFixed && height.Pixels > lineHeight);
    }

    private float NaturalWidth()
    {
        var (average, extra) = MeasureCharacters();
        if (Type != "number")
            return MathF.Ceiling(((CountOf("size") ?? DefaultSize) * average) + extra);
        return LongestNumber() is { } length
            ? MathF.Ceiling((length * average) + extra)
            : Math.Max(0, MathF.Ceiling((DefaultSize * average) + extra) - SpinRoom);
    }

    /// <summary>How many characters a number can have, if its range and its step bound that.</summary>
    private int? LongestNumber()
    {
        if (NumberOf("min") is not { } min || NumberOf("max") is not { } max
            || AttributeValues.Keyword(GetAttribute("step")) == "any")
            return null;
        var parts = Array.ConvertAll(
            [min, max, NumberOf("step") ?? 1], number =>
                number.ToString("0.###############", CultureInfo.InvariantCulture).Split('.'));
        return parts.Max(part => part[0].Length) + parts.Max(part => part is [_, var fraction] ? fraction.Length + 1 : 0);
    }
}
