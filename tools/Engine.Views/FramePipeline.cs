using System.Diagnostics.CodeAnalysis;
using Galley.Engine.Layout;
using SkiaSharp;

namespace Galley.Engine.Views;

/// <summary>The toolkit's own controls in a text, which must be measured before it is laid out.</summary>
internal interface IHostedControls
{
    /// <summary>Takes on the controls of a text, which may be a later version of the last one.</summary>
    void Host(ViewDocument document, bool isLaterVersion);

    /// <summary>Measures the controls that size themselves, and tells whether any has changed.</summary>
    bool Measure();
}

/// <summary>What a view wants of its text: one frame, or pages of a height.</summary>
internal sealed record FrameRequest(FrameOptions Options, float? PageHeight = null);

/// <summary>
/// Takes a view from its content to a frame: at once if the content is short, and else on the thread pool, first screen first.
/// Its state belongs to the UI thread, which never waits for the pool.
/// </summary>
/// <param name="controls">The controls in the text, if the toolkit hosts any.</param>
/// <param name="changed">Is called when something has come in the background, so that the view must be measured again.</param>
[SuppressMessage("Design", "CA1001", Justification = "A token source without a timer holds nothing to release.")]
internal sealed class FramePipeline(IHostedControls? controls, Action changed)
{
    /// <summary>Taller than most screens.</summary>
    private const float FirstScreen = 2000;

    private readonly HashSet<Task> _awaited = [];
    private CancellationTokenSource? _life;
    private ViewReader? _reader;
    private ViewContent? _content;
    private ViewDocument? _document;
    private FrameRequest? _wanted;
    private FrameRequest? _laidOutFor;
    private SKSize _viewport;
    private SKSize _readFor;
    private bool _isUnread;
    private bool _isStale;

    /// <summary>The frame, or the first page.</summary>
    public TextFrame? Frame { get; private set; }

    public Paginator? Pages { get; private set; }

    /// <summary>Counts the contents that were not later versions of the one before.</summary>
    public int Story { get; private set; }

    /// <summary>Whether <see cref="Frame"/> is only the first screen.</summary>
    public bool IsPartial { get; private set; }

    public bool IsBusy { get; private set; }

    /// <summary>Why the content was refused. The frame then shows the last version that was not, or else the message.</summary>
    public GalleyException? Error { get; private set; }

    public ReaderState State
    {
        get;
        set
        {
            _isUnread |= value != field;
            field = value;
        }
    } = ReaderState.Initial;

    /// <summary>The width at which no line wraps; null for a long text, which would all have to be shaped to tell.</summary>
    public float? NaturalWidth => _document is { IsLong: false } ? _document.Layouter.GetNaturalWidth() : null;

    /// <summary>The frame's height, or a guess at what it will be, so that the scroll bar does not jump.</summary>
    public float Height =>
        Frame is null ? 0 : Frame.Height * (IsPartial ? (float)Frame.Text.Length / Math.Max(1, Frame.VisibleRange.End) : 1);

    private bool NeedsBackground => _content!.IsLong || (_content.MayWait && _reader!.Setup.Options.ResourceLoader is not null);

    // A parent may try other sizes and come back to the last one, which must then cause no work.
    private bool IsUnread => _isUnread || _viewport != _readFor;

    private bool IsStale => _isStale || _wanted != _laidOutFor;

    public void Open(ViewContent content, ReadingSetup setup, SKSize viewport)
    {
        // The same content in another theme or font stays on the screen until it is ready.
        var isNewStory = !content.Continues(_content);
        if (isNewStory)
        {
            Story++;
            State = ReaderState.Initial;
            Show(default);
        }

        if (isNewStory || setup != _reader?.Setup)
            Restart(setup);
        _isUnread |= content != _content;
        _content = content;
        _viewport = viewport;

        if (_document is not null && controls?.Measure() == true)
        {
            _document = _document.WithNewLayouter();
            _isStale = true;
        }

        if (IsUnread && !IsBusy && !NeedsBackground)
            Guarded(() => Adopt(StartReading()()));
    }

