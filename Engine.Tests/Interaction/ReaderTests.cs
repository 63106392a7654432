using Galley.Engine.Layout;
using SkiaSharp;

namespace Galley.Engine.Tests;

public class ReaderTests
{
    private const string Details = "<details><summary>More</summary><p>hidden</details><p>after";

    [Fact]
    public void A_summary_opens_and_closes_by_pointer_and_keys_and_the_selection_follows_its_words()
    {
        var reader = new Reader(Details);
        reader.Controller.GetPointerShape(new(190, 10)).Should().Be(PointerShape.Hand);
        reader.Click(190, 10);
        reader.Frame.Text.Text.Should().Contain("hidden");

        reader.Controller.Select(reader.Frame.FindText("after").Single());
        reader.Controller.FocusFirst();
        reader.Controller.PressKey(ViewKey.Space).Should().BeTrue();
        reader.Frame.Text.Text.Should().NotContain("hidden");
        reader.Selected.Should().Be("after");
        reader.Controller.PressKey(ViewKey.Enter);
        reader.Append(" all");
        reader.Frame.Text.Text.Should().EndWith("hidden\nafter all\n");
    }

    [Fact]
    public void Screen_readers_meet_a_summary_as_something_to_open()
    {
        var reader = new Reader("<h2>Title</h2>" + Details + " <a href=x>link</a>");
        var parts = reader.Controller.GetParts();
        parts.Select(part => $"{part.Kind} {part.Name} {part.HeadingLevel}").Should()
            .Equal("Text Title 2", "Summary More 0", "Text after link 0", "Link link 0");
        parts[1].Invoke();
        reader.Frame.Text.Text.Should().Contain("hidden");
        (parts[1].Bounds, reader.Controller.GetParts()[1].IsOpen).Should().Be((null, true));
    }

    [Fact]
    public void A_link_is_restyled_while_it_is_hovered_pressed_or_focused()
    {
        var reader = new Reader(
            "<style>a:hover { color: red } a:active { color: lime } a:focus-visible { color: black }</style>"
            + "<a href=a>one</a> <a href=b>two</a>");
        var clicks = 0;
        reader.Controller.LinkActivated += (_, _) => clicks++;
        (SKColor, SKColor) Colors() => (reader.Frame.Text.GetRun(0).Style.Color, reader.Frame.Text.GetRun(4).Style.Color);
        var plain = Colors().Item1;

        reader.Controller.Hover(new(45, 10));
        Colors().Should().Be((plain, SKColors.Red));
        reader.Controller.Press(new(new(45, 10)));
        Colors().Should().Be((plain, SKColors.Lime));
        reader.Controller.Release(new(45, 10));
        reader.Controller.Hover(null);
        (Colors(), clicks).Should().Be(((plain, plain), 1));
        reader.Controller.FocusFirst();
        Colors().Should().Be((SKColors.Black, plain));
    }

    [Fact]
    public void Without_a_rule_for_it_a_link_is_never_restyled()
    {
        var reader = new Reader("<style>.other:hover { color: red }</style><a href=a>one</a>");
        reader.Controller.Hover(new(5, 10));
        reader.Click(5, 10);
        reader.Controller.FocusFirst();
        reader.Restyles.Should().Be(0);
    }

    [Theory]
    [InlineData(5, "outer")]
    [InlineData(28, "inner")]
    [InlineData(45, null)]
    [InlineData(65, "picture")]
    public void The_innermost_title_is_the_tooltip(float x, string? tip)
    {
        var picture = $"<img title=picture src='{SampleImages.DataUrl(SampleImages.RedBlue(20, 10))}'>";
        new Reader($"<p title=outer>a <abbr title=inner>b</abbr> <b title=''>c</b> {picture}")
            .Controller.GetTooltip(new(x, 10)).Should().Be(tip);
    }

    [Fact]
    public void The_menu_copies_and_can_be_translated_and_changed()
    {
        var reader = new Reader("<a href='https://example.org/'>one</a> two");
        reader.Controller.Labels = new() { Copy = "Kopieren" };
        reader.Controller.GetMenu(new(55, 10)).Select(command => (command.Label, command.IsEnabled)).Should()
            .Equal(("Kopieren", false), ("Select all", true));

        reader.Controller.MenuOpening += (_, menu) => menu.Commands.Add(new("Share", () => reader.Copied.Add($"{menu.Link}!")));
        foreach (var command in reader.Controller.GetMenu(new(5, 10)).Reverse())
            command.Execute();
        reader.Copied.Should().Equal("https://example.org/!", "https://example.org/", "one two");
    }

    [Fact]
    public void A_block_of_code_under_the_pointer_has_a_button_that_copies_it()
    {
        var reader = new Reader("<p>before<pre>if a:\n  b</pre><p>after");
        reader.Pixel(175, 40).Should().Be(SKColors.White);
        reader.Controller.Hover(new(5, 30));
        reader.Pixel(175, 40).Should().NotBe(SKColors.White);
        reader.Controller.GetTooltip(new(180, 35)).Should().Be("Copy code");
        reader.Click(180, 35);
        reader.Copied.Should().Equal("if a:\n  b");
        reader.Controller.Hover(new(5, 10));
        reader.Pixel(175, 40).Should().Be(SKColors.White);
    }

