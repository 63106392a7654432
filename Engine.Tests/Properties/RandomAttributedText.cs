using Galley.Engine.Elements;
using SkiaSharp;

namespace Galley.Engine.Tests;

/// <summary>Text that no markup gives: built by hand with boxes in any order, then cut, joined and restyled anywhere.</summary>
internal static class RandomAttributedText
{
    public static AttributedString Next(Random random)
    {
        var text = Source(random);
        for (var edits = random.Next(4); edits > 0; edits--)
        {
            var start = random.Next(text.Length + 1);
            var style = Style(random);
            var range = new TextRange(start, random.Next(text.Length - start + 1));
            text = random.Next(4) switch
            {
                0 => text.Substring(range),
                1 => text.Restyle(range, _ => style),
                2 => text.Substring(range) + text,
                _ => text + Source(random),
            };
        }
        return text;
    }

    private static AttributedString Source(Random random) =>
        random.Next(3) == 0 ? AttributedString.FromHtml(RandomHtml.Next(random)) : Fill(new(), random, 0).Build();

    private static AttributedStringBuilder Fill(AttributedStringBuilder builder, Random random, int depth)
    {
        for (var steps = random.Next(5); steps > 0; steps--)
        {
            _ = random.Next(depth > 3 ? 5 : 9) switch
            {
                < 3 => builder.Append(RandomText.Next(random), Style(random)),
                3 => builder.AppendLineBreak(),
                4 => builder.EndParagraph(),
                5 => builder.Append(Source(random)),
                6 => Fill(builder.BeginInline(Box(random), Style(random)), random, depth + 1).EndInline(),
                _ => Fill(builder.BeginBlock(Box(random)), random, depth + 1).EndBlock(),
            };
        }
        return builder;
    }

    private static TextStyle Style(Random random) => TextStyle.Default with
    {
        Font = TextStyle.Default.Font with { Size = random.Pick(16, 16, 9.5f, 40, 0) },
        Color = random.Pick(SKColors.Black, SKColors.Red),
        LetterSpacing = random.Pick(0, 0, 2, -20),
        WhiteSpace = random.Pick(Enum.GetValues<WhiteSpace>()),
        OverflowWrap = random.Pick(Enum.GetValues<OverflowWrap>()),
    };

    private static BoxStyle Box(Random random) => new()
    {
        Display = random.Pick(Array.FindAll(Enum.GetValues<Display>(), display => display < Display.Contents)),
        FloatSide = random.Pick(FloatSide.None, FloatSide.None, FloatSide.None, FloatSide.Left, FloatSide.Right),
        Width = random.Pick(Length.Auto, Length.Auto, 50, -5),
        Padding = new(random.Pick<Length>(0, 3)),
    };
}