    /// <summary>Brings the frame up to date, or starts to.</summary>
    /// <param name="request">What is wanted.</param>
    /// <param name="isFinal">
    /// False while the view is measured. Work in the background then waits, since its result has the view measured again.
    /// </param>
    public void Request(FrameRequest request, bool isFinal)
    {
        _wanted = request;
        if (IsBusy || _life is null)
            return;
        var isSlow = IsUnread || (IsStale && _document!.IsLong);
        if (isSlow && (isFinal || Frame is null))
            WorkInBackground(_life.Token);
        else if (!isSlow && IsStale)
            Guarded(() => Show(StartLayout(request)()));
    }

    /// <summary>Stops all work for good, as when the view is disposed of.</summary>
    public void Close()
    {
        _life?.Cancel();
        _life = null;
        _reader = null;
    }

    private static async Task<T> OnPool<T>(Func<T> work, CancellationToken life)
    {
        var result = await Task.Run(work, life);
        life.ThrowIfCancellationRequested();
        return result;
    }

    private void Restart(ReadingSetup setup)
    {
        _life?.Cancel();
        _life = new();
        _reader = new(setup, _life.Token);
        _awaited.Clear();
        _document = null;
        _isUnread = true;
        IsBusy = false;
        Error = null;
    }

    /// <summary>Takes what a reading needs from the state, and gives the work, which any thread may do.</summary>
    private Func<ViewDocument> StartReading()
    {
        var reader = _reader!;
        var content = _content!;
        var state = State;
        var last = _document;
        var viewport = _readFor = _viewport;
        _isUnread = false;
        return () => reader.Read(content, state, viewport, last);
    }

    /// <inheritdoc cref="StartReading"/>
    private Func<(TextFrame? Frame, Paginator? Pages, bool IsPartial)> StartLayout(FrameRequest request)
    {
        var document = _document!;
        var life = _life!.Token;
        _laidOutFor = request;
        _isStale = false;
        return () =>
        {
            if (request.PageHeight is not { } height)
            {
                var frame = document.Layouter.Layout(request.Options with { TruncationToken = document.Token }, life);
                return (frame, null, request.Options.MaxHeight is not null && frame.IsTruncated);
            }

            // With all pages known, no turn makes the UI thread wait.
            var pages = new Paginator(document.Layouter, new(Math.Max(1, request.Options.Width), Math.Max(1, height)));
            pages.CountPages(life);
            return (pages.GetPage(0, life), pages, false);
        };
    }

    /// <summary>Nothing awaits it, so that an exception from the app's callbacks reaches the dispatcher.</summary>
    private async void WorkInBackground(CancellationToken life)
    {
        IsBusy = true;
        try
        {
            while (IsUnread || IsStale)
            {
                if (IsUnread)
                    Adopt(await OnPool(StartReading(), life));
                var request = _wanted!;
                if (Frame is null && request is { Options.MaxLines: null, PageHeight: null }
                    && float.IsFinite(request.Options.Width))
                {
                    request = new(request.Options with { MaxHeight = FirstScreen, Ellipsis = null });
                }
                Show(await OnPool(StartLayout(request), life));
                changed();
            }
        }
        catch (OperationCanceledException) when (life.IsCancellationRequested)
        {
            // A newer content has taken over.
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

    private void Show((TextFrame? Frame, Paginator? Pages, bool IsPartial) result) => (Frame, Pages, IsPartial) = result;

    private void Adopt(ViewDocument document)
    {
        var isLaterVersion = _document is not null;
        _document = document;
        _isStale = true;
        Error = null;
        controls?.Host(document, isLaterVersion);
        if (controls?.Measure() == true && isLaterVersion)
            _document = document.WithNewLayouter();
        foreach (var loading in document.PendingImages.Where(_awaited.Add))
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

    private void Guarded(Action work)
    {
        try
        {
            work();
        }
        catch (GalleyException fault)
        {
            Refuse(fault);
        }
    }

    private void Refuse(GalleyException fault)
    {
        if (_document is null || Frame is null)
        {
            var setup = _reader!.Setup;
            var style =
                new TextStyle { Font = setup.Options.DefaultFont ?? TextFont.Default, Color = setup.Options.DefaultColor };
            _document = null;
            Adopt(new(setup, new(new(fault.Message, style), setup.Fonts), Token: null));
            changed();
        }
        Error = fault;
    }
}
