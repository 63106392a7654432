using Avalonia;
using Avalonia.Controls;
using Avalonia.Headless;
using Avalonia.Input;
using Avalonia.Input.Platform;
using Avalonia.Interactivity;
using Avalonia.Threading;
using Avalonia.VisualTree;
using Galley.Engine.Controls;
using Galley.Engine.Mail;
using SkiaSharp;

namespace Galley.Engine.Tests;

public class LiveViewTests
{
    private const string Tall = "<div style='overflow:auto;height:40px'><p>one<p>two<p>three</div><p style='height:500px'>after";

    [AvaloniaFact]
    public void Appending_keeps_the_selection_and_the_hosted_controls()
    {
        var made = 0;
        using var stage = new Stage(
            "<p>one <video width=20 height=20></video>", view => view.ControlFactory = _ => new Button { Tag = ++made });
        stage.View.Select(new(0, 3));
        foreach (var letter in " two<p>three")
        {
            stage.View.Append($"{letter}");
            stage.Window.UpdateLayout();
        }

        (stage.View.SelectedText, made, stage.View.Bounds.Height).Should().Be(("one", 1, 100));
        stage.View.Frame!.Text.Text.Should().EndWith("two\nthree\n");
        stage.View.GetVisualChildren().Single().Bounds.X.Should().Be(40);
    }

    [AvaloniaFact]
    public void Unfinished_markup_shows_only_when_the_stream_has_ended()
    {
        using var stage = new Stage(null, view => view.IsStreaming = true);
        stage.View.Append("Some **bo");
        stage.Window.UpdateLayout();
        stage.View.Frame!.Text.Text.Should().Be("Some bo\n");
        stage.View.IsStreaming = false;
        stage.Window.UpdateLayout();
        stage.View.Frame!.Text.Text.Should().Be("Some **bo\n");
    }

    [AvaloniaFact]
    public async Task A_long_text_grows_in_the_background_and_never_leaves_the_screen()
    {
        using var stage = new Stage(string.Concat(Enumerable.Repeat("<p>a line of the book", 3000)));
        await Stage.Until(() => !stage.View.IsLoading);
        stage.View.Select(new(2, 4));
        foreach (var chunk in new[] { "<p>t", "he ", "end" })
        {
            stage.View.Append(chunk);
            stage.Window.UpdateLayout();
            stage.View.Frame.Should().NotBeNull();
        }

        await Stage.Until(() => !stage.View.IsLoading);
        stage.View.Frame!.Text.Text.Should().EndWith("book\nthe end\n");
        stage.View.SelectedText.Should().Be("line");
    }

    [AvaloniaFact]
    public void A_chunk_past_a_limit_leaves_the_text_so_far()
    {
        using var stage = new Stage("one", view => view.Options = new() { Limits = new() { MaxInputSize = 5 } });
        stage.View.Append(" two");
        stage.Window.UpdateLayout();
        (stage.View.Frame!.Text.Text, stage.View.Error).Should().Match<(string Text, GalleyException? Error)>(
            shown => shown.Text == "one\n" && shown.Error is LimitExceededException);
    }

    [AvaloniaFact]
    public void The_wheel_scrolls_a_box_and_then_the_page()
    {
        using var stage = new Stage(Tall);
        stage.Window.MouseWheel(new(50, 10), new(0, -1));
        (stage.View.Frame!.GetCaret(new(0))!.Value.Top, stage.Scroller.Offset.Y).Should().Be((-20, 30));
        stage.Window.MouseWheel(new(50, 5), new(0, -1));
        stage.Scroller.Offset.Y.Should().Be(80);
    }

    [AvaloniaFact]
    public void Details_open_and_a_link_is_restyled_under_the_mouse()
    {
        using var stage =
            new Stage("<style>a:hover { background: red }</style><details><summary>More</summary><a href=x>a b</a></details>");
        stage.Click(100, 10);
        stage.Pixel(15, 25).Should().NotBe(SKColors.Red);
        stage.Window.MouseMove(new(5, 30));
        stage.Pixel(15, 25).Should().Be(SKColors.Red);
    }

