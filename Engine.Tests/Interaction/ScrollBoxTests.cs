using Galley.Engine.Elements;
using Galley.Engine.Layout;
using SkiaSharp;

namespace Galley.Engine.Tests;

public class ScrollBoxTests
{
    /// <summary>A line of 400px in a box of 200px.</summary>
    private const string Wide =
        "<pre style='overflow:auto;height:40px'>aaaaaaaaa bbbbbbbbb ccccccccc <a href=x>dddddddddd</a></pre><p>after";

    private const string Tall = "<div style='overflow:auto;height:40px'><p>one<p>two<p>three<p id=four>four<p>five</div><p>after";

    [Fact]
    public void The_wheel_scrolls_to_the_end_and_leaves_the_rest()
    {
        var reader = new Reader(Wide);
        reader.Controller.Scroll(new(50, 10), new(150, 7)).Should().Be(new SKPoint(0, 7));
        reader.Controller.Scroll(new(50, 10), new(80, 0)).Should().Be(new SKPoint(30, 0));
        reader.Controller.Scroll(new(50, 50), new(-80, 0)).Should().Be(new SKPoint(-80, 0));
        (reader.PlaceOf("aaa"), reader.PlaceOf("after")).Should().Be((new SKPoint(-200, 0), new SKPoint(0, 40)));
        reader.Frame.HitTest(new(150, 10)).Link!.Bounds.Left.Should().BeApproximately(100, 0.5f);
    }

    [Theory]
    [InlineData("overflow:hidden", 50, 0)]
    [InlineData("overflow:hidden auto", 50, 0)]
    [InlineData("overflow:scroll", -50, 0)]
    [InlineData("overflow:auto;padding:0 10px", 500, 120)]
    [InlineData("overflow:auto;direction:rtl", -500, -100)]
    public void How_far_a_box_scrolls_follows_its_style(string style, float distance, float used)
    {
        var reader =
            new Reader($"<div style='{style}'><div style='width:300px;overflow:hidden'><p style='width:900px'>a</div></div>");
        (distance - reader.Controller.Scroll(new(50, 5), new(distance, 0)).X).Should().Be(used);
    }

    [Fact]
    public void An_inner_box_passes_the_rest_to_the_outer_one()
    {
        var reader = new Reader($"<div style='overflow:auto;height:50px'>{Tall}</div>");
        reader.Controller.Scroll(new(50, 10), new(0, 100)).Should().Be(new SKPoint(0, 30));
        reader.PlaceOf("five").Y.Should().Be(10);
    }

    [Fact]
    public void What_is_scrolled_is_drawn_moved_and_clipped_with_a_bar()
    {
        var reader = new Reader(
            "<div style='overflow:auto;height:40px'><p style='height:60px'><p style='height:60px;background:red'></div>");
        (reader.Pixel(50, 30), reader.Pixel(195, 30)).Should().Be((SKColors.White, SKColors.White));
        reader.Pixel(195, 10).Should().NotBe(SKColors.White);
        reader.Controller.Scroll(new(5, 5), new(0, 40));
        (reader.Pixel(50, 10), reader.Pixel(50, 30), reader.Pixel(50, 50)).Should()
            .Be((SKColors.White, SKColors.Red, SKColors.White));
    }

    [Fact]
    public void The_bar_is_dragged_without_selecting()
    {
        var reader = new Reader(Wide);
        reader.Controller.GetPointerShape(new(50, 35)).Should().Be(PointerShape.Arrow);
        reader.Controller.Press(new(new(50, 35))).Should().BeTrue();
        reader.Controller.Drag(new(98.5f, 90));
        (reader.PlaceOf("aaa").X, reader.Selected).Should().Be((-100, ""));
    }

    [Fact]
    public void A_finger_pans_passes_the_rest_on_and_flings()
    {
        var reader = new Reader(Tall);
        reader.Controller.Press(new(new(50, 35)) { IsTouch = true }).Should().BeFalse();
        reader.Wait(200);
        reader.Controller.Drag(new(51, 15));
        (reader.Controller.HoldsPointer, reader.PlaceOf("two").Y).Should().Be((true, 0));
        reader.Wait(100);
        reader.Controller.Drag(new(51, -35));
        reader.Passed.Should().Be(new SKPoint(0, 10));

        reader.Controller.Release(new(51, -35));
        reader.Wait(3000);
        reader.Passed.Y.Should().BeInRange(150, 180);
        reader.HasTimer.Should().BeFalse();
    }

