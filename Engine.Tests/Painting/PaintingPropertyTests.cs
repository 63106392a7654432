using CsCheck;
using SkiaSharp;

namespace Galley.Engine.Tests;

public sealed class PaintingPropertyTests
{
    private static readonly Gen<string> Size =
        Gen.OneOf("0", "0.01px", "1px", "3px", "7.5px", "-4px", "50%", "400%", "9e9px");

    private static readonly Gen<string> Pattern =
        Gen.OneOf("solid", "dotted", "dashed", "double", "groove", "inset", "wavy");

    private static readonly Gen<string> Declaration = Gen.Select(
        Gen.OneOf(
            "width: A; height: B",
            "padding: A B",
            "font-size: A",
            "border: A P red",
            "border-left: A P #00f8",
            "border-radius: A B / B A",
            "box-shadow: A B A B red",
            "box-shadow: inset B A A B",
            "text-shadow: A B A",
            "text-decoration: underline line-through P A",
            "background: linear-gradient(to top left, red A, #0000 B) A B / B A round space",
            "background: repeating-linear-gradient(red A, blue B) 0 0 / A",
            "background: radial-gradient(A B at B A, red A, blue B)",
            "background: repeating-radial-gradient(circle closest-side at A B, red A, #0f08 B)",
            "overflow: hidden; opacity: .5",
            "position: absolute; inset: A B"),
        Size,
        Size,
        Pattern,
        (template, a, b, pattern) => template.Replace("A", a).Replace("B", b).Replace("P", pattern));

    [Fact]
    public void Any_sizes_draw_without_a_fault_and_leave_the_canvas_as_it_was()
    {
        var styles = Declaration.Array[1, 5].Select(style => string.Join(';', style)).Array[2];
        var random = new PCG(stream: 1, seed: 1);

        for (var round = 0; round < 400; round++)
        {
            var chosen = styles.Generate(random, null, out _);
            FluentActions.Invoking(() => Draw(chosen)).Should().NotThrow(string.Join(" | ", chosen));
        }
    }

    private static void Draw(string[] styles) => Painted.Pixels(canvas =>
    {
        Painted.Frame($"<li style='{styles[0]}'>gy <span style='{styles[1]}'>jp q</span>").Draw(canvas);
        (canvas.SaveCount, canvas.TotalMatrix).Should().Be((1, SKMatrix.Identity));
    });
}
