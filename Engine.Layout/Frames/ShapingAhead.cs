using System.Runtime.ExceptionServices;

namespace Galley.Engine.Layout;

/// <summary>Has other cores shape a text from its end, while layout works from its start and shapes what it finds unshaped.</summary>
/// <remarks>Layout never waits for a core that is busy with something else.</remarks>
internal sealed class ShapingAhead : IDisposable
{
    /// <summary>For fewer characters, waking a core costs more than it saves.</summary>
    public const int LeastText = 4 * 1024;

    private readonly List<ParagraphNode> _paragraphs;
    private readonly LayoutResources _resources;
    private readonly CancellationToken _cancellation;

    /// <summary>The paragraphs before this one have not been taken.</summary>
    private int _untaken;
    private int _working;
    private ExceptionDispatchInfo? _fault;

    public ShapingAhead(List<ParagraphNode> paragraphs, LayoutResources resources, CancellationToken cancellation)
    {
        _paragraphs = paragraphs;
        _resources = resources;
        _cancellation = cancellation;
        _untaken = paragraphs.Count;
        var cores = resources.Options.UsesAllCores ? Math.Min(Environment.ProcessorCount, paragraphs.Count) : 1;
        for (var helper = Math.Min(cores - 1, resources.Text.Length / LeastText); helper > 0; helper--)
            ThreadPool.QueueUserWorkItem(static self => self.Help(), this, preferLocal: false);
    }

    /// <summary>Takes part until no paragraph is left.</summary>
    public void ShapeRest()
    {
        var shaper = _resources.Shaper.WithSlabs(_resources.Text.Length);

        // Within a batch the paragraphs lie in memory in their order, which later layouts read faster.
        var batch = Math.Clamp(_paragraphs.Count / 32, 1, 256);
        while (Volatile.Read(ref _untaken) > 0)
        {
            var end = Interlocked.Add(ref _untaken, -batch) + batch;
            for (var index = Math.Max(0, end - batch); index < end; index++)
                _resources.Shape(_paragraphs[index], _cancellation, shaper);
        }
    }

    /// <summary>Stops the other cores, and throws what any of them has run into.</summary>
    public void Finish()
    {
        Dispose();
        _fault?.Throw();
    }

    /// <summary>Stops the other cores, so that no report comes after the call that they were working for.</summary>
    public void Dispose()
    {
        Interlocked.Exchange(ref _untaken, 0);
        for (var wait = default(SpinWait); Volatile.Read(ref _working) > 0;)
            wait.SpinOnce();
    }

    private void Help()
    {
        Interlocked.Increment(ref _working);
        try
        {
            ShapeRest();
        }
        catch (Exception fault)
        {
            _fault = ExceptionDispatchInfo.Capture(fault);
        }
        finally
        {
            Interlocked.Decrement(ref _working);
        }
    }
}
