using Galley.Engine.Layout;
using SkiaSharp;

namespace Galley.Engine.Tests;

public class VerticalTextTests
{
    private const string Vertical = "<div style=\"writing-mode:vertical-rl;height:200px;font:20px/30px 'Noto Sans CJK JP'\">";

    [Fact]
    public void Japanese_stands_upright_and_Latin_lies_sideways() =>
        Glyphs(Vertical + "日本abc語").Select(glyphs => glyphs.Turn is not null).Should().Equal(true, false, true);

    [Theory]
    [InlineData("upright", true)]
    [InlineData("sideways", false)]
    public void Text_orientation_sets_all_letters_alike(string orientation, bool isUpright) =>
        Glyphs($"{Vertical}<p style='text-orientation:{orientation}'>日本abc")
            .Should().OnlyContain(glyphs => glyphs.Turn.HasValue == isUpright);

    [Fact]
    public void Punctuation_takes_its_vertical_form() =>
        Glyphs(Vertical + "、")[0].Ids.Should().NotEqual(Glyphs(Vertical + "<p style='text-orientation:sideways'>、")[0].Ids);

    [Fact]
    public void Adjacent_brackets_close_up() => Glyphs(Vertical + "」「").Sum(glyphs => glyphs.Piece.Width).Should().Be(30);

    [Fact]
    public void A_font_without_vertical_metrics_stacks_its_letters_by_their_height() =>
        Glyphs(Vertical + "<p style=\"text-orientation:upright;font-family:'Liberation Mono'\">ab")[0].Piece.Width.Should()
            .Be(46);

    [Theory]
    [InlineData("1")]
    [InlineData("12")]
    [InlineData("1 2345")]
    [InlineData("1年")]
    public void Combined_text_takes_one_em_and_never_breaks(string text)
    {
        var html = $"{Vertical}<p style='height:5px'><span style='text-combine-upright:all'>{text}</span>";

        Geometry.Frame(html).Lines.Should().HaveCount(1);
        Glyphs(html).Sum(glyphs => glyphs.Piece.Width).Should().BeApproximately(20, 0.01f);
    }

    [Theory]
    [InlineData("vertical-rl", "mixed", 10)]
    [InlineData("vertical-lr", "mixed", 10)]
    [InlineData("vertical-rl", "sideways", 7)]
    public void A_box_is_centred_on_a_central_baseline(string mode, string orientation, int left) =>
        Geometry.Boxes($"{Vertical}<p style='writing-mode:{mode};text-orientation:{orientation}'><i class=t></i>")
            .Should().Be($"{left},0 10x10");

    [Fact]
    public void An_inline_box_has_its_edges_above_and_below() =>
        Geometry.Boxes(Vertical + "<span style='padding-top:7px'></span><i class=t></i>").Should().Be("10,7 10x10");

    [Fact]
    public void A_point_finds_the_letter_and_a_range_its_rectangle()
    {
        var frame = Geometry.Frame(Vertical + "あいう<br>えお");

        frame.HitTest(new SKPoint(45, 22)).Position.Index.Should().Be(1);
        frame.HitTest(new SKPoint(15, 22)).Position.Index.Should().Be(5);
        frame.GetRectangles(new(1, 2)).Should().ContainSingle().Which.Should().Match<SKRect>(
            rect => rect.Top == 20 && rect.Bottom == 60 && rect.Left >= 30 && rect.Right <= 60);
        frame.GetCaret(new(1)).Should().Match<SKRect>(
            caret => caret.Top == 20 && caret.Height == 0 && caret.Left >= 30 && caret.Right <= 60 && caret.Width >= 20);
    }

    [Theory]
    [InlineData("over", 1)]
    [InlineData("under", -1)]
    public void Ruby_is_on_the_right_or_the_left(string position, int side)
    {
        var boxes = Geometry.Frame($"{Vertical}<ruby style='ruby-position:{position}'>山<rt>やま</rt></ruby>").PlacedBoxes()
            .ToList();
        var ruby = boxes.Single(box => box.Style.Display == Display.Ruby).Bounds;
        var annotation = boxes.Single(box => box.Style.Display == Display.RubyText).Bounds;

        (annotation.MidX - ruby.MidX).Should().BeApproximately(15 * side, 1);
    }

    private static List<PieceGlyphs> Glyphs(string html)
    {
        var paragraph = Geometry.Frame(html).PlacedBoxes()
            .SelectMany(box => box.Fragment.Children.ToArray()).Select(child => child.Fragment).OfType<ParagraphFragment>()
            .First();
        return [.. LineComposer.Compose(paragraph, paragraph.Lines[0]).Pieces.Select(PieceGlyphs.Of).OfType<PieceGlyphs>()];
    }
}
