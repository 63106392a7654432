using BenchmarkDotNet.Columns;
using BenchmarkDotNet.Configs;
using SkiaSharp;

namespace Galley.Engine.Benchmarks;

/// <summary>The time and the file size of a picture of the mail at several settings, against Skia's own.</summary>
[Config(typeof(WithSizes))]
public class PngSettings
{
    private static readonly Lazy<SKBitmap> Picture = new(Paint);

    [Benchmark(Baseline = true)]
    public long AllFiltersLevel6() => Encode(SKPngEncoderFilterFlags.AllFilters, 6);

    [Benchmark]
    public long UpFilterLevel3() => Encode(SKPngEncoderFilterFlags.Up, 3);

    [Benchmark]
    public long UnfilteredLevel1() => Encode(SKPngEncoderFilterFlags.None, 1);

    [Benchmark]
    public long UnfilteredLevel3() => Encode(SKPngEncoderFilterFlags.None, 3);

    [Benchmark]
    public long UnfilteredLevel6() => Encode(SKPngEncoderFilterFlags.None, 6);

    private static long Encode(SKPngEncoderFilterFlags filters, int level)
    {
        using var pixels = Picture.Value.PeekPixels();
        using var file = pixels.Encode(new SKPngEncoderOptions(filters, level));
        return file!.Size;
    }

    private static SKBitmap Paint()
    {
        var frame = Documents.LayOut(Documents.Mail);
        var bitmap = new SKBitmap((int)frame.Width, (int)frame.Height, isOpaque: true);
        using var canvas = new SKCanvas(bitmap);
        canvas.Clear(SKColors.White);
        frame.Draw(canvas);
        return bitmap;
    }

    private sealed class WithSizes : ManualConfig
    {
        public WithSizes() => AddColumn(new TagColumn(
            "File", method => $"{(long)typeof(PngSettings).GetMethod(method)!.Invoke(new PngSettings(), null)! / 1024} KB"));
    }
}
