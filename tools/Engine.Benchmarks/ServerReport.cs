using System.Diagnostics;
using Galley.Engine.Rendering;
using Galley.Engine.Tests;

namespace Galley.Engine.Benchmarks;

/// <summary>What one shared <see cref="DocumentRenderer"/> does with more threads, and with documents that all differ.</summary>
internal static class ServerReport
{
    private const int Documents = 100_000;
    private const int Step = 10_000;

    private static readonly TimeSpan Round = TimeSpan.FromSeconds(3);
    private static readonly DocumentRenderer Renderer = new() { Fonts = PinnedFonts.Collection };

    public static void Write(TextWriter output)
    {
        // The first rounds only warm the JIT up.
        var invoice = File.ReadAllText(Repository.Fixture("Print", "invoice.html"));
        var rounds = Enumerable.Range(0, 5).Select(_ => (One: Rate(invoice, 1), Two: Rate(invoice, 2))).ToList()[2..];
        var one = rounds.Max(round => round.One);
        var two = rounds.Max(round => round.Two);
        output.WriteLine(
            $"Invoices a second: {one:F0} on one thread and {two:F0} on two, which is {two / one:F2} times as many.\n");

        output.WriteLine("| documents | managed MB | resident MB |\n|---:|---:|---:|");
        for (var count = 1; count <= Documents; count++)
        {
            _ = count % 4 == 0 ? Renderer.ToPicture(Letter(count), 100 + (count % 200)) : Renderer.ToPdf(Letter(count));
            if (count % Step == 0)
                output.WriteLine($"| {count:N0} | {GC.GetTotalMemory(true) / 1e6:F1} | {Environment.WorkingSet / 1e6:F1} |");
        }
    }

    /// <summary>No two have the same sheet or words, and every tenth has a drawing.</summary>
    private static string Letter(int number) =>
        $"<style>@page {{ margin: {20 + (number % 50)}px }}"
        + $" .c{number} {{ color: #{number:x6}; font-size: {10 + (number % 30)}px }}"
        + $"</style><h1 class=c{number}>Letter {number}</h1><p><a href='https://example.com/{number}'>w{number * 31:x}</a>"
        + (number % 10 == 0 ? $"<svg width=20 height=20><circle r={number % 19} /></svg>" : "");

    private static double Rate(string html, int threads)
    {
        var done = 0;
        var clock = Stopwatch.StartNew();
        var workers = Enumerable.Range(0, threads).Select(_ => new Thread(Work)).ToList();
        workers.ForEach(worker => worker.Start());
        workers.ForEach(worker => worker.Join());
        return done / clock.Elapsed.TotalSeconds;

        void Work()
        {
            for (; clock.Elapsed < Round; Interlocked.Increment(ref done))
                Renderer.ToPdf(html);
        }
    }
}
