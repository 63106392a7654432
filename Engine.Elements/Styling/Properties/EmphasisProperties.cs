namespace Galley.Engine.Elements;

/// <summary><c>text-emphasis</c> and its parts.</summary>
internal static class EmphasisProperties
{
    /// <summary>The filled marks, and then the open ones.</summary>
    private const string Marks = "•●◉▲﹅◦○◎△﹆";

    private static readonly string[] Shapes = ["dot", "circle", "double-circle", "triangle", "sesame"];

    private static readonly StylePart<TextEmphasis> Part =
        StyleParts.Text.Inherited.Part(text => text.Emphasis, (text, emphasis) => text with { Emphasis = emphasis });

    private static readonly Longhand Style =
        Part.Value("text-emphasis-style", Grammar.Optional("none", Grammar.Of(ReadMarks, Write)),
        part => part.Marks, (part, value) => part with { Marks = value });

    private static readonly Longhand Color = Part.Value("text-emphasis-color", Grammar.Optional("currentcolor", Grammar.Color),
        part => part.Color, (part, value) => part with { Color = value });

    public static Property[] All =>
    [
        Style, Color, Shorthand.AnyOrder("text-emphasis", [Style, Color]),
        Part.Value("text-emphasis-position", Grammar.Of(ReadPosition, Write),
            part => part.Position, (part, value) => part with { Position = value }),
    ];

    /// <summary>Without a shape, it is a circle in horizontal text and a sesame in vertical text.</summary>
    private static (string Horizontal, string Vertical)? ReadMarks(ValueReader reader)
    {
        if (reader.Read(CssTokenKind.String) is { } text)
        {
            var first = System.Globalization.StringInfo.GetNextTextElement(text);
            return (first, first);
        }

        var isOpen = reader.Choose("filled", "open");
        var shape = Array.FindIndex(Shapes, reader.Accept);
        isOpen ??= reader.Choose("filled", "open");
        return shape >= 0 ? (Mark(shape), Mark(shape)) : isOpen is null ? null : (Mark(1), Mark(4));

        string Mark(int index) => Marks[index + (isOpen == true ? Shapes.Length : 0)].ToString();
    }

    private static string Write((string Horizontal, string Vertical) marks) => marks.Horizontal == marks.Vertical
        ? CssText.Quote(marks.Horizontal)
        : marks.Horizontal[0] == Marks[1] ? "filled" : "open";

    private static TextSide? ReadPosition(ValueReader reader)
    {
        if (reader.Accept("auto"))
            return TextSide.Auto;
        var isLeft = reader.Choose("right", "left");
        var isUnder = reader.Choose("over", "under");
        isLeft ??= reader.Choose("right", "left");
        return isUnder is null ? null : (isUnder == true ? TextSide.Under : 0) | (isLeft == true ? TextSide.Left : 0);
    }

    private static string Write(TextSide side) =>
        CssValues.Words(side.HasFlag(TextSide.Under) ? "under" : "over", side.HasFlag(TextSide.Left) ? "left" : null);
}
