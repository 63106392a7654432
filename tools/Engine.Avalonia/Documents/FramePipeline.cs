using System.Diagnostics.CodeAnalysis;
using Galley.Engine.Layout;

namespace Galley.Engine.Controls;

/// <summary>
/// Takes a view from its source to a frame: at once if the source is short, and else on the thread pool, first screen first.
/// Its state belongs to the UI thread, which never waits for the pool.
/// </summary>
/// <param name="controls">The controls in the text, which must be measured before it is laid out.</param>
/// <param name="changed">Is called when something has come in the background, so that the view must be measured again.</param>
[SuppressMessage("Design", "CA1001", Justification = "A token source without a timer holds nothing to release.")]
internal sealed class FramePipeline(HostedControls controls, Action changed)
{
    /// <summary>Taller than most screens.</summary>
    private const float FirstScreen = 2000;

    private CancellationTokenSource? _life;
    private ViewSource? _source;
    private ViewDocument? _document;
    private FrameOptions? _wanted;
    private bool _isStale;

    public TextFrame? Frame { get; private set; }

    /// <summary>Whether <see cref="Frame"/> is only the first screen.</summary>
    public bool IsPartial { get; private set; }

    public bool IsBusy { get; private set; }

    /// <summary>Why the source was refused. The frame then shows the message.</summary>
    public GalleyException? Error { get; private set; }

    /// <summary>The width at which no line wraps; null for a long text, which would all have to be shaped to tell.</summary>
    public float? NaturalWidth => _document is { IsLong: false } ? _document.Layouter.GetNaturalWidth() : null;

    /// <summary>The frame's height, or a guess at what it will be, so that the scroll bar does not jump.</summary>
    public float Height =>
        Frame is null ? 0 : Frame.Height * (IsPartial ? (float)Frame.Text.Length / Math.Max(1, Frame.VisibleRange.End) : 1);

    public void Open(ViewSource source)
    {
        if (source == _source)
        {
            if (_document is not null && controls.Measure())
                (_document, _isStale) = (_document.WithNewLayouter(), true);
            return;
        }

        // The same content in another theme or viewport stays on the screen until it is ready.
        if (source.Content != _source?.Content)
            (Frame, IsPartial) = (null, false);
        _life?.Cancel();
        (_life, _source, _document, Error, IsBusy, _isStale) = (new(), source, null, null, false, true);
        if (source.NeedsBackground)
            return;
        try
        {
            Adopt(source.Read(_life.Token));
        }
        catch (GalleyException fault)
        {
            Refuse(fault);
        }
    }

    /// <summary>Brings the frame up to date, or starts to.</summary>
    public void Request(FrameOptions options)
    {
        _isStale |= options != _wanted;
        _wanted = options;
        if (!_isStale || IsBusy || _life is null)
            return;
        if (_document is { IsLong: false })
            (Frame, _isStale) = (_document.Layout(options, _life.Token), false);
        else
            WorkInBackground(_source!, _life.Token);
    }

    /// <summary>Nothing awaits it, so that an exception from the app's callbacks reaches the dispatcher.</summary>
    private async void WorkInBackground(ViewSource source, CancellationToken life)
    {
        IsBusy = true;
        try
        {
            if (_document is null)
                Adopt(await OnPool(() => source.Read(life), life));
            if (Frame is null && _wanted is { MaxLines: null } options && float.IsFinite(options.Width))
                await Show(options with { MaxHeight = FirstScreen, Ellipsis = null }, life);
            while (_isStale)
            {
                _isStale = false;
                await Show(_wanted!, life);
            }
        }
        catch (OperationCanceledException) when (life.IsCancellationRequested)
        {
            // A newer source has taken over.
        }
        catch (GalleyException fault)
        {
            if (!life.IsCancellationRequested)
                Refuse(fault);
        }
        finally
        {
            if (!life.IsCancellationRequested)
            {
                IsBusy = false;
                changed();
            }
        }
    }

    private async Task Show(FrameOptions options, CancellationToken life)
    {
        var document = _document!;
        var frame = await OnPool(() => document.Layout(options, life), life);
        (Frame, IsPartial) = (frame, options.MaxHeight is not null && frame.IsTruncated);
        changed();
    }

    private static async Task<T> OnPool<T>(Func<T> work, CancellationToken life)
    {
        var result = await Task.Run(work, life);
        life.ThrowIfCancellationRequested();
        return result;
    }

    private void Adopt(ViewDocument document)
    {
        _document = document;
        controls.Host(document);
        foreach (var loading in document.PendingImages)
            LayOutAfter(loading, _life!.Token);
    }

    private async void LayOutAfter(Task loading, CancellationToken life)
    {
        // Even a task that has just ended must not ask for a measure in the middle of one.
        await loading.ConfigureAwait(ConfigureAwaitOptions.ContinueOnCapturedContext
            | ConfigureAwaitOptions.ForceYielding | ConfigureAwaitOptions.SuppressThrowing);
        if (life.IsCancellationRequested)
            return;
        _isStale = true;
        changed();
        if (loading.IsFaulted)
            await loading;
    }

    private void Refuse(GalleyException fault)
    {
        var options = _source!.Options;
        var style = new TextStyle { Font = options.DefaultFont ?? TextFont.Default, Color = options.DefaultColor };
        (Error, IsPartial, _isStale) = (fault, false, true);
        var message = _source with { Content = new("", Text: new(fault.Message, style)), TokenHtml = null };
        Adopt(message.Read(CancellationToken.None));
    }
}
