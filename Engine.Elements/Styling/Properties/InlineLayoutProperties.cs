using static Galley.Engine.Elements.StyleParts;

namespace Galley.Engine.Elements;

/// <summary>What changes the space that lines have: trimmed leading, initial letters, and the shapes of floats.</summary>
internal static class InlineLayoutProperties
{
    private static readonly Grammar<OverEdge> OverEdges = Grammar.Keywords<OverEdge>("text | cap | ex");

    private static readonly Longhand Trim = Box.Keyword("text-box-trim", "none | trim-start | trim-end | trim-both",
        box => box.TextBoxTrim, (box, value) => box with { TextBoxTrim = value });

    private static readonly Longhand Edge = Paragraph.Inherited.Value("text-box-edge", Grammar.Of(ReadEdge, Write),
        paragraph => paragraph.TextBoxEdge, (paragraph, value) => paragraph with { TextBoxEdge = value });

    private static readonly StylePart<FloatStyle> Float = Box.Part(box => box.Float, (box, part) => box with { Float = part });

    public static Property[] All =>
    [
        Trim, Edge,
        new Shorthand("text-box", [Trim, Edge], ReadTextBox),
        Float.Value("initial-letter", Grammar.Optional("normal", Grammar.Of(ReadInitialLetter, Write)),
            part => part.InitialLetter, (part, value) => part with { InitialLetter = value }),
        Float.Value("shape-outside", new Grammar<ClipPath?>(ReadShapeOrImage, shape => Write(shape!)).Or("none", null),
            part => part.Shape, (part, value) => part with { Shape = value }),
        Float.Value("shape-margin", Grammar.Size, part => part.ShapeMargin, (part, value) => part with { ShapeMargin = value }),
    ];

    /// <summary>
    /// Makes an initial letter a float whose capitals reach from the top of those of one line to the baseline of another
    /// (CSS Inline 3, 7.5). Layout aligns it.
    /// </summary>
    public static ComputedStyle Apply(ComputedStyle style, DeclaredValues values)
    {
        if (values.Role != StyleRole.FirstLetter || style.Box.Float.InitialLetter is not { } letter)
            return style;
        var context = values.Context;
        var text = context.Parent.Text;
        var units = context.Measure(text.Font);
        var lineHeight = text.LineHeight.Pixels ?? (text.LineHeight.Multiple * text.Font.Size) ?? units.NormalLineHeight;
        var capHeight = ((letter.Size - 1) * lineHeight) + units.Cap;
        var font = style.Text.Font;
        var size = context.Measure(font).Cap is > 0 and var cap ? context.ClampLength(font.Size * capHeight / cap) : font.Size;
        return style with
        {
            Box = style.Box with
            {
                Display = Display.Block,
                FloatSide = style.Box.IsRightToLeft ? FloatSide.Right : FloatSide.Left,
                TextBoxTrim = TextBoxTrim.Both,
            },
            Paragraph = style.Paragraph with { TextBoxEdge = new(OverEdge.Cap, IsAlphabetic: true), Indent = 0 },
            Text = style.Text with { Font = font with { Size = size } },
            State = style.State with { FontSize = FontSize.Of(style).Times(size / Math.Max(float.Epsilon, font.Size)) },
        };
    }

    private static object?[]? ReadTextBox(ValueReader reader) => reader.Accept("normal") ? [null, null]
        : Shorthand.ReadAnyOrder(reader, [Trim, Edge]) is [var trim, var edge] ? [trim ?? TextBoxTrim.Both, edge]
        : null;

    private static TextBoxEdge? ReadEdge(ValueReader reader)
    {
        if (reader.Accept("auto"))
            return default(TextBoxEdge);
        if (OverEdges.Read(reader) is not { } over)
            return null;
        return reader.Choose("text", "alphabetic") is { } isAlphabetic ? new(over, isAlphabetic)
            : over == OverEdge.Text ? default(TextBoxEdge)
            : null;
    }

    private static string Write(TextBoxEdge edge) =>
        edge == default ? "auto" : $"{OverEdges.Write(edge.Over)} {(edge.IsAlphabetic ? "alphabetic" : "text")}";

    private static InitialLetter? ReadInitialLetter(ValueReader reader)
    {
        const int MostLines = 1000;
        var isRaised = reader.Choose("drop", "raise");
        if (reader.ReadNumber() is not (>= 1 and <= MostLines and var size))
            return null;
        isRaised ??= reader.Choose("drop", "raise");
        var sink = isRaised is null ? Grammar.Count.Read(reader) : null;
        return new(size, Math.Min(MostLines, sink ?? (isRaised == true ? 1 : (int)size)));
    }

    private static string Write(InitialLetter letter) => $"{CssValues.Number(letter.Size)} {CssValues.Integer(letter.Sink)}";

    private static object? ReadShapeOrImage(ValueReader reader) =>
        ImageValue.Read(reader) is null
            ? ReadShape(reader) : reader.Context.Unsupported("shape-outside with an image", Grammar.Null);

    private static ClipPath? ReadShape(ValueReader reader)
    {
        var box = ShapeValues.Box.Read(reader);
        var shape = (BasicShape?)ShapeValues.Shape.ReadBoxed(reader);
        box ??= ShapeValues.Box.Read(reader);
        return shape is null && box is null ? null : new(shape, box ?? BoxArea.Margin);
    }

    private static string Write(ClipPath shape) =>
        CssValues.Words(shape.Shape is null ? null : ShapeValues.Shape.Write(shape.Shape), ShapeValues.Box.Write(shape.Box));
}
