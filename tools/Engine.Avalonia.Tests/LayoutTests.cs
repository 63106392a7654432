using Avalonia;
using Avalonia.Controls;
using Avalonia.Headless;
using Avalonia.Layout;
using Avalonia.Media;
using Avalonia.Styling;
using Galley.Engine.Controls;
using SkiaSharp;

namespace Galley.Engine.Tests;

public class LayoutTests
{
    [AvaloniaFact]
    public void It_is_as_large_as_its_text_and_padding()
    {
        using var stage = new Stage("one two", view => (view.Padding, view.HorizontalAlignment, view.VerticalAlignment) =
            (new(5), HorizontalAlignment.Left, VerticalAlignment.Top));
        stage.View.Bounds.Size.Should().Be(new Size(80, 30));
        stage.View.Html = "one two three four five";
        stage.Window.UpdateLayout();
        stage.View.Bounds.Size.Should().Be(new Size(201, 50));
    }

    [AvaloniaFact]
    public void Its_height_is_that_of_the_width_that_it_is_given()
    {
        const string square = "<p>abcde<div style='aspect-ratio:1'></div>";
        using var stage = new Stage(
            square, surround: view => new StackPanel { HorizontalAlignment = HorizontalAlignment.Left, Children = { view } });
        stage.View.Bounds.Size.Should().Be(new Size(50, 70));
    }

    [AvaloniaFact]
    public void Offered_any_width_it_does_not_wrap()
    {
        using var stage = new Stage("one two three four five six", surround: view => new Canvas { Children = { view } });
        stage.View.Bounds.Size.Should().Be(new Size(270, 20));
    }

    [AvaloniaFact]
    public void It_shows_markdown_and_attributed_text()
    {
        using var stage = new Stage(null, view => view.Markdown = "a **b**");
        stage.View.Frame!.Lines[0].Runs[^1].Style.Font.Weight.Should().BeGreaterThan(500);
        stage.View.Text = new("plain");
        stage.Window.UpdateLayout();
        stage.View.Frame!.Text.Should().BeSameAs(stage.View.Text);
    }

    [AvaloniaFact]
    public void Font_colour_and_theme_come_from_the_parent()
    {
        using var stage =
            new Stage("<style>@media (prefers-color-scheme: dark) { b { color: red } }</style>a<b>b</b><a href=x>c</a>");
        stage.View.Frame!.Lines[0].Runs[0].FontFamily.Should().Be("Liberation Mono");
        stage.Window.RequestedThemeVariant = ThemeVariant.Dark;
        stage.Window.FontSize = 30;
        stage.Window.UpdateLayout();
        var runs = stage.View.Frame!.Lines[0].Runs;
        (runs[0].Style.Color, runs[0].FontSize, runs[1].Style.Color).Should().Be((SKColors.White, 30, SKColors.Red));
        runs[2].Style.Color.Green.Should().BeGreaterThan(150, "a link must be light on a dark ground");
    }

    [AvaloniaFact]
    public void A_new_width_keeps_the_text_unless_its_styles_ask_about_the_width()
    {
        using var plain = new Stage("a");
        var text = plain.View.Frame!.Text;
        plain.View.Width = 100;
        plain.Window.UpdateLayout();
        (plain.View.Frame!.Text, plain.View.Frame.Width).Should().Be((text, 100));

        using var responsive = new Stage("<style>@media (max-width: 150px) { b { display: none } }</style>a<b>b</b>");
        responsive.View.Frame!.Text.ToPlainText().Should().Be("ab");
        responsive.View.Width = 100;
        responsive.Window.UpdateLayout();
        responsive.View.Frame!.Text.ToPlainText().Should().Be("a");
    }

    [AvaloniaFact]
    public void On_a_dense_screen_it_draws_device_pixels()
    {
        using var stage = new Stage("<div style='height:10px;background:linear-gradient(90deg,red 10.5px,blue 0)'></div>");
        stage.Window.SetRenderScaling(2);
        (stage.Pixel(20, 19), stage.Pixel(21, 19), stage.Pixel(21, 20))
            .Should().Be((SKColors.Red, SKColors.Blue, SKColors.White));
    }

    [AvaloniaFact]
    public void A_right_to_left_parent_does_not_mirror_it()
    {
        using var stage = new Stage("<div style='width:20px;height:20px;background:red'></div>");
        stage.Window.FlowDirection = FlowDirection.RightToLeft;
        stage.Pixel(5, 5).Should().Be(SKColors.Red);
    }

    [AvaloniaFact]
    public void The_ground_of_the_document_fills_the_view()
    {
        using var stage = new Stage("<body style='background:red'>a", view => view.Padding = new(10));
        new[] { stage.Pixel(2, 2), stage.Pixel(100, 90) }.Should().AllBeEquivalentTo(SKColors.Red);
    }

    [AvaloniaFact]
    public void The_debug_switch_outlines_lines()
    {
        using var stage = new Stage("a&nbsp;b");
        stage.Pixel(15, 0).Should().Be(SKColors.White);
        stage.View.ShowsOutlines = true;
        stage.Pixel(15, 0).Should().NotBe(SKColors.White);
    }

    [AvaloniaFact]
    public void A_control_in_the_text_has_its_own_size_and_takes_its_own_clicks()
    {
        var button = new Button { Width = 40, Height = 30 };
        var clicks = 0;
        button.Click += (_, _) => clicks++;
        using var stage = new Stage(
            "ab<div />cd", view => view.Options = view.Options! with { Renderer = _ => new ControlAttachment(() => button) });
        button.Bounds.Should().Be(new Rect(20, 0, 40, 30));
        stage.Click(30, 10);
        clicks.Should().Be(1);

        button.Width = 60;
        stage.Window.UpdateLayout();
        stage.View.Frame!.Lines[0].Runs[^1].Bounds.Left.Should().BeApproximately(80, 0.1f);
        stage.View.Html = "gone";
        stage.Window.UpdateLayout();
        button.Parent.Should().BeNull();
    }

    [AvaloniaFact]
    public void A_control_can_cover_a_video_and_goes_when_that_is_cut_off()
    {
        var player = new Border { Background = Brushes.Red };
        using var stage = new Stage("a<br><video width=50 height=30></video>", view => view.ControlFactory = _ => player);
        player.Bounds.Should().Be(new Rect(0, 20, 50, 30));
        stage.View.MaxLines = 1;
        stage.Pixel(25, 30).Should().Be(SKColors.White);
    }

    [AvaloniaFact]
    public void Content_past_a_limit_shows_why()
    {
        using var stage = new Stage("<p>too long", view => view.Options = new() { Limits = new() { MaxInputSize = 4 } });
        stage.View.Error.Should().BeOfType<LimitExceededException>();
        stage.View.Frame!.Text.ToPlainText().Should().Be(stage.View.Error!.Message);
    }
}
