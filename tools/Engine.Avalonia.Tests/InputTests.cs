using System.Text;
using Avalonia.Automation.Peers;
using Avalonia.Automation.Provider;
using Avalonia.Controls;
using Avalonia.Headless;
using Avalonia.Input;
using Avalonia.Input.Platform;
using SkiaSharp;

namespace Galley.Engine.Tests;

public class InputTests
{
    private const string Links =
        "go <a href='https://example.org/' title=Tip>one two three four five</a> or <a href='mailto:a@example.org'>mail</a>";

    [AvaloniaFact]
    public void A_link_shows_a_hand_and_its_title()
    {
        using var stage = new Stage(Links);
        stage.Window.MouseMove(new(40, 10));
        (stage.View.Cursor!.ToString(), ToolTip.GetTip(stage.View)).Should().Be(("Hand", "Tip"));
        stage.Window.MouseMove(new(5, 10));
        (stage.View.Cursor!.ToString(), ToolTip.GetTip(stage.View)).Should().Be(("Ibeam", null));
        stage.Window.MouseMove(new(100, 80));
        stage.View.Cursor.Should().BeNull();
    }

    [AvaloniaFact]
    public void A_pressed_link_is_lit_on_all_its_lines_and_opens_on_release()
    {
        using var stage = new Stage(Links);
        stage.Window.MouseDown(new(40, 10), MouseButton.Left);
        new[] { stage.Pixel(65, 5), stage.Pixel(45, 25) }.Should().NotContain(SKColors.White);
        stage.View.Opened.Should().BeEmpty();
        stage.Window.MouseUp(new(40, 10), MouseButton.Left);
        stage.View.Opened.Should().Equal("https://example.org/");
        stage.Pixel(65, 5).Should().Be(SKColors.White);
    }

    [AvaloniaFact]
    public void A_more_link_that_the_app_handles_shows_the_rest()
    {
        using var stage =
            new Stage(Links, view => (view.MaxLines, view.TruncationHtml) = (1, "… <a href='https://example.org/more'>more</a>"));
        stage.View.LinkClicked += (_, clicked) => (stage.View.MaxLines, clicked.Handled) =
            (0, clicked.Link.Url.EndsWith("more", StringComparison.Ordinal));
        stage.View.IsTruncated.Should().BeTrue();
        stage.Click(180, 10);
        (stage.View.IsTruncated, stage.View.Opened.Count).Should().Be((false, 0));
    }

    [AvaloniaFact]
    public void A_finger_near_a_small_link_follows_it()
    {
        using var stage = new Stage("<a href='tel:1'>1</a> call");
        stage.Window.TouchEnd(stage.Window.TouchBegin(new(20, 25)), new(20, 25));
        stage.View.Opened.Should().Equal("tel:1");
    }

    [AvaloniaFact]
    public async Task A_long_press_selects_a_word()
    {
        using var stage = new Stage("one two three");
        var finger = stage.Window.TouchBegin(new(55, 10));
        await Stage.Until(() => !stage.View.Selection.IsEmpty);
        stage.Window.TouchEnd(finger, new(55, 10));
        stage.View.SelectedText.Should().Be("two");
    }

    [AvaloniaFact]
    public void An_anchor_link_scrolls_its_target_to_the_top()
    {
        using var stage = new Stage("<p style='height:300px'><a href=#b>down</a><p id=b style='height:300px'><a href=#>up</a>");
        stage.Click(10, 10);
        stage.Scroller.Offset.Y.Should().Be(300);
        stage.Click(10, 10);
        stage.Scroller.Offset.Y.Should().Be(0);
    }

    [AvaloniaFact]
    public void A_click_does_not_scroll_a_view_that_is_partly_out_of_sight()
    {
        using var stage =
            new Stage("<p style='height:300px'>a", surround: view => new Border { Padding = new(0, 50), Child = view });
        stage.Click(5, 60);
        (stage.View.IsFocused, stage.Scroller.Offset.Y).Should().Be((true, 0));
    }

    [AvaloniaFact]
    public async Task A_dragged_selection_is_drawn_and_copied_as_text_and_html()
    {
        using var stage = new Stage("<p>one <b>two</b><p>three", view => view.Padding = new(10));
        stage.Drag(new(30, 20), new(40, 40));
        stage.Pixel(45, 15).Should().NotBe(SKColors.White);
        stage.Type(PhysicalKey.C, RawInputModifiers.Control);

        using var data = (await stage.Window.Clipboard!.TryGetDataAsync())!;
        (await data.TryGetTextAsync()).Should().Be($"e two{Environment.NewLine}thr");
        var html = await data.TryGetValueAsync(data.Formats.OfType<DataFormat<byte[]>>().Single());
        Encoding.UTF8.GetString(html!).Should().Contain(">two<").And.NotContain("three");
    }

    [AvaloniaFact]
    public void Clicks_and_keys_select()
    {
        using var stage = new Stage("<p>one two three<p>four");
        stage.DoubleClick(55, 10);
        stage.View.SelectedText.Should().Be("two");
        stage.Type(PhysicalKey.ArrowRight, RawInputModifiers.Shift | RawInputModifiers.Control);
        stage.View.SelectedText.Should().Be("two three");
        stage.Click(20, 30, RawInputModifiers.Shift);
        stage.View.SelectedText.Should().Be("two three\nfo");
        stage.Type(PhysicalKey.A, RawInputModifiers.Control);
        stage.View.SelectedText.Should().Be("one two three\nfour");
        stage.Type(PhysicalKey.Escape);
        stage.View.Selection.IsEmpty.Should().BeTrue();
    }

    [AvaloniaFact]
    public void Tab_reaches_each_link_and_then_the_next_control()
    {
        var before = new Button();
        var after = new Button();
        using var stage = new Stage(Links, surround: view => new StackPanel { Children = { before, view, after } });
        before.Focus();
        foreach (var key in new[] { PhysicalKey.Tab, PhysicalKey.Enter, PhysicalKey.Tab, PhysicalKey.Enter, PhysicalKey.Tab })
            stage.Type(key);
        after.IsFocused.Should().BeTrue();
        stage.Type(PhysicalKey.Tab, RawInputModifiers.Shift);
        stage.Type(PhysicalKey.Enter);
        stage.View.Opened.Should().Equal("https://example.org/", "mailto:a@example.org", "mailto:a@example.org");
    }

    [AvaloniaFact]
    public void Screen_readers_get_text_headings_links_and_pictures()
    {
        var picture = $"<img alt=Flag src='{SampleImages.DataUrl(SampleImages.RedBlue())}'>";
        using var stage = new Stage($"<h2 style='margin:0'>Title</h2><p>See <a href='tel:1'>this</a><p>{picture}");
        var document = ControlAutomationPeer.CreatePeerForElement(stage.View);
        document.GetProvider<IValueProvider>()!.Value.Should().Be("Title\nSee this");
        var parts = document.GetChildren();
        parts.Select(part => $"{part.GetAutomationControlType()} {part.GetHeadingLevel()} {part.GetName()}")
            .Should().Equal("Text 2 Title", "Text 0 See this", "Hyperlink 0 this", "Image 0 Flag");
        parts[2].GetBoundingRectangle().X.Should().BeApproximately(40, 0.1);
        parts[2].GetProvider<IInvokeProvider>()!.Invoke();
        stage.View.Opened.Should().Equal("tel:1");

        stage.View.Html = "new";
        stage.Window.UpdateLayout();
        document.GetChildren().Single().GetName().Should().Be("new");
    }
}
