using Avalonia;
using Avalonia.Controls;
using Avalonia.Layout;
using Avalonia.Media;
using Avalonia.Skia;
using Avalonia.Threading;
using Avalonia.VisualTree;
using Galley.Engine.Layout;
using SkiaSharp;

namespace Galley.Engine.Controls;

public partial class HtmlView
{
    private TopLevel? _window;
    private double _offeredWidth;
    private double _measuredHeight;
    private string? _wantedAnchor;

    /// <summary>
    /// The width that the parent gave after it had offered another. It will do so again, so measure for that one.
    /// </summary>
    private (double Offered, double Given)? _fit;

    /// <summary>The padding in whole device pixels, so that the text is on the pixel grid.</summary>
    private Thickness Inset =>
        UseLayoutRounding ? LayoutHelper.RoundLayoutThickness(Padding, LayoutHelper.GetLayoutScale(this)) : Padding;

    private Vector Origin => new(Inset.Left, Inset.Top);

    /// <summary>
    /// Scrolls an anchor to the top, as soon as the text is laid out. Nothing happens if there is no such anchor.
    /// </summary>
    /// <param name="name">The name, without <c>#</c>.</param>
    public void ScrollToAnchor(string name)
    {
        _wantedAnchor = name ?? throw new ArgumentNullException(nameof(name));
        ScrollToWantedAnchor();
    }

    /// <inheritdoc/>
    public override void Render(DrawingContext context)
    {
        ArgumentNullException.ThrowIfNull(context);
        var bounds = new Rect(Bounds.Size);
        context.FillRectangle(Background ?? Brushes.Transparent, bounds);
        if (Frame is null)
            return;
        var color = SelectionBrush.ToSkia() ?? Controller.Overlay.Color;
        var overlay = Controller.Overlay with { Color = color, ShowsOutlines = ShowsOutlines };
        context.Custom(new FrameDrawing(bounds, (Point)Origin, Frame, overlay));
    }

    internal Rect ToView(SKRect area) => area.ToAvaloniaRect().Translate(Origin);

    /// <inheritdoc/>
    protected override Size MeasureOverride(Size availableSize)
    {
        var offered = _offeredWidth = availableSize.Deflate(Inset).Width;
        var seesViewport = double.IsFinite(offered) && (Content.MaySeeViewport || ViewContent.SeesViewport(Options?.StyleSheet));
        _pipeline.Open(
            new(Content, Surroundings.OptionsFor(this, seesViewport ? offered : null), Fonts, TruncationHtml, ControlFactory));

        var wanted = Math.Min(offered, Math.Ceiling(_pipeline.NaturalWidth ?? offered));
        LayOut(_fit is { } fit && fit.Offered == offered ? fit.Given : double.IsFinite(offered) ? offered : wanted);
        _measuredHeight = _pipeline.Height;
        return new Size(double.IsFinite(wanted) ? wanted : _pipeline.Frame?.Width ?? 0, _measuredHeight).Inflate(Inset);
    }

    /// <inheritdoc/>
    protected override Size ArrangeOverride(Size finalSize)
    {
        // A long text that was offered any width has yet to say which it wants.
        var given = finalSize.Deflate(Inset).Width;
        if (_pipeline.Frame is not null || double.IsFinite(_offeredWidth))
        {
            _fit = (_offeredWidth, given);
            LayOut(given);
        }

        if (_pipeline.Height != _measuredHeight)
            InvalidateMeasure();
        Publish();
        Hosted.Arrange();
        return finalSize;
    }

    /// <inheritdoc/>
    protected override void OnAttachedToVisualTree(VisualTreeAttachmentEventArgs e)
    {
        base.OnAttachedToVisualTree(e);
        _window = TopLevel.GetTopLevel(this);
        _window?.ScalingChanged += OnScalingChanged;
    }

    /// <inheritdoc/>
    protected override void OnDetachedFromVisualTree(VisualTreeAttachmentEventArgs e)
    {
        base.OnDetachedFromVisualTree(e);
        _window?.ScalingChanged -= OnScalingChanged;
        _window = null;
    }

    private void OnScalingChanged(object? sender, EventArgs e) => InvalidateMeasure();

    private void LayOut(double width) =>
        _pipeline.Request(new((float)width) { MaxLines = MaxLines > 0 ? MaxLines : null, Ellipsis = Ellipsis });

    private void Publish()
    {
        if (Frame != _pipeline.Frame)
        {
            Frame = Controller.Frame = _pipeline.Frame;
            InvalidateVisual();
        }

        (IsLoading, Error) = (_pipeline.IsBusy, _pipeline.Error);
        IsTruncated = Frame is { IsTruncated: true } && !_pipeline.IsPartial;

        // The scroll viewer learns the new height only after this pass.
        if (_wantedAnchor is not null)
            Dispatcher.UIThread.Post(ScrollToWantedAnchor, DispatcherPriority.Loaded);
    }

    private void ScrollToWantedAnchor()
    {
        if (_wantedAnchor is not { } name || Frame is null || IsLoading || !IsMeasureValid)
            return;
        _wantedAnchor = null;
        Controller.ScrollToAnchor(name);
    }

    private void Scroll(ScrollRequest request)
    {
        // The top of the text takes the padding above it along.
        var area = ToView(request.Area);
        if (request is { GoesToTop: true, Area.Top: <= 0 })
            area = area.WithY(0);

        // An area as tall as the viewport comes into view only with its top at the top.
        var viewport = request.GoesToTop ? this.FindAncestorOfType<ScrollViewer>()?.Viewport : null;
        this.BringIntoView(viewport is { } size ? area.WithHeight(size.Height) : area);
    }
}
