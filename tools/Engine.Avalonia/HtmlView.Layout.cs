using Avalonia;
using Avalonia.Controls;
using Avalonia.Layout;
using Avalonia.Media;
using Avalonia.Skia;
using Avalonia.Styling;
using Avalonia.Threading;
using Avalonia.VisualTree;
using Galley.Engine.Layout;
using Galley.Engine.Views;
using SkiaSharp;

namespace Galley.Engine.Controls;

public partial class HtmlView
{
    private TopLevel? _window;
    private Rect _viewport;

    private protected virtual bool IsPaged => false;

    /// <summary>The padding in whole device pixels, so that the text is on the pixel grid.</summary>
    private Thickness Inset =>
        UseLayoutRounding ? LayoutHelper.RoundLayoutThickness(Padding, LayoutHelper.GetLayoutScale(this)) : Padding;

    private Vector Origin => new(Inset.Left, Inset.Top);

    private ViewSettings Settings => new(_content ??= ViewContent.Of(Text, Document, Html, Markdown, IsStreaming))
    {
        Options = Options,
        Fonts = Fonts,
        Hyphenation = Hyphenation,
        MaxLines = MaxLines,
        Ellipsis = Ellipsis,
        TruncationHtml = TruncationHtml,
        ControlFactory = ControlFactory,
        IsPaged = IsPaged,
        Font = new()
        {
            Families = [.. FontFamily.FamilyNames.Select(FamilyName), "sans-serif"],
            Size = (float)FontSize,
            Weight = (int)FontWeight,
            IsItalic = FontStyle != FontStyle.Normal,
        },
        Color = ColorOf(Foreground),
        IsDark = IsDark(ActualThemeVariant),
        Density = (float)(TopLevel.GetTopLevel(this)?.RenderScaling ?? 1),
    };

    /// <summary>
    /// Scrolls an anchor to the top, as soon as the text is laid out. Nothing happens if there is no such anchor.
    /// </summary>
    /// <param name="name">The name, without <c>#</c>.</param>
    public void ScrollToAnchor(string name)
    {
        Model.WantAnchor(name);
        ScrollToWantedAnchor();
    }

    /// <inheritdoc/>
    public override void Render(DrawingContext context)
    {
        ArgumentNullException.ThrowIfNull(context);
        var bounds = new Rect(Bounds.Size);
        context.FillRectangle(Background ?? Brushes.Transparent, bounds);
        ShowThrough(_viewport);
        if (Model.Picture(ColorOf(SelectionBrush), ShowsOutlines) is { } picture)
            context.Custom(new FrameDrawing(bounds, (Point)Origin, picture));
    }

    internal Rect ToView(SKRect area) => area.ToAvaloniaRect().Translate(Origin);

    /// <inheritdoc/>
    protected override Size MeasureOverride(Size availableSize)
    {
        var size = Model.Measure(Settings, Inside(availableSize));
        return new Size(size.Width, size.Height).Inflate(Inset);
    }

    /// <inheritdoc/>
    protected override Size ArrangeOverride(Size finalSize)
    {
        if (Model.Arrange(Inside(finalSize)))
            ShowController();
        IsLoading = Model.IsLoading;
        IsTruncated = Model.IsTruncated;
        Error = Model.Error;
        Hosted.Arrange();

        // The scroll viewer learns the new height only after this pass.
        if (Model.WaitsForAnchor)
            Dispatcher.UIThread.Post(ScrollToWantedAnchor, DispatcherPriority.Loaded);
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
        Controller.Viewport = SKRect.Empty;
    }

    private static SKColor? ColorOf(IBrush? brush) => brush is ISolidColorBrush { Color: var color }
        ? new(color.R, color.G, color.B, (byte)(color.A * Math.Clamp(brush.Opacity, 0, 1)))
        : null;

    private static bool IsDark(ThemeVariant? variant) =>
        variant is not null && (variant == ThemeVariant.Dark || IsDark(variant.InheritVariant));

    /// <summary>The name of an embedded font comes after the address of its collection.</summary>
    private static string FamilyName(string name) =>
        name == FontFamily.DefaultFontFamilyName
            ? FontManager.Current.DefaultFontFamily.Name
            : name[(name.LastIndexOf('#') + 1)..];

    private SKSize Inside(Size size) => new((float)size.Deflate(Inset).Width, (float)size.Deflate(Inset).Height);

    private void OnScalingChanged(object? sender, EventArgs e) => InvalidateMeasure();

    private void ShowThrough(Rect viewport)
    {
        _viewport = viewport;
        Controller.Viewport = viewport.Translate(-Origin).ToSKRect();
    }

    private void ScrollToWantedAnchor()
    {
        if (IsMeasureValid)
            Model.ScrollToWantedAnchor();
    }

    private void Scroll(ScrollRequest request)
    {
        // The top of the text takes the padding above it along.
        var area = ToView(request.Area);
        if (request is { GoesToTop: true, Area.Top: <= 0 })
            area = area.WithY(0);

        // An area as tall as the viewport comes into view only with its top at the top.
        var viewport = request.GoesToTop && !IsPaged ? this.FindAncestorOfType<ScrollViewer>()?.Viewport : null;
        this.BringIntoView(viewport is { } size ? area.WithHeight(size.Height) : area);
    }

    private void ScrollParent(SKPoint distance) =>
        this.FindAncestorOfType<ScrollViewer>()?.Offset += new Vector(distance.X, distance.Y);
}
