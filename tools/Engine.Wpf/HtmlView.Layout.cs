using System.Windows;
using System.Windows.Automation.Peers;
using System.Windows.Controls;
using System.Windows.Media;
using System.Windows.Media.Imaging;
using System.Windows.Threading;
using Galley.Engine.Layout;
using Galley.Engine.Views;
using SkiaSharp;

namespace Galley.Engine.Wpf;

public partial class HtmlView
{
    private WriteableBitmap? _bitmap;

    /// <summary>What the window and the scroll viewers show of the view's plane. Only that is drawn.</summary>
    private Rect _viewport = Rect.Empty;

    private double Density => VisualTreeHelper.GetDpi(this).DpiScaleX;

    /// <summary>The padding's corner in whole device pixels, so that the text is on the pixel grid.</summary>
    private Vector Origin => new Vector(Math.Round(Padding.Left * Density), Math.Round(Padding.Top * Density)) / Density;

    private Vector Inset => Origin + new Vector(Padding.Right, Padding.Bottom);

    private IEnumerable<DependencyObject> Ancestors
    {
        get
        {
            for (var parent = VisualParent; parent is not null; parent = VisualTreeHelper.GetParent(parent))
                yield return parent;
        }
    }

    private ViewSettings Settings => new(_content ??= ViewContent.Of(Text, Document, Html, Markdown, IsStreaming))
    {
        Options = Options,
        Fonts = Fonts,
        Hyphenation = Hyphenation,
        MaxLines = MaxLines,
        TruncationHtml = TruncationHtml,
        Font = new()
        {
            // The name of an embedded font comes after the address of its folder.
            Families = [.. FontFamily.Source?.Split(',').Select(name => name.Split('#')[^1].Trim()) ?? [], "sans-serif"],
            Size = (float)FontSize,
            Weight = FontWeight.ToOpenTypeWeight(),
            IsItalic = FontStyle != FontStyles.Normal,
        },
        Color = Foreground is SolidColorBrush { Color: var color } ? new(color.R, color.G, color.B, color.A) : null,
        Density = (float)Density,
    };

    internal Rect ToView(SKRect area) => new(new Point(area.Left, area.Top) + Origin, new Size(area.Width, area.Height));

    /// <inheritdoc/>
    protected override Size MeasureOverride(Size constraint)
    {
        var size = _model.Measure(Settings, Inside(constraint));
        return new(size.Width + Inset.X, size.Height + Inset.Y);
    }

    /// <inheritdoc/>
    protected override Size ArrangeOverride(Size arrangeBounds)
    {
        var before = Frame;
        if (_model.Arrange(Inside(arrangeBounds)))
            InvalidateVisual();
        if (Spoken.Differs(before, Frame))
            (UIElementAutomationPeer.FromElement(this) as HtmlViewPeer)?.ForgetParts();

        // The scroll viewer learns the new height only after this pass.
        if (_model.WaitsForAnchor)
            Dispatcher.BeginInvoke(_model.ScrollToWantedAnchor, DispatcherPriority.Loaded);
        return arrangeBounds;
    }

    /// <inheritdoc/>
    protected override void OnRender(DrawingContext drawingContext)
    {
        ArgumentNullException.ThrowIfNull(drawingContext);
        drawingContext.DrawRectangle(Background ?? Brushes.Transparent, null, new(RenderSize));

        // Outside a window, as when it is printed or drawn into a bitmap, all of the view is wanted.
        var area = PresentationSource.FromVisual(this) is null ? new(RenderSize) : Rect.Intersect(_viewport, new(RenderSize));
        if (area is not { Width: > 0, Height: > 0 } || _model.Picture(selectionColor: null) is not { } picture)
        {
            _bitmap = null;
            return;
        }

        var density = Density;
        area.Scale(density, density);
        var part = new SKRectI((int)area.Left, (int)area.Top, (int)Math.Ceiling(area.Right), (int)Math.Ceiling(area.Bottom));
        if (_bitmap is null || _bitmap.PixelWidth != part.Width || _bitmap.PixelHeight != part.Height)
            _bitmap = new(part.Width, part.Height, 96, 96, PixelFormats.Pbgra32, null);

        _bitmap.Lock();
        try
        {
            picture.Draw(
                _bitmap.BackBuffer, _bitmap.BackBufferStride, part, (float)density, new((float)Origin.X, (float)Origin.Y));
            _bitmap.AddDirtyRect(new(0, 0, part.Width, part.Height));
        }
        finally
        {
            _bitmap.Unlock();
        }

        // The guidelines put the bitmap's pixels on the screen's, wherever layout has placed the view.
        var place = new Rect(part.Left / density, part.Top / density, part.Width / density, part.Height / density);
        drawingContext.PushGuidelineSet(new([place.Left, place.Right], [place.Top, place.Bottom]));
        drawingContext.DrawImage(_bitmap, place);
        drawingContext.Pop();
    }

    /// <inheritdoc/>
    protected override void OnDpiChanged(DpiScale oldDpi, DpiScale newDpi)
    {
        base.OnDpiChanged(oldDpi, newDpi);
        InvalidateMeasure();
        InvalidateVisual();
    }

    private SKSize Inside(Size size) => new((float)Math.Max(0, size.Width - Inset.X), (float)Math.Max(0, size.Height - Inset.Y));

    private SKPoint ToFrame(Point point) => new((float)(point.X - Origin.X), (float)(point.Y - Origin.Y));

    /// <summary>Scrolling tells a view nothing but that some layout has run, so a view that shows listens to every one.</summary>
    private void WatchViewport()
    {
        LayoutUpdated -= FindViewport;
        if (IsVisible)
            LayoutUpdated += FindViewport;
        FindViewport(this, EventArgs.Empty);
    }

    private void FindViewport(object? sender, EventArgs e)
    {
        var root = PresentationSource.FromVisual(this)?.RootVisual;
        var viewport =
            Ancestors.OfType<UIElement>().Where(parent => IsVisible && (parent is ScrollContentPresenter || parent == root))
            .Select(parent => parent.TransformToDescendant(this)?.TransformBounds(new(parent.RenderSize)) ?? Rect.Empty)
            .DefaultIfEmpty(Rect.Empty).Aggregate(Rect.Intersect);
        if (viewport == _viewport)
            return;
        _viewport = viewport;
        Controller.Viewport = viewport.IsEmpty
            ? SKRect.Empty
            : SKRect.Create(ToFrame(viewport.Location), new((float)viewport.Width, (float)viewport.Height));
        InvalidateVisual();
    }

    private void Scroll(ScrollRequest request)
    {
        var area = ToView(request.Area);
        if (request is { GoesToTop: true, Area.Top: <= 0 })
            area.Y = 0;

        // An area as tall as the viewport comes into view only with its top at the top.
        if (request.GoesToTop && !_viewport.IsEmpty)
            area.Height = _viewport.Height;
        BringIntoView(area);
    }

    private void ScrollParent(SKPoint distance)
    {
        if (Ancestors.OfType<ScrollViewer>().FirstOrDefault() is not { CanContentScroll: false } parent)
            return;
        parent.ScrollToHorizontalOffset(parent.HorizontalOffset + distance.X);
        parent.ScrollToVerticalOffset(parent.VerticalOffset + distance.Y);
    }
}
