using System.Drawing.Imaging;
using Galley.Engine.Layout;
using Galley.Engine.Views;
using SkiaSharp;

namespace Galley.Engine.WinForms;

public partial class HtmlView
{
    private const float CssDpi = 96;

    private bool _isQueued;
    private (int Height, float? Width) _wanted;

    /// <inheritdoc/>
    protected override Size DefaultSize => new(300, 150);

    private float Density => DeviceDpi / CssDpi;

    /// <summary>Where the frame's corner is in the client area.</summary>
    private Point Origin => new(Padding.Left, Padding.Top + AutoScrollPosition.Y);

    private ViewSettings Settings => new(_content ??= ViewContent.Of(AttributedText, Document, Html, Markdown, IsStreaming))
    {
        Options = Options,
        Fonts = Fonts,
        Hyphenation = Hyphenation,
        MaxLines = MaxLines,
        TruncationHtml = TruncationHtml,
        Font = new()
        {
            Families = [Font.OriginalFontName ?? Font.Name, "sans-serif"],

            // Points count at the first screen's resolution, and the toolkit scales the font for any other screen.
            Size = MathF.Round(Font.SizeInPoints * CssDpi / 72 * Font.GetHeight() / Font.GetHeight(CssDpi) / Density, 2),
            Weight = Font.Bold ? 700 : 400,
            IsItalic = Font.Italic,
        },
        Color = new((uint)ForeColor.ToArgb()),
        Density = Density,
    };

    /// <inheritdoc/>
    public override Size GetPreferredSize(Size proposedSize)
    {
        // Layout engines propose no width, or one of a pixel, for any width at all.
        var width = proposedSize.Width is > 1 and < short.MaxValue ? proposedSize.Width : MaximumSize.Width;
        var size = Measure(width > 0 ? width : float.PositiveInfinity);
        QueueLayout();
        return size;
    }

    internal Rectangle ToClient(SKRect area) => Rectangle.Round(
        new((area.Left * Density) + Origin.X, (area.Top * Density) + Origin.Y, area.Width * Density, area.Height * Density));

    /// <inheritdoc/>
    protected override void OnPaint(PaintEventArgs e)
    {
        ArgumentNullException.ThrowIfNull(e);
        FindViewport();
        if (e.ClipRectangle is { Width: > 0, Height: > 0 } area && _model.Picture(selectionColor: null) is { } picture)
        {
            using var bitmap = new Bitmap(area.Width, area.Height, PixelFormat.Format32bppPArgb);
            var pixels = bitmap.LockBits(new(default, area.Size), ImageLockMode.WriteOnly, bitmap.PixelFormat);
            var part = SKRectI.Create(area.X, area.Y, area.Width, area.Height);
            picture.Draw(pixels.Scan0, pixels.Stride, part, Density, new(Origin.X / Density, Origin.Y / Density));
            bitmap.UnlockBits(pixels);
            e.Graphics.DrawImage(bitmap, area, new(default, area.Size), GraphicsUnit.Pixel);
        }
        base.OnPaint(e);
    }

    /// <inheritdoc/>
    protected override void OnHandleCreated(EventArgs e)
    {
        base.OnHandleCreated(e);
        _isQueued = false;
        QueueLayout();
    }

    /// <summary>The toolkit lays a control out for any change of its size, padding, font or resolution.</summary>
    protected override void OnLayout(LayoutEventArgs levent)
    {
        base.OnLayout(levent);
        QueueLayout();
    }

    /// <inheritdoc/>
    protected override void OnFontChanged(EventArgs e)
    {
        base.OnFontChanged(e);
        QueueLayout();
    }

    /// <inheritdoc/>
    protected override void OnForeColorChanged(EventArgs e)
    {
        base.OnForeColorChanged(e);
        QueueLayout();
    }

    /// <inheritdoc/>
    protected override void OnVisibleChanged(EventArgs e)
    {
        base.OnVisibleChanged(e);
        FindViewport();
    }

    private SKPoint ToFrame(Point point) => new((point.X - Origin.X) / Density, (point.Y - Origin.Y) / Density);

    private SKSize Inside(float width) => new(Math.Max(0, width - Padding.Horizontal) / Density, float.PositiveInfinity);

    private Size Measure(float width)
    {
        var size = _model.Measure(Settings, Inside(width));
        return Size.Ceiling(new(size.Width * Density, size.Height * Density)) + Padding.Size;
    }

    /// <summary>All changes in one turn of the message loop, such as several chunks, make one layout.</summary>
    private void QueueLayout()
    {
        if (_isQueued || !IsHandleCreated)
            return;
        _isQueued = true;
        BeginInvoke(LayOut);
    }

    private void LayOut()
    {
        _isQueued = false;
        if (IsDisposed)
            return;

        var before = Frame;
        var wanted = (Measure(ClientSize.Width).Height, Width: AutoSize ? _model.NaturalWidth : null);
        if (_model.Arrange(Inside(ClientSize.Width)))
            Invalidate();
        if (Spoken.Differs(before, Frame))
            AccessibilityNotifyClients(AccessibleEvents.Reorder, childID: -1);

        if (wanted != _wanted)
        {
            _wanted = wanted;
            AutoScrollMinSize = AutoSize ? default : new(0, wanted.Height);
            if (AutoSize)
                Parent?.PerformLayout(this, nameof(PreferredSize));
        }
        FindViewport();
        _model.ScrollToWantedAnchor();
    }

    private void FindViewport()
    {
        var area = ClientRectangle;
        for (var parent = Parent; parent is not null && IsHandleCreated; parent = parent.Parent)
            area.Intersect(RectangleToClient(parent.RectangleToScreen(parent.ClientRectangle)));
        Controller.Viewport =
            Visible ? SKRect.Create(ToFrame(area.Location), new(area.Width / Density, area.Height / Density)) : SKRect.Empty;
    }

    /// <summary>The view itself, or the panel around one that is as tall as its text.</summary>
    private ScrollableControl? FindScroller()
    {
        Control? control = this;
        while (control is not (null or ScrollableControl { VerticalScroll.Visible: true }))
            control = control.Parent;
        return control as ScrollableControl;
    }

    private bool ScrollBy(float pixels)
    {
        if (pixels == 0 || FindScroller() is not { AutoScrollPosition: var before } scroller)
            return false;
        var target = Math.Clamp(MathF.Round(pixels) - before.Y, 0, scroller.DisplayRectangle.Height + scroller.Padding.Vertical);
        scroller.AutoScrollPosition = new(-before.X, (int)target);
        FindViewport();
        return scroller.AutoScrollPosition != before;
    }

    private void Reveal(ScrollRequest request)
    {
        if (FindScroller() is not { } scroller)
            return;
        var area = scroller.RectangleToClient(RectangleToScreen(ToClient(request.Area)));
        var top = request is { GoesToTop: true, Area.Top: <= 0 } ? area.Top - Padding.Top : area.Top;
        ScrollBy(request.GoesToTop ? top : Math.Min(top, Math.Max(0, area.Bottom - scroller.ClientSize.Height)));
    }
}
