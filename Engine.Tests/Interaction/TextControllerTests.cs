using Galley.Engine.Layout;
using SkiaSharp;

namespace Galley.Engine.Tests;

public class TextControllerTests
{
    private const string Prose = "<p>one two three four<p>five six";
    private const string Links = "<a href='https://example.org/'>one two three</a> x <a href=#end>y</a><p id=end>end";

    [Theory]
    [InlineData(1, "wo thr")]
    [InlineData(2, "two three")]
    [InlineData(3, "one two three four")]
    public void Dragging_selects_by_the_unit_that_was_clicked_in_either_direction(int clicks, string expected)
    {
        SKPoint[] ends = [new(51, 10), new(31, 30)];
        foreach (var (from, to) in ends.Zip(ends.Reverse()))
        {
            var controller = ControllerOf(Prose);
            controller.Press(new(from) { ClickCount = clicks });
            controller.Drag(to);
            controller.Release(to);
            controller.Drag(new(90, 50));
            controller.GetSelectedText().ToPlainText().Should().Be(expected);
        }
    }

    [Fact]
    public void A_double_click_on_the_last_letter_selects_its_word()
    {
        var controller = ControllerOf(Prose);
        controller.Press(new(new(28, 10)) { ClickCount = 2 });
        controller.GetSelectedText().Text.Should().Be("one");
    }

    [Fact]
    public void A_click_with_shift_extends_the_selection()
    {
        var controller = ControllerOf(Prose);
        Click(controller, 40, 10);
        controller.Press(new(new(40, 50)) { Extends = true });
        controller.GetSelectedText().ToPlainText().Should().Be("two three four\nfive");
    }

    [Theory]
    [InlineData("r", CaretMove.Right)]
    [InlineData("h", CaretMove.Left)]
    [InlineData("ree four", CaretMove.WordRight, CaretMove.WordRight)]
    [InlineData("two th", CaretMove.WordLeft, CaretMove.WordLeft)]
    [InlineData("e two th", CaretMove.Up)]
    [InlineData("ree four\nfi", CaretMove.Down)]
    [InlineData("", CaretMove.Down, CaretMove.Up)]
    [InlineData("one two th", CaretMove.Up, CaretMove.Up)]
    [InlineData("th", CaretMove.LineStart)]
    [InlineData("ree four", CaretMove.LineEnd)]
    [InlineData("one two th", CaretMove.TextStart, CaretMove.Left)]
    [InlineData("ree four\nfive six", CaretMove.TextEnd, CaretMove.Right)]
    public void Keys_extend_the_selection(string expected, params CaretMove[] moves)
    {
        var controller = ControllerOf(Prose);
        Click(controller, 20, 30);
        Array.ForEach(moves, controller.ExtendSelection);
        controller.GetSelectedText().ToPlainText().Should().Be(expected);
    }

    [Fact]
    public void Left_is_forward_in_a_right_to_left_paragraph()
    {
        var controller = ControllerOf("<p dir=rtl>שָׁלום");
        controller.ExtendSelection(CaretMove.Left);
        controller.GetSelectedText().Text.Should().Be("שָׁ");
    }

    [Fact]
    public void A_link_is_pressed_whole_and_opened_on_release()
    {
        var controller = ControllerOf(Links);
        var opened = new List<Uri>();
        controller.OpenRequested += (_, address) => opened.Add(address);
        controller.Press(new(new(5, 10)));
        controller.Overlay.PressedLink!.Rectangles.Should().HaveCount(2);
        opened.Should().BeEmpty();
        controller.Release(new(7, 11));
        opened.Should().Equal(new Uri("https://example.org/"));
        controller.Overlay.PressedLink.Should().BeNull();
    }

    [Theory]
    [InlineData("mailto:a@example.org", true)]
    [InlineData("tel:+100", true)]
    [InlineData("HTTP://example.org", true)]
    [InlineData("file:///notes.txt", false)]
    [InlineData("/notes.txt", false)]
    [InlineData("javascript:void(0)", false)]
    [InlineData("app:settings", false)]
    public void Only_links_of_the_web_mail_and_phone_are_opened(string url, bool isOpened)
    {
        var controller = ControllerOf($"<a href='{url}'>link</a>");
        var opened = false;
        controller.OpenRequested += (_, _) => opened = true;
        Click(controller, 5, 10);
        opened.Should().Be(isOpened);
    }

