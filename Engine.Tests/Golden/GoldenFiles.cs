using System.Text;
using SkiaSharp;

namespace Galley.Engine.Tests;

/// <summary>Compares results with a folder of accepted ones. A comparison gives what is wrong, or null.</summary>
/// <param name="folder">Where the goldens are.</param>
/// <param name="failures">Where a result that differs is written.</param>
/// <param name="accepts">Whether a result that differs becomes the golden instead.</param>
internal sealed class GoldenFiles(string folder, string failures, bool accepts)
{
    /// <summary>Skia rounds a channel differently from one kind of processor to another.</summary>
    private const int Tolerance = 3;

    public string? CompareDump(string name, string dump) => Compare(name + ".txt", Encoding.UTF8.GetBytes(dump), golden =>
        File.ReadAllText(golden).ReplaceLineEndings("\n") == dump ? null : "differs");

    public string? CompareImage(string name, byte[] png) => Compare(name + ".png", png, golden =>
    {
        using SKBitmap wanted = SKBitmap.Decode(golden), actual = SKBitmap.Decode(png);
        using var difference = Difference(wanted, actual, out var count);
        if (count == 0)
            return null;
        using var encoded = difference.Encode(SKEncodedImageFormat.Png, 100);
        return $"differs in {count} pixels, shown in {Write(failures, name + ".difference.png", encoded.ToArray())}";
    });

    /// <summary>The goldens that belong to none of the cases.</summary>
    public IEnumerable<string> Orphans(IEnumerable<string> cases) => Directory.EnumerateFiles(folder)
        .Select(path => Path.GetFileName(path))
        .Except(cases.SelectMany(name => new[] { name + ".png", name + ".txt" }));

    /// <summary>The wanted picture, faded, with each pixel that differs in red.</summary>
    private static SKBitmap Difference(SKBitmap wanted, SKBitmap actual, out int count)
    {
        var (width, height) = (Math.Max(wanted.Width, actual.Width), Math.Max(wanted.Height, actual.Height));
        var left = Padded(wanted);
        var right = Padded(actual);
        SKColor[] marks = [.. left.Zip(right, (a, b) => AreAlike(a, b) ? a.WithAlpha(48) : SKColors.Red)];
        count = marks.Count(mark => mark == SKColors.Red);
        return new(width, height) { Pixels = marks };

        SKColor[] Padded(SKBitmap bitmap)
        {
            var own = bitmap.Pixels;
            var padded = new SKColor[width * height];
            for (var row = 0; row < bitmap.Height; row++)
                Array.Copy(own, row * bitmap.Width, padded, row * width, bitmap.Width);
            return padded;
        }
    }

    private static bool AreAlike(SKColor a, SKColor b) => a.Alpha == b.Alpha
        && Math.Max(Math.Abs(a.Red - b.Red), Math.Max(Math.Abs(a.Green - b.Green), Math.Abs(a.Blue - b.Blue))) <= Tolerance;

    private static string Write(string place, string file, byte[] content)
    {
        var path = Path.Combine(Directory.CreateDirectory(place).FullName, file);
        File.WriteAllBytes(path, content);
        return path;
    }

    private string? Compare(string file, byte[] actual, Func<string, string?> findFault)
    {
        var golden = Path.Combine(folder, file);
        if ((File.Exists(golden) ? findFault(golden) : "is missing") is not { } fault)
            return null;
        var written = Write(accepts ? folder : failures, file, actual);
        return accepts ? null : $"The golden {file} {fault}. The actual result is {written}; GALLEY_ACCEPT=1 accepts it.";
    }
}
