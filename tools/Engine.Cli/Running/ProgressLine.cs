using System.Diagnostics;

namespace Galley.Engine.Cli;

/// <summary>One line that says what is going on, shown to a person once the work has taken a while.</summary>
internal sealed class ProgressLine : IDisposable
{
    private const int LongestLine = 78;

    private static readonly TimeSpan Patience = TimeSpan.FromSeconds(1);
    private static readonly TimeSpan Refresh = TimeSpan.FromSeconds(0.25);

    private readonly Lock _gate = new();
    private readonly long _started = Stopwatch.GetTimestamp();
    private readonly TextWriter _screen;
    private readonly int _total;
    private Timer? _timer;
    private int _done;
    private int _shownLength;

    public ProgressLine(Terminal terminal, int total)
    {
        _screen = terminal.Error;
        _total = total;
        _timer = terminal.IsInteractive ? new(_ => Show(), null, Patience, Refresh) : null;
    }

    /// <summary>What was last begun, such as "laying out book.html". Nothing is shown before there is something.</summary>
    public string? Activity { get; set; }

    /// <summary>Whether a person may come to see it.</summary>
    public bool IsShown => _timer is not null;

    /// <summary>Counts finished files, and prints their output on a clean line.</summary>
    public void Advance(int done, Action print)
    {
        lock (_gate)
        {
            _done = done;
            Erase();
            print();
        }
    }

    /// <summary>Stops for good, because output is about to stream to the same screen.</summary>
    public Stream GiveWayTo(Stream output)
    {
        Dispose();
        return output;
    }

    public void Dispose()
    {
        lock (_gate)
        {
            _timer?.Dispose();
            _timer = null;
            Erase();
        }
    }

    private void Show()
    {
        lock (_gate)
        {
            if (_timer is null || Activity is null)
                return;
            var count = _total > 1 ? $"{_done} of {_total} done, " : "";
            var line = $"{(int)Stopwatch.GetElapsedTime(_started).TotalSeconds} s: {count}{Activity}";
            line = line[..Math.Min(line.Length, LongestLine)].PadRight(_shownLength);
            _screen.Write($"{line}\r");
            _shownLength = line.Length;
        }
    }

    private void Erase()
    {
        if (_shownLength > 0)
            _screen.Write($"{new string(' ', _shownLength)}\r");
        _shownLength = 0;
    }
}
