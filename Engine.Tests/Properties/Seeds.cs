using System.Diagnostics;
using System.Globalization;

namespace Galley.Engine.Tests;

/// <summary>Runs a property on fixed seeds, or on fresh ones for as long as GALLEY_PROPERTY_SECONDS says.</summary>
internal static class Seeds
{
    private const int MostFaults = 8;

    public static void Check(int count, Action<Random> property) => Check(count, seed => Fault(() => property(new(seed))));

    /// <summary>Checks generated documents, and cuts one that fails down to what it needs to fail in the same way.</summary>
    public static void CheckHtml(int count, Action<string> property) => Check(count, seed =>
    {
        var html = RandomHtml.Next(new(seed));
        return Fault(() => property(html)) is { } fault ? fault with { Shrink = Shrink } : null;

        string Shrink()
        {
            // The place is found anew, since lines shift when the runtime optimises a method.
            var place = Fault(() => property(html))?.Place;
            return place is null ? html : Shrinker.Shrink(html, part => Fault(() => property(part))?.Place == place);
        }
    });

    private static void Check(int count, Func<int, Failure?> run)
    {
        var faults = Sequence(count)
            .Select(seed => (Seed: seed, Fault: run(seed)))
            .Where(result => result.Fault is not null)
            .DistinctBy(result => result.Fault!.Place)
            .Take(MostFaults)
            .ToList()
            .ConvertAll(result => $"Seed {result.Seed}: {result.Fault!.Shrink?.Invoke()}\n{result.Fault.Cause}");
        Assert.True(faults.Count == 0, string.Join("\n\n", faults));
    }

    private static IEnumerable<int> Sequence(int count)
    {
        var setting = Environment.GetEnvironmentVariable("GALLEY_PROPERTY_SECONDS");
        if (!int.TryParse(setting, CultureInfo.InvariantCulture, out var seconds))
            return Enumerable.Range(1, count);
        var clock = Stopwatch.StartNew();
        return Enumerable.InfiniteSequence(Random.Shared.Next(), 1).TakeWhile(_ => clock.Elapsed.TotalSeconds < seconds);
    }

    private static Failure? Fault(Action check)
    {
        try
        {
            check();
            return null;
        }
        catch (LimitExceededException)
        {
            return null;
        }
        catch (Exception exception)
        {
            return new(exception);
        }
    }

    private sealed record Failure(Exception Cause)
    {
        public Func<string>? Shrink { get; init; }

        /// <summary>The innermost line of Galley or its tests that it came from, which tells kinds of fault apart.</summary>
        public string? Place =>
            Cause.StackTrace!.Split('\n').FirstOrDefault(line => line.Contains(" Galley.", StringComparison.Ordinal));
    }
}
