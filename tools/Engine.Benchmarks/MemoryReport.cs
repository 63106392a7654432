using SkiaSharp;

namespace Galley.Engine.Benchmarks;

/// <summary>Memory that stays in use, which BenchmarkDotNet does not measure. Resident memory includes native memory.</summary>
internal static class MemoryReport
{
    private const int Messages = 100_000;
    private const int Step = 10_000;

    public static void Write(TextWriter output)
    {
        // Messages come first, because the heap that the book leaves behind would hide their growth.
        WriteMessages(output);
        output.WriteLine();
        WriteBook(output);
    }

    private static void WriteMessages(TextWriter output)
    {
        output.WriteLine("| messages drawn | managed MB | resident MB |\n|---:|---:|---:|");
        var prose = new Prose();
        using var screen = SKSurface.Create(new SKImageInfo((int)Documents.Width, 100));
        for (var count = 1; count <= Messages; count++)
        {
            Documents.LayOut(prose.Message()).Draw(screen.Canvas);
            if (count % Step == 0)
                output.WriteLine($"| {count:N0} | {ManagedMegabytes():F1} | {Megabytes(Environment.WorkingSet):F1} |");
        }
    }

    private static void WriteBook(TextWriter output)
    {
        var html = Documents.Book;
        var before = ManagedMegabytes();
        var frame = Documents.LayOut(html);
        var retained = ManagedMegabytes() - before;
        output.WriteLine($"The book ({frame.Text.Length:N0} characters, {frame.Height:N0} px) retains {retained:F1} MB.");
    }

    private static double ManagedMegabytes() => Megabytes(GC.GetTotalMemory(forceFullCollection: true));

    private static double Megabytes(long bytes) => bytes / 1e6;
}
