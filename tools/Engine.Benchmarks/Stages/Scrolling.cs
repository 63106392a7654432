using Galley.Engine.Layout;
using SkiaSharp;

namespace Galley.Engine.Benchmarks;

/// <summary>Drawing a screen at the end of the book against one at its start.</summary>
public class Scrolling
{
    private const int ScreenHeight = 1000;

    private TextFrame _book = null!;
    private SKSurface _screen = null!;

    [GlobalSetup]
    public void Prepare()
    {
        _book = Documents.LayOut(Documents.Book);
        _screen = SKSurface.Create(new SKImageInfo((int)Documents.Width, ScreenHeight));
    }

    [GlobalCleanup]
    public void Release() => _screen.Dispose();

    // Title pages and indexes have less ink than running text, so both screens keep a little away from the edge.
    [Benchmark(Baseline = true)]
    public void NearStart() => DrawAt(0.02f);

    [Benchmark]
    public void NearEnd() => DrawAt(0.98f);

    private void DrawAt(float share) => _book.Draw(_screen.Canvas, new(0, -MathF.Round(share * (_book.Height - ScreenHeight))));
}