    [Fact]
    public void A_finger_moves_either_end_of_its_selection_by_a_handle()
    {
        var reader = new Reader("<p>one two three four<p>five<p>six<p>seven");
        var menus = 0;
        reader.Controller.MenuRequested += (_, _) => menus++;
        reader.Click(95, 10, isTouch: true, count: 2);
        reader.Pixel(130, 26).Should().Be(reader.Controller.Overlay.Color);
        foreach (var (from, to) in new (SKPoint, SKPoint)[] { (new(132, 28), new(42, 48)), (new(80, 26), new(40, 26)) })
        {
            reader.Controller.Press(new(from) { IsTouch = true }).Should().BeTrue();
            reader.Controller.Drag(to);
            reader.Controller.Release(to);
        }

        (reader.Selected, menus).Should().Be(("two three four\nfive", 3));
        reader.Click(150, 70, isTouch: true);
        reader.Selected.Should().BeEmpty();
    }

    [Fact]
    public void Finding_marks_all_matches_and_goes_round_them()
    {
        var reader = new Reader("<p>a b<p>c d<p>A B");
        reader.Controller.Find("a b").Should().Be(2);
        var current = reader.Pixel(15, 10);
        var other = reader.Pixel(15, 50);
        new[] { current, other, SKColors.White }.Should().OnlyHaveUniqueItems();
        reader.Pixel(15, 30).Should().Be(SKColors.White);

        reader.Controller.FindNext();
        (reader.Pixel(15, 50), reader.Requests[^1].Area.Top).Should().Be((current, 40));
        reader.Append("<p>a b");
        (reader.Controller.Matches.Count, reader.Controller.MatchIndex).Should().Be((3, 1));
        reader.Controller.FindNext();
        reader.Controller.FindNext();
        reader.Controller.MatchIndex.Should().Be(0);
        reader.Controller.Find("");
        (reader.Controller.FindNext(), reader.Pixel(15, 10)).Should().Be((false, SKColors.White));
    }

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public void A_picture_plays_only_while_it_is_in_view_and_allowed(bool isGif)
    {
        var reader =
            new Reader($"<img width=20 height=20 src='{SampleImages.DataUrl(isGif ? Animations.Gif() : Animations.Webp())}'>");
        foreach (var color in new[] { SKColors.Red, SKColors.Lime, SKColors.Blue, SKColors.Red })
        {
            reader.Pixel(10, 10).Should().Be(color);
            reader.Wait(50);
        }

        reader.Controller.Viewport = SKRect.Create(0, 100, 200, 200);
        reader.HasTimer.Should().BeFalse();
        reader.Controller.Viewport = SKRect.Create(200, 200);
        reader.HasTimer.Should().BeTrue();
        reader.Controller.PlaysAnimations = false;
        (reader.HasTimer, reader.Pixel(10, 10)).Should().Be((false, SKColors.Red));
    }

    [Fact]
    public void A_picture_that_does_not_loop_stays_on_its_last_frame()
    {
        var reader = new Reader($"<img width=20 height=20 src='{SampleImages.DataUrl(Animations.Gif(loops: false))}'>");
        reader.Wait(500);
        (reader.HasTimer, reader.Pixel(10, 10)).Should().Be((false, SKColors.Blue));
    }

    [Fact]
    public void Pages_keep_the_readers_place_through_any_changes_of_size()
    {
        var text = Geometry.Text(string.Concat(Enumerable.Range(0, 300).Select(number => $"word{number} ")));
        var layouter = new TextLayouter(text, PinnedFonts.Collection);
        var controller = new TextController { Pages = new(layouter, new(200, 100)), PageIndex = 7 };
        var place = controller.Frame!.VisibleRange.Start;
        foreach (var size in new SKSize[] { new(330, 170), new(90, 60), new(510, 300), new(200, 100) })
        {
            controller.Pages = new(layouter, size);
            controller.Frame!.VisibleRange.Contains(place).Should().BeTrue();
        }
        (controller.PageIndex, controller.Position).Should().Be((7, place));
    }

    [Fact]
    public void Keys_the_wheel_a_swipe_a_link_and_a_search_turn_the_page()
    {
        var text = Geometry.Text("<p><a href=#d>a</a><p>b<p>c<p id=d>d<p>e");
        var controller = new TextController { Pages = new(new(text, PinnedFonts.Collection), new(200, 20)) };
        string After(Action input)
        {
            input();
            return controller.Frame!.Shown();
        }

        controller.PressKey(ViewKey.Left).Should().BeFalse();
        After(() => controller.Activate(controller.Frame!.GetLinks()[0])).Should().Be("d");
        After(() => controller.PressKey(ViewKey.End)).Should().Be("e");
        After(() => controller.Scroll(default, new(0, -50))).Should().Be("d");
        After(() => controller.Find("b")).Should().Be("b");
        controller.Press(new(new(150, 10)) { IsTouch = true });
        After(() => controller.Release(new(50, 15))).Should().Be("c");
    }
}
