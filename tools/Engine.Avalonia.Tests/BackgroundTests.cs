using Avalonia.Controls;
using Avalonia.Threading;
using Galley.Engine.Controls;
using SkiaSharp;

namespace Galley.Engine.Tests;

public class BackgroundTests
{
    private static readonly string Book = string.Concat(Enumerable.Repeat("<p>a line of the book", 3000));

    [AvaloniaFact]
    public async Task A_long_text_is_read_off_the_ui_thread_and_shows_its_first_screen_first()
    {
        var lineCounts = new List<int>();
        var wasOnUiThread = false;
        var dispatcher = Dispatcher.UIThread;
        using var stage = new Stage(null);
        stage.View.PropertyChanged += (_, change) =>
            lineCounts.AddRange(change.NewValue is Layout.TextFrame frame ? [frame.Lines.Count] : []);
        stage.View.Options = stage.View.Options! with { OnElement = _ => wasOnUiThread |= dispatcher.CheckAccess() };
        stage.View.Html = Book;
        stage.Window.UpdateLayout();
        stage.View.IsLoading.Should().BeTrue();

        stage.View.LayoutUpdated += (_, _) => stage.View.IsTruncated.Should().BeFalse();
        await Stage.Until(() => !stage.View.IsLoading);
        lineCounts.Should().Equal(100, 3000);
        (wasOnUiThread, stage.View.Bounds.Height).Should().Be((false, 60_000));
    }

    [AvaloniaFact]
    public async Task An_anchor_is_scrolled_to_once_it_is_laid_out()
    {
        using var stage = new Stage(Book + "<p id=end style='height:500px;background:red'>");
        stage.View.ScrollToAnchor("end");
        await Stage.Until(() => stage.Scroller.Offset.Y > 0);
        (stage.Scroller.Offset.Y, stage.Pixel(50, 0)).Should().Be((60_000, SKColors.Red));
    }

    [AvaloniaFact]
    public async Task Only_what_is_in_view_is_drawn()
    {
        var (first, last) = (new CountingRenderer(), new CountingRenderer());
        using var stage = new Stage($"<div id=a />{Book}<p><div />", view =>
            view.Options = view.Options! with { Renderer = attributes => attributes.Count > 0 ? first : last });
        await Stage.Until(() => !stage.View.IsLoading);
        stage.Capture().Dispose();
        (first.Draws > 0, last.Draws).Should().Be((true, 0));

        first.Draws = 0;
        stage.Scroller.ScrollToEnd();
        stage.Capture().Dispose();
        (first.Draws, last.Draws > 0).Should().Be((0, true));
    }

    [AvaloniaFact]
    public async Task The_latest_text_and_width_win()
    {
        using var stage = new Stage(Book);
        stage.View.Html = Book + "<p>more";
        stage.Window.UpdateLayout();
        stage.View.Width = 190;
        await Stage.Until(() => !stage.View.IsLoading);
        (stage.View.Frame!.Width, stage.View.Frame.Lines.Count).Should().Be((190, 3001));
    }

    [AvaloniaFact]
    public async Task A_long_text_that_is_offered_any_width_takes_its_own()
    {
        using var stage = new Stage(Book, surround: view => new Canvas { Children = { view } });
        await Stage.Until(() => !stage.View.IsLoading);
        stage.View.Bounds.Size.Should().Be(new Avalonia.Size(180, 60_000));
    }

    [AvaloniaTheory]
    [InlineData("<img src='https://example.org/a.png'>")]
    [InlineData("<p style='height:20px;background:url(https://example.org/a.png)'>")]
    public async Task A_remote_picture_comes_later_into_the_same_text(string html)
    {
        var loader = new HeldLoader();
        using var stage = new Stage(html, view => view.Options = view.Options! with { ResourceLoader = loader });
        var before = stage.View.Frame!;
        stage.Pixel(5, 10).Should().NotBe(SKColors.Red);

        loader.Answer.SetResult(SampleImages.RedBlue());
        await Stage.Until(() => stage.View.Frame != before);
        stage.View.Frame!.Text.Should().BeSameAs(before.Text);
        (stage.Pixel(5, 10), stage.Pixel(35, 10)).Should().Be((SKColors.Red, SKColors.Blue));
    }

