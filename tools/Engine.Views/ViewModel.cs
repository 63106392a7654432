using System.Diagnostics;
using System.Runtime.InteropServices;
using Galley.Engine.Elements;
using Galley.Engine.Layout;
using SkiaSharp;

namespace Galley.Engine.Views;

/// <summary>
/// All of a view that no toolkit has a say in: it joins the content, the pipeline that lays it out and the controller that
/// answers input. Lengths are CSS pixels inside the view's padding.
/// </summary>
internal sealed class ViewModel
{
    private readonly FramePipeline _pipeline;
    private readonly Action _invalidateMeasure;
    private ViewSettings _settings = new(new ViewContent(""));
    private (TextFrame? Frame, int Story) _published;
    private float _offeredWidth;
    private float _measuredHeight;
    private string? _wantedAnchor;
    private int? _wantedPosition;

    /// <summary>
    /// The width that the parent gave after it had offered another. It will do so again, so measure for that one.
    /// </summary>
    private (float Offered, float Given, int Story)? _fit;

    public ViewModel(Action invalidateMeasure, IHostedControls? controls = null)
    {
        _invalidateMeasure = invalidateMeasure;
        _pipeline = new(controls, invalidateMeasure);
        Controller.StateChanged += (_, _) =>
        {
            _pipeline.State = Controller.State;
            invalidateMeasure();
        };
    }

    public TextController Controller { get; } = new() { ShowsCopyButtons = true };

    public bool IsLoading => _pipeline.IsBusy;

    public GalleyException? Error => _pipeline.Error;

    public bool IsTruncated => _pipeline is { Frame.IsTruncated: true, IsPartial: false, Pages: null };

    /// <inheritdoc cref="FramePipeline.NaturalWidth"/>
    public float? NaturalWidth => _pipeline.NaturalWidth;

    public bool WaitsForAnchor => _wantedAnchor is not null;

    /// <summary>The size that the content wants. It is no wider than its text, so that it suits a chat bubble.</summary>
    public SKSize Measure(ViewSettings settings, SKSize offered)
    {
        _settings = settings;
        _offeredWidth = offered.Width;
        var setup =
            new ReadingSetup(settings.CompleteOptions(), settings.Fonts, settings.TruncationHtml, settings.ControlFactory);
        _pipeline.Open(settings.Content, setup with { Hyphenation = settings.Hyphenation }, settings.ViewportIn(offered));

        // Pages take the room that they are given, which only arranging tells.
        if (settings.IsPaged)
            return SKSize.Empty;

        var wanted = Math.Min(offered.Width, MathF.Ceiling(_pipeline.NaturalWidth ?? offered.Width));
        var fitted = _fit is { } fit && fit.Offered == offered.Width && fit.Story == _pipeline.Story ? fit.Given : (float?)null;
        LayOut(new(fitted ?? (float.IsFinite(offered.Width) ? offered.Width : wanted), 0), isFinal: false);
        _measuredHeight = _pipeline.Height;
        return new(float.IsFinite(wanted) ? wanted : _pipeline.Frame?.Width ?? 0, _measuredHeight);
    }

    /// <summary>Lays the content out in the room that it has got, and gives the frame to the controller.</summary>
    /// <returns>Whether that is a new frame.</returns>
    public bool Arrange(SKSize given)
    {
        // A long text that was offered any width has yet to say which it wants.
        if (_pipeline.Frame is not null || float.IsFinite(_offeredWidth) || _settings.IsPaged)
        {
            _fit = (_offeredWidth, given.Width, _pipeline.Story);
            LayOut(given, isFinal: true);
        }

        if (!_settings.IsPaged && _pipeline.Height != _measuredHeight)
            _invalidateMeasure();
        return Publish();
    }

    /// <summary>
    /// Notes an anchor to go to once the text is laid out. The view then calls <see cref="ScrollToWantedAnchor"/>.
    /// </summary>
    public void WantAnchor(string name) => _wantedAnchor = name ?? throw new ArgumentNullException(nameof(name));

    public void ScrollToWantedAnchor()
    {
        if (_wantedAnchor is not { } name || Controller.Frame is null || IsLoading)
            return;
        _wantedAnchor = null;
        Controller.ScrollToAnchor(name);
    }

    /// <summary>Keeps a link to an anchor for later, if that may be beyond the first screen, and tells whether it did.</summary>
    public bool Defers(TextLink link)
    {
        if (!IsLoading || link.Url is not ['#', .. var name])
            return false;
        _wantedAnchor = name;
        return true;
    }

    /// <summary>Goes to a place in the pages, now if they are those of the latest content, and else when those come.</summary>
    public void GoTo(int position, bool isUpToDate)
    {
        if (isUpToDate && !IsLoading && Controller.Pages is not null)
            Controller.Position = position;
        else
            _wantedPosition = position;
    }

    public void Select(TextRange range)
    {
        Controller.Select(range);
        Controller.ScrollTo(range with { Length = 0 });
    }

