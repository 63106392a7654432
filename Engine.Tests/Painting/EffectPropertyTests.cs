using Galley.Engine.Elements;
using Galley.Engine.Layout;
using SkiaSharp;

namespace Galley.Engine.Tests;

/// <summary>Seeded nests of effects with extreme values, through every output and query.</summary>
public sealed class EffectPropertyTests
{
    private static readonly string[] Numbers = ["0", "1", "-1", "0.5", "7", "45", "90", "180", "-30", "1e-30", "1e30", "99999"];

    private static readonly string[] Declarations =
    [
        "transform:matrix(@,@,@,@,@,@)", "transform:perspective(@px) rotate3d(@,@,@,@deg)", "transform:skew(@deg,@deg)",
        "scale:@ @ @", "rotate:y @deg", "translate:@% @px @px", "perspective:@px", "transform-style:preserve-3d",
        "transform-style:preserve-3d", "backface-visibility:hidden", "filter:blur(@px) contrast(@)", "opacity:.5",
        "filter:drop-shadow(@px @px @px)", "backdrop-filter:blur(@px)", "mix-blend-mode:difference", "overflow:hidden",
        "clip-path:ellipse(@% @px at @px @%)", "clip-path:inset(@px @% round @px)",
        "position:absolute;clip:rect(@px,@px,@px,@px)",
        "position:fixed", "position:relative;z-index:-1", "display:inline", "display:table-cell", "writing-mode:vertical-lr",
        "mask:radial-gradient(@px,red,#0000) exclude,linear-gradient(@deg,red,#0000) 0 0/@px @px luminance",
        "background:repeating-conic-gradient(red @deg,@%,blue @%) text",
        "background:repeating-radial-gradient(red @px,blue @px) fixed",
        "background:linear-gradient(@deg in oklch,red @px,blue @%)", "border-radius:@px;box-shadow:inset @px 0 @px,0 @px @px @px",
        "border-image:linear-gradient(red,blue) @ fill/@px/@ space round", "border:@px dotted",
        "text-emphasis:dot;text-shadow:1px 1px",
    ];

    public static TheoryData<int> Seeds => [.. Enumerable.Range(30, 30)];

    [Theory]
    [MemberData(nameof(Seeds))]
    public void Any_effects_can_be_drawn_exported_and_asked_about(int seed)
    {
        var html = Nest(new(seed), depth: 3);
        var options = new LayoutOptions { Limits = new() { MaxEffectPixels = 100_000 } };
        var layouter = new TextLayouter(AttributedString.FromHtml(html), PinnedFonts.Collection, options);
        var frame = layouter.Layout(Painted.Size);
        using var surface = SKSurface.Create(new SKImageInfo(Painted.Size, Painted.Size));

        frame.Draw(surface.Canvas);

        surface.Canvas.SaveCount.Should().Be(1);
        frame.ToSvg(new() { Height = Painted.Size }).Should().NotMatchRegex("[ (\"]NaN");
        layouter.ToPdf(new() { Paper = new(100, 200), Margin = new(0) }).Should().NotBeEmpty();
        frame.Lines.SelectMany(line => line.Runs).Sum(run => run.Text.Count('x'.Equals)).Should()
            .Be(html.Split(">x<").Length - 1);
        frame.HitTest(new(20, 20)).Position.Index.Should().BeInRange(0, frame.Text.Length);
        frame.GetLinks().SelectMany(link => link.Rectangles).Concat(frame.GetRectangles(new(0, frame.Text.Length)))
            .Should().NotContain(area => !float.IsFinite(area.Width + area.Height));
    }

    private static string Nest(Random random, int depth)
    {
        var parts = string.Join(';', random.GetItems(Declarations, 3)).Split('@');
        var style = parts[0] + string.Concat(parts.Skip(1).Select(part => Numbers[random.Next(Numbers.Length)] + part));
        var children = depth == 0 ? "" : Nest(random, depth - 1) + Nest(random, depth - 1);
        return $"<div style='background:#0f08;{style}'><a href='https://example.com/'>x</a>{children}</div>";
    }
}
