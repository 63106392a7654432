using System.Collections.Concurrent;

namespace Galley.Engine.Cli;

/// <summary>Works through a call's files on all cores, and prints what each gives in the order of the call.</summary>
internal sealed class Batch(IReadOnlyList<string> files, Settings settings, Terminal terminal)
{
    private readonly Dictionary<int, Outcome> _waiting = [];
    private int _printed;
    private bool _anyRefused;

    /// <summary>Whether every file was accepted.</summary>
    public bool Run(Action<Job> work, CancellationToken cancellationToken)
    {
        using var progress = new ProgressLine(terminal, files.Count);
        if (files.Count == 1)
            RunOne(0);
        else
            OnAllCores(RunOne, cancellationToken);
        return !_anyRefused;

        void RunOne(int index)
        {
            // A lone file need not wait its turn, so its output can stream.
            var held = files.Count > 1 ? new MemoryStream() : null;
            var job = new Job(files[index], settings, cancellationToken)
            {
                StandardInput = terminal.Input,
                OpenOutput = () => held ?? progress.GiveWayTo(terminal.Output),
                Progress = progress,
            };
            var outcome = new Outcome(job.Name, held, job.Warnings, Attempt(work, job));
            lock (_waiting)
            {
                _waiting[index] = outcome;
                while (_waiting.Remove(_printed, out var next))
                    progress.Advance(++_printed, () => Print(next));
            }
        }
    }

    /// <summary>Files are handed out one by one and in order, so that little output waits for its turn.</summary>
    private void OnAllCores(Action<int> run, CancellationToken cancellationToken) => Parallel.ForEach(
        Partitioner.Create(Enumerable.Range(0, files.Count), EnumerablePartitionerOptions.NoBuffering),
        new() { MaxDegreeOfParallelism = Environment.ProcessorCount, CancellationToken = cancellationToken },
        run);

    /// <summary>Gives the cause of a refusal, or null.</summary>
    private string? Attempt(Action<Job> work, Job job)
    {
        try
        {
            work(job);
            return null;
        }
        catch (MarkupException fault) when (!settings.IsLenient)
        {
            return $"{fault.Message} Use --lenient to repair it.";
        }
        catch (Exception fault) when (fault is GalleyException or IOException)
        {
            return fault.Message;
        }
        catch (Exception fault) when (fault.GetBaseException() is OutOfMemoryException)
        {
            var limit = GC.GetGCMemoryInfo().TotalAvailableMemoryBytes / (1024 * 1024);
            return $"out of memory: this document needs more than the {limit} MB that the process may use.";
        }
        catch (Exception fault) when (fault is not OperationCanceledException)
        {
            // Even a fault of Galley's own must not stop the other files.
            return $"internal error: {fault}";
        }
    }

    private void Print(Outcome outcome)
    {
        if (outcome.Refusal is { } cause)
        {
            _anyRefused = true;
            terminal.Complain($"{outcome.Name}: {cause}");
            return;
        }

        outcome.Output?.WriteTo(terminal.Output);
        foreach (var warning in outcome.Warnings.Distinct())
            terminal.Complain($"{outcome.Name}: warning: {warning}");
    }

    private sealed record Outcome(string Name, MemoryStream? Output, IEnumerable<string> Warnings, string? Refusal);
}