    [AvaloniaFact]
    public async Task A_new_width_restyles_the_text_and_keeps_its_pictures()
    {
        var loader = new HeldLoader();
        loader.Answer.SetResult(SampleImages.RedBlue());
        using var stage = new Stage(
            "<style>@media (width < 150px) { b { display: none } }</style><img src='https://example.org/a.png'><b>wide</b>",
            view => view.Options = view.Options! with { ResourceLoader = loader });
        await Stage.Until(() => stage.Pixel(5, 10) == SKColors.Red);
        var picture = stage.View.Frame!.Text.FindImages().Single();

        stage.View.Width = 100;
        stage.Window.UpdateLayout();
        stage.View.Frame!.Text.Text.Should().NotContain("wide");
        stage.View.Frame.Text.FindImages().Single().Should().BeSameAs(picture);
    }

    [AvaloniaFact]
    public async Task A_long_text_comes_to_rest_in_a_parent_that_tries_two_widths()
    {
        using var stage = new Stage(
            "<style>@media (width < 150px) {}</style>" + Book, surround: view => new Fitter { Child = view });
        await Stage.Until(() => !stage.View.IsLoading);
        var frame = stage.View.Frame;

        ((Control)stage.View.Parent!).InvalidateMeasure();
        stage.Window.UpdateLayout();
        stage.View.IsLoading.Should().BeFalse();
        stage.View.Frame.Should().BeSameAs(frame);
    }

    [AvaloniaFact]
    public async Task The_ui_thread_does_not_wait_for_a_linked_sheet()
    {
        var loader = new HeldLoader();
        using var stage = new Stage(
            "<link rel=stylesheet href='https://example.org/a.css'>a", view => view.Options = new() { ResourceLoader = loader });
        stage.View.IsLoading.Should().BeTrue();
        loader.Answer.SetResult("body { color: red }"u8.ToArray());
        await Stage.Until(() => !stage.View.IsLoading);
        stage.View.Frame!.Lines[0].Runs[0].Style.Color.Should().Be(SKColors.Red);
    }

    [AvaloniaFact]
    public async Task A_control_in_a_long_text_is_made_on_the_ui_thread()
    {
        Button? button = null;
        using var stage = new Stage("<div />" + Book, view => view.Options = view.Options! with
        {
            Renderer = _ => new ControlAttachment(() => button = new() { Width = 40, Height = 30 }),
        });
        await Stage.Until(() => !stage.View.IsLoading);
        button!.Bounds.Should().Be(new Avalonia.Rect(0, 0, 40, 30));
    }

    /// <summary>Measures as WPF's scroll viewer does: without its bar, and then with it.</summary>
    private sealed class Fitter : Decorator
    {
        protected override Avalonia.Size MeasureOverride(Avalonia.Size availableSize)
        {
            Child!.Measure(availableSize);
            Child.Measure(availableSize.WithWidth(100));
            return Child.DesiredSize;
        }

        protected override Avalonia.Size ArrangeOverride(Avalonia.Size finalSize)
        {
            Child!.Arrange(new(finalSize.WithWidth(100)));
            return finalSize;
        }
    }

    private sealed class HeldLoader : IResourceLoader
    {
        public TaskCompletionSource<byte[]?> Answer { get; } = new(TaskCreationOptions.RunContinuationsAsynchronously);

        public Task<byte[]?> LoadAsync(string url, ResourceKind kind, CancellationToken cancellationToken) => Answer.Task;
    }

    private sealed class CountingRenderer : IAttachmentRenderer
    {
        public int Draws { get; set; }

        public SKSize Size => new(10, 10);

        public void Draw(SKCanvas canvas, SKRect bounds) => Draws++;
    }
}