    [Fact]
    public void A_handled_link_is_not_followed()
    {
        var controller = ControllerOf(Links);
        using var events = controller.Monitor();
        controller.LinkActivated += (_, activated) => activated.Handled = true;
        Click(controller, 5, 10);
        events.Should().Raise(nameof(controller.LinkActivated));
        events.Should().NotRaise(nameof(controller.OpenRequested));
    }

    [Theory]
    [InlineData(false, "one two")]
    [InlineData(true, "")]
    public void Dragging_from_a_link_does_not_follow_it_and_only_a_mouse_selects(bool isTouch, string selected)
    {
        var controller = ControllerOf(Links);
        using var events = controller.Monitor();
        controller.Press(new(new(1, 10)) { IsTouch = isTouch });
        controller.Drag(new(69, 10));
        controller.Release(new(69, 10));
        events.Should().NotRaise(nameof(controller.LinkActivated));
        controller.GetSelectedText().Text.Should().Be(selected);
    }

    [Fact]
    public void A_finger_beside_an_anchor_link_scrolls_to_the_anchor()
    {
        var controller = ControllerOf(Links);
        var requests = new List<ScrollRequest>();
        controller.ScrollRequested += (_, request) => requests.Add(request);
        controller.Press(new(new(99, 45)) { IsTouch = true });
        controller.Release(new(99, 45));
        requests.Should().Equal(new ScrollRequest(new(0, 40, 0, 40), GoesToTop: true));
    }

    [Fact]
    public void The_keyboard_visits_each_link_and_then_leaves()
    {
        var controller = ControllerOf(Links);
        string? Step(bool backwards) => controller.FocusNextLink(backwards) ? controller.FocusedLink!.Link.Url : null;
        new[] { Step(false), Step(false), Step(true), Step(true) }.Should()
            .Equal("https://example.org/", "#end", "https://example.org/", null);
    }

    [Fact]
    public void Without_selection_only_links_take_the_pointer()
    {
        var controller = ControllerOf(Links);
        controller.GetPointerShape(new(5, 50)).Should().Be(PointerShape.Text);
        controller.IsSelectionEnabled = false;
        (controller.GetPointerShape(new(5, 50)), controller.GetPointerShape(new(5, 10)))
            .Should().Be((PointerShape.Arrow, PointerShape.Hand));
        controller.Press(new(new(5, 50)) { ClickCount = 2 }).Should().BeFalse();
        controller.Selection.IsEmpty.Should().BeTrue();
    }

    [Fact]
    public void Selection_and_focus_outlast_a_new_width_but_not_new_text()
    {
        var controller = ControllerOf(Links);
        controller.Select(new(1, 4));
        controller.FocusFirstLink();
        controller.Frame = Geometry.Frame(Links, 500);
        (controller.Selection, controller.FocusedLink!.Rectangles.Count).Should().Be((new TextRange(1, 4), 1));
        controller.Frame = Geometry.Frame("x");
        controller.Overlay.Should().Be(new FrameOverlay());
    }

    [Fact]
    public void The_overlay_tints_the_selection_only()
    {
        var controller = ControllerOf(Prose);
        controller.Select(new(4, 3));
        using var bitmap = new SKBitmap(100, 60);
        using var canvas = new SKCanvas(bitmap);
        canvas.Clear();
        controller.Overlay.Draw(canvas, controller.Frame!);
        bitmap.GetPixel(50, 10).Alpha.Should().BeInRange(60, 100);
        bitmap.GetPixel(30, 10).Alpha.Should().Be(0);
    }

    private static TextController ControllerOf(string html) => new() { Frame = Geometry.Frame(html, 101) };

    private static void Click(TextController controller, float x, float y)
    {
        controller.Press(new(new(x, y)));
        controller.Release(new(x, y));
    }
}
