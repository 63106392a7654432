using SkiaSharp;

namespace Galley.Engine.Layout;

public sealed partial class TextController
{
    /// <summary>
    /// A wheel's notch turns a page. A touchpad's small steps must add up to more, or one stroke would turn many.
    /// </summary>
    private const float Notch = 40, TouchpadStroke = 240;

    private const float LeastSwipe = 40;

    private Paginator? _pages;
    private int _pageIndex;
    private int _position;
    private float _wheeled;

    /// <summary>
    /// The pages of which <see cref="Frame"/> is one. Set new ones for another size or font, or for a later version of the text:
    /// the page that holds <see cref="Position"/> is shown. Setting <see cref="Frame"/> to null first starts at the beginning.
    /// </summary>
    public Paginator? Pages
    {
        get => _pages;
        set
        {
            if (value == _pages)
                return;
            if (value is null)
            {
                Frame = null;
                return;
            }

            var text = value.GetPage(0)!.Text;
            Follow(text);
            _pages = value;
            ShowPage(value.FindPage(Math.Min(_position, text.Length)));
        }
    }

    /// <summary>The page that is shown, from zero. An index past either end is the page at that end.</summary>
    public int PageIndex
    {
        get => _pages is null ? 0 : _pageIndex;
        set
        {
            if (_pages is null)
                return;
            var index = _pages.GetPage(Math.Max(0, value)) is null ? _pages.CountPages() - 1 : Math.Max(0, value);
            if (index == _pageIndex)
                return;
            _position = _pages.GetPage(index)!.VisibleRange.Start;
            ShowPage(index);
        }
    }

    /// <summary>
    /// The reader's place in the pages' text: the start of the page last turned to, or the anchor or match last gone to.
    /// New pages do not move it, so it never drifts. Keep it as a bookmark.
    /// </summary>
    public int Position
    {
        get => _position;
        set
        {
            ArgumentOutOfRangeException.ThrowIfNegative(value);
            _position = _pages is null ? value : Math.Min(value, _laidOut!.Text.Length);
            if (_pages?.FindPage(_position) is { } index && index != _pageIndex)
                ShowPage(index);
        }
    }

    private void ShowPage(int index)
    {
        if (index != _pageIndex)
        {
            _focus = null;
            _keyedBox = null;
        }
        _pageIndex = index;
        Adopt(_pages!.GetPage(index));
        Changed?.Invoke(this, EventArgs.Empty);
    }

    private void TurnTo(int position)
    {
        if (_pages is not null)
            Position = position;
    }

    /// <summary>A book in Arabic, Hebrew or vertical Japanese goes on to the left.</summary>
    private int PagesTo(float x) =>
        Frame!.Text.Paragraphs is [var first, ..]
            && first.Block?.Style is { IsRightToLeft: true } or { WritingMode: WritingMode.VerticalRl }
            ? -Math.Sign(x)
            : Math.Sign(x);

    private bool TurnByKey(ViewKey key)
    {
        var before = PageIndex;
        PageIndex = key switch
        {
            ViewKey.Left => before + PagesTo(-1),
            ViewKey.Right => before + PagesTo(1),
            ViewKey.Up or ViewKey.PageUp => before - 1,
            ViewKey.Down or ViewKey.PageDown => before + 1,
            ViewKey.Home => 0,
            ViewKey.End => int.MaxValue,
            _ => before,
        };
        return PageIndex != before;
    }

    private SKPoint TurnByWheel(SKPoint distance)
    {
        if (_pages is null)
            return distance;
        var step = Math.Abs(distance.X) > Math.Abs(distance.Y) ? PagesTo(distance.X) * Math.Abs(distance.X) : distance.Y;
        _wheeled += step;
        if (Math.Abs(step) >= Notch || Math.Abs(_wheeled) >= TouchpadStroke)
        {
            _wheeled = 0;
            PageIndex += Math.Sign(step);
        }
        return default;
    }

    private void TurnBySwipe(SKPoint movement)
    {
        if (_pages is not null && Math.Abs(movement.X) >= Math.Max(LeastSwipe, Math.Abs(movement.Y)))
            PageIndex -= PagesTo(movement.X);
    }
}
