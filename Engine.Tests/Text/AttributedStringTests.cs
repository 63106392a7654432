using SkiaSharp;

namespace Galley.Engine.Tests;

public class AttributedStringTests
{
    private static readonly TextStyle Red = TextStyle.Default with { Color = SKColors.Red };
    private static readonly BoxStyle InlineBlock = new() { Display = Display.InlineBlock };

    [Fact]
    public void Equal_styles_share_a_run_and_line_ends_end_paragraphs()
    {
        var text = new AttributedStringBuilder().Append("a").Append("b").Append("c\r\nd", Red).Build();

        text.Text.Should().Be("abc\nd");
        text.Runs.Select(run => run.Range).Should().Equal(new TextRange(0, 2), new(2, 2), new(4, 1));
        text.Paragraphs.Select(paragraph => paragraph.Range).Should().Equal(new TextRange(0, 4), new(4, 1));
    }

    [Fact]
    public void The_text_of_a_box_follows_its_attachment()
    {
        var text = new AttributedStringBuilder().Append("a ").BeginBlock(InlineBlock).Append("b").EndBlock().Append(" c").Build();

        text.Text.Should().Be("a \uFFFCb c");
        text.Paragraphs[1].Block.Should().BeSameAs(text.FindAttachments().Single().Attachment.As<BoxAttachment>().Block);
        text.ToPlainText().Should().Be("a b c");
    }

    [Fact]
    public void An_empty_block_has_a_paragraph_and_no_text()
    {
        var text = new AttributedStringBuilder().BeginBlock(BoxStyle.Block).EndBlock().Build();

        text.Text.Should().BeEmpty();
        text.Paragraphs.Should().ContainSingle().Which.Block.Should().NotBeNull();
    }

    [Fact]
    public void A_substring_keeps_styles_blocks_and_anchors()
    {
        var text = new AttributedStringBuilder()
            .BeginBlock(BoxStyle.Block).Append("ab").AddAnchor("x").Append("cd", Red).EndBlock().Build();

        var part = text.Substring(1, 2);

        part.Text.Should().Be("bc");
        part.GetRun(1).Style.Should().Be(Red);
        part.Anchors.Should().Equal(new TextAnchor("x", 1));
        part.Paragraphs.Single().Block.Should().BeSameAs(text.Paragraphs[0].Block);
    }

    [Fact]
    public void A_text_joined_to_itself_has_two_blocks()
    {
        var text = new AttributedStringBuilder().BeginBlock(BoxStyle.Block).Append("a").EndBlock().Build();

        (text + text).Paragraphs.Select(paragraph => paragraph.Block).Should().HaveCount(2).And.OnlyHaveUniqueItems();
    }

    [Fact]
    public void Text_joins_an_unfinished_paragraph()
    {
        var text = new AttributedStringBuilder().BeginBlock(BoxStyle.Block).Append("ab").EndBlock().Build();

        var joined = text.Substring(0, 1) + new AttributedString("c", Red);

        joined.Text.Should().Be("ac");
        joined.Paragraphs.Should().ContainSingle().Which.Block.Should().NotBeNull();
    }

    [Fact]
    public void Restyling_splits_runs_and_leaves_the_original()
    {
        var text = new AttributedString("abc");

        var restyled = text.Restyle(new(1, 1), style => style with { Color = SKColors.Red });

        restyled.Runs.Select(run => run.Style).Should().Equal(TextStyle.Default, Red, TextStyle.Default);
        text.Runs.Should().ContainSingle();
    }

    [Fact]
    public void Links_and_headings_are_found_whole()
    {
        var builder = new AttributedStringBuilder().BeginBlock(BoxStyle.Block, new(BlockRole.Heading) { Number = 2 }).Append("a");
        builder.Link = new("#x");
        builder.Append("b").Append("c", Red);
        builder.Link = new("#x");
        var text = builder.Append("d").EndBlock().Build();

        text.FindLinks().Select(link => link.Range).Should().Equal(new TextRange(1, 2), new(3, 1));
        text.FindHeadings().Should().Equal(new HeadingRange(2, new(0, 4)));
    }

    [Fact]
    public void Misuse_is_refused_with_its_cause()
    {
        new AttributedStringBuilder().Invoking(builder => builder.EndBlock())
            .Should().Throw<InvalidOperationException>("no block is open");
        new AttributedString("a").Invoking(text => text.Substring(1, 1)).Should().Throw<ArgumentOutOfRangeException>();
    }

    [Fact]
    public void Lengths_wait_for_their_basis()
    {
        var length = Length.Min(Length.Sum(Length.FromPercent(50), 10), 80);

        new[] { length.Resolve(100), length.Resolve(200), length.Times(-1).Resolve(200) }.Should().Equal(60, 80, -80);
        length.ToString().Should().Be("min(calc(50% + 10px), 80px)");
    }

    [Fact]
    public void A_wrong_value_is_refused_where_it_is_set()
    {
        Assert.Throws<ArgumentNullException>("Font", () => new TextStyle { Font = null! });
        Assert.Throws<ArgumentNullException>("Style", () => new AttributedStringBuilder { Style = null! });
        Assert.Throws<ArgumentNullException>("Source", () => new ImageAttachment(null!));
        Assert.Throws<ArgumentNullException>("change", () => new AttributedString("a").Restyle(new(0, 1), _ => null!));
        Assert.Throws<ArgumentException>("Families", () => new TextFont { Families = ["serif", null!] });
        Assert.Throws<ArgumentOutOfRangeException>("Size", () => new TextFont { Size = float.NaN });
        Assert.Throws<ArgumentOutOfRangeException>("pixels", () => new BoxStyle { Height = float.NaN });
        Assert.Throws<ArgumentOutOfRangeException>("MaxLength", () => new Limits { MaxLength = -1 });
    }
}