    [AvaloniaFact]
    public async Task Details_open_and_a_link_is_restyled_in_a_mail()
    {
        var message = "MIME-Version: 1.0\nSubject: Hi\nContent-Type: text/html\n\n"u8
            + "<style>a:hover { color: red }</style><details><summary>More</summary><a href=x>link</a></details>"u8;
        var mail = MarkupDocument.Load(message, new() { Format = MarkupFormat.Mail, Readers = [new MailReader()] });
        using var stage = new Stage(null, view => view.Document = mail);
        stage.Window.Height = 300;
        await Stage.Until(() => Find("More") is not null && !stage.View.IsLoading);

        stage.Click(PlaceOf("More").X, PlaceOf("More").Y);
        await Stage.Until(() => Find("link") is not null);
        stage.Window.MouseMove(PlaceOf("link"));
        await Stage.Until(() => stage.View.Frame!.Text.GetRun(Find("link")!.Value).Style.Color == SKColors.Red);
        stage.View.Invoking(view => view.Append("more")).Should().Throw<InvalidOperationException>();

        int? Find(string word) => stage.View.Frame?.FindText(word).Select(match => (int?)match.Start).FirstOrDefault();
        Point PlaceOf(string word) =>
            stage.View.Frame!.GetCaret(new(Find(word)!.Value + 1))!.Value is var caret ? new(caret.MidX, caret.MidY) : default;
    }

    [AvaloniaFact]
    public void In_a_paged_view_the_viewport_is_as_tall_as_the_page()
    {
        var view = new PagedView { Html = "<div style='height:80vh'>cover</div>", Fonts = PinnedFonts.Collection };
        var window = new Window { Width = 200, Height = 100, Content = view };
        window.Show();
        view.PageCount.Should().Be(1);
        window.Close();
    }

    [AvaloniaFact]
    public async Task The_context_menu_copies_a_link()
    {
        using var stage =
            new Stage("<a href='https://example.org/'>one</a>", view => view.Labels = new() { CopyLink = "Copier le lien" });
        RightClick(stage);
        var item = stage.Window.GetVisualDescendants().OfType<MenuItem>().Single(item => Equals(item.Header, "Copier le lien"));
        item.RaiseEvent(new RoutedEventArgs(MenuItem.ClickEvent));
        (await stage.Window.Clipboard!.TryGetTextAsync()).Should().Be("https://example.org/");
    }

    [AvaloniaFact]
    public void A_menu_of_the_app_around_the_view_wins()
    {
        using var stage =
            new Stage("one", surround: view => new Border { Child = view, ContextMenu = new() { Items = { "Own" } } });
        RightClick(stage);
        stage.Window.GetVisualDescendants().OfType<MenuItem>().Select(item => item.Header).Should().Equal("Own");
    }

    [AvaloniaFact]
    public async Task A_picture_plays_in_the_window()
    {
        using var stage = new Stage($"<img width=20 height=20 src='{SampleImages.DataUrl(Animations.Gif(loops: false))}'>");
        await Stage.Until(() => stage.Pixel(10, 10) == SKColors.Blue);
        stage.View.PlaysAnimations = false;
        stage.Pixel(10, 10).Should().Be(SKColors.Red);
    }

    [AvaloniaFact]
    public void A_paged_view_opens_at_a_bookmark_and_keeps_it_through_a_change_of_font()
    {
        var view = new PagedView
        {
            Html = string.Concat(Enumerable.Range(0, 300).Select(number => $"word{number} ")),
            Fonts = PinnedFonts.Collection,
            Position = 1000,
        };
        var window = new Window { Width = 200, Height = 100, Content = view };
        window.Show();
        var counts = new List<int>();
        foreach (var size in new[] { 14, 30, 9 })
        {
            view.FontSize = size;
            window.UpdateLayout();
            view.Frame!.VisibleRange.Contains(1000).Should().BeTrue();
            counts.Add(view.PageCount);
        }

        counts.Should().OnlyHaveUniqueItems();
        var index = view.PageIndex;
        view.Focus();
        window.KeyPressQwerty(PhysicalKey.PageDown, default);
        (view.PageIndex, view.Position).Should().Be((index + 1, view.Frame!.VisibleRange.Start));
        window.Close();
    }

    [AvaloniaFact]
    public async Task A_document_in_pages_keeps_its_bookmark_through_a_change_of_size()
    {
        var html = string.Concat(Enumerable.Range(0, 300).Select(number => $"word{number} "));
        var view = new PagedView { Document = MarkupDocument.ParseHtml(html), Fonts = PinnedFonts.Collection, Position = 1000 };
        var window = new Window { Width = 200, Height = 100, Content = view };
        window.Show();
        foreach (var width in new[] { 200, 120 })
        {
            view.Width = width;
            await Stage.Until(() => !view.IsLoading && view.Frame?.Width == width);
            view.Frame!.VisibleRange.Contains(1000).Should().BeTrue();
        }

        window.Close();
    }

    private static void RightClick(Stage stage)
    {
        stage.Window.MouseDown(new Point(5, 10), MouseButton.Right);
        stage.Window.MouseUp(new Point(5, 10), MouseButton.Right);
        Dispatcher.UIThread.RunJobs();
    }
}