    [Fact]
    public void A_finger_that_goes_across_a_box_is_left_to_the_parent()
    {
        var reader = new Reader(Wide);
        reader.Controller.Press(new(new(50, 30)) { IsTouch = true });
        reader.Controller.Drag(new(45, 5));
        (reader.Controller.HoldsPointer, reader.PlaceOf("aaa").X).Should().Be((false, 0));
    }

    [Fact]
    public void Keys_reach_a_box_scroll_it_and_reach_the_link_that_it_hides()
    {
        var reader = new Reader(Wide);
        reader.Controller.PressKey(ViewKey.Right).Should().BeFalse();
        reader.Controller.FocusFirst();
        (reader.Controller.PressKey(ViewKey.Right), reader.Controller.PressKey(ViewKey.Down)).Should().Be((true, false));
        reader.PlaceOf("aaa").X.Should().Be(-40);

        reader.Controller.PressKey(ViewKey.Tab).Should().BeTrue();
        reader.Controller.FocusedLink!.Bounds.Right.Should().BeApproximately(200, 0.5f);
        reader.Controller.PressKey(ViewKey.Tab).Should().BeFalse();
    }

    [Fact]
    public void An_anchor_and_a_match_are_brought_into_their_box()
    {
        var reader = new Reader(Tall);
        reader.Controller.ScrollToAnchor("four");
        reader.PlaceOf("four").Y.Should().Be(0);
        reader.Controller.Find("two");
        (reader.PlaceOf("two").Y, reader.Requests[^1].Area.Top).Should().Be((0, 0));
    }

    [Fact]
    public void A_drag_that_is_held_past_the_edge_goes_on_scrolling()
    {
        var reader = new Reader(Tall);
        reader.Controller.Press(new(new(0, 10)));
        reader.Controller.Drag(new(100, 45));
        reader.Selected.Should().NotContain("after").And.NotContain("four");
        reader.Wait(500);
        reader.PlaceOf("five").Y.Should().Be(20);

        reader.Controller.Drag(new(100, 210));
        reader.Controller.Viewport = SKRect.Create(0, 11, 200, 200);
        reader.Wait(20);
        reader.Requests[^1].Area.MidY.Should().Be(221);
        reader.Controller.Release(new(100, 221));
        reader.Wait(20);
        reader.HasTimer.Should().BeFalse();
    }

    [Fact]
    public void Markdowns_code_and_tables_scroll_in_a_view_and_wrap_elsewhere()
    {
        const string markdown = "```\naaaaaaaaa bbbbbbbbb ccccccccc\n```\n\n| ddddddddddddddd | eeeeeeeeeeeeeee |\n|-|-|\n";
        var reader = new Reader(markdown, isMarkdown: true);
        foreach (var word in new[] { "aaa", "ddd" })
            reader.Controller.Scroll(reader.PlaceOf(word), new(30, 0)).IsEmpty.Should().BeTrue();
        new TextLayouter(AttributedString.FromMarkdown(markdown), PinnedFonts.Collection).Layout(200).Shown().Should()
            .Contain("|ccc");
    }

    [Fact]
    public void A_wide_formula_scrolls_from_its_start()
    {
        var reader = new Reader("$$1+2+3+4+5+6+7+8+9+2+3+4+5+6+7+8+9$$", isMarkdown: true);
        reader.PlaceOf("1").X.Should().BeInRange(0, 10);
        reader.Controller.Scroll(new(50, 15), new(30, 0)).IsEmpty.Should().BeTrue();
    }

    [Fact]
    public void Offsets_and_the_selection_stay_while_the_text_grows()
    {
        var reader = new Reader("Start **here**\n\n```\naaaaaaaaa bbbbbbbbb ccccccccc", isMarkdown: true);
        reader.Controller.Select(new(6, 4));
        reader.Controller.Scroll(reader.PlaceOf("aaa"), new(30, 0));
        var place = reader.PlaceOf("aaa");
        foreach (var letter in "\nmore\n```\n\nThe end")
            reader.Append($"{letter}");
        (reader.PlaceOf("aaa"), reader.Selected).Should().Be((place, "here"));
    }
}