    /// <summary>Hands a link to the system, where the toolkit has no way to.</summary>
    public void Open(Uri address) => AskSystem(
        $"The link {address} could not be opened",
        () => Process.Start(new ProcessStartInfo(address.AbsoluteUri) { UseShellExecute = true })?.Dispose());

    /// <summary>A clipboard that another program holds, or a link with no program for it, must not end the app.</summary>
    public void AskSystem(string failure, Action request)
    {
        try
        {
            request();
        }
        catch (ExternalException fault)
        {
            _settings.Options?.Diagnostics?.Invoke(new(DiagnosticKind.Unsupported, $"{failure}: {fault.Message}"));
        }
    }

    public void Close()
    {
        _pipeline.Close();
        Controller.Frame = null;
    }

    /// <summary>What to draw now; null while there is no frame.</summary>
    public ViewPicture? Picture(SKColor? selectionColor, bool showsOutlines = false) =>
        Controller is { Frame: { } frame, Overlay: var overlay }
        ? new(frame, overlay with { Color = selectionColor ?? overlay.Color, ShowsOutlines = showsOutlines })
        : null;

    private void LayOut(SKSize room, bool isFinal)
    {
        var maxLines = _settings.MaxLines > 0 ? _settings.MaxLines : (int?)null;
        FrameRequest request = _settings.IsPaged
            ? new(new(room.Width), room.Height)
            : new(new(room.Width) { MaxLines = maxLines, Ellipsis = _settings.Ellipsis });
        _pipeline.Request(request, isFinal);
    }

    private bool Publish()
    {
        var frame = _pipeline.Frame;
        var isSameStory = _pipeline.Story == _published.Story;
        if (frame == _published.Frame)
            return false;
        _published = (frame, _pipeline.Story);
        if (_pipeline.Pages is { } pages)
        {
            if (!isSameStory)
                Controller.Frame = null;
            Controller.Pages = pages;
            Controller.Position = _wantedPosition ?? Controller.Position;
            _wantedPosition = null;
        }
        else if (isSameStory && frame is not null)
        {
            Controller.Update(frame);
        }
        else
        {
            Controller.Frame = frame;
        }
        return true;
    }
}

/// <summary>A view's properties, and what it takes from its surroundings.</summary>
internal sealed record ViewSettings(ViewContent Content)
{
    /// <summary>A browser's blue is too dark to read on a dark ground.</summary>
    private static readonly SKColor LinkOnDark = new(0x9E, 0xC5, 0xFF);

    public HtmlOptions? Options { get; init; }

    public FontCollection? Fonts { get; init; }

    public Func<string, HyphenationPatterns?>? Hyphenation { get; init; }

    public int MaxLines { get; init; }

    public EllipsisPosition? Ellipsis { get; init; } = EllipsisPosition.Tail;

    public string? TruncationHtml { get; init; }

    public Delegate? ControlFactory { get; init; }

    public bool IsPaged { get; init; }

    public TextFont? Font { get; init; }

    public SKColor? Color { get; init; }

    /// <summary>Whether the theme is dark; null where a toolkit has none, so that light text tells.</summary>
    public bool? IsDark { get; init; }

    public float Density { get; init; } = 1;

    /// <summary>The room's width, and a page's height, unless the app's options name their own or no style can tell.</summary>
    public SKSize ViewportIn(SKSize room)
    {
        var own = Options ?? HtmlOptions.Default;
        var isSeen = Content.MaySeeViewport || ViewContent.SeesViewport(own.StyleSheet);
        var hasWidth = isSeen && float.IsFinite(room.Width) && own.ViewportWidth == HtmlOptions.Default.ViewportWidth;
        var hasHeight = isSeen && float.IsFinite(room.Height) && own.ViewportHeight == HtmlOptions.Default.ViewportHeight;
        return new(hasWidth ? room.Width : own.ViewportWidth, hasHeight && IsPaged ? room.Height : own.ViewportHeight);
    }

    /// <summary>Fills in whatever the app's options leave at the default.</summary>
    public HtmlOptions CompleteOptions()
    {
        var own = Options ?? HtmlOptions.Default;
        var defaults = HtmlOptions.Default;
        var isDark = own.IsDark || (IsDark ?? Color is { Red: > 0x80, Green: > 0x80, Blue: > 0x80 });
        return own with
        {
            IsInteractive = true,
            IsDark = isDark,
            DefaultFont = own.DefaultFont ?? Font,
            DefaultColor = own.DefaultColor != defaults.DefaultColor ? own.DefaultColor : Color ?? own.DefaultColor,
            LinkColor = own.LinkColor ?? (isDark ? LinkOnDark : null),
            PixelDensity = own.PixelDensity == defaults.PixelDensity ? Density : own.PixelDensity,
            Measurer = own.Measurer ?? Fonts ?? FontCollection.System,
            LoadsImagesInBackground = true,
        };
    }
}
