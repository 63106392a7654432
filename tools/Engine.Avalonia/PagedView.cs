using Avalonia;
using Avalonia.Data;

namespace Galley.Engine.Controls;

/// <summary>
/// Shows its content a page at a time, in the room that it is given. The arrow and page keys, the wheel, a swipe, a link and
/// a search turn the page. The reader's place stays in view through a change of size, font or theme.
/// </summary>
public class PagedView : HtmlView
{
    /// <summary>Defines <see cref="PageIndex"/>.</summary>
    public static readonly DirectProperty<PagedView, int> PageIndexProperty = AvaloniaProperty.RegisterDirect<PagedView, int>(
        nameof(PageIndex), view => view.PageIndex, (view, index) => view.PageIndex = index,
        defaultBindingMode: BindingMode.TwoWay);

    /// <summary>Defines <see cref="PageCount"/>.</summary>
    public static readonly DirectProperty<PagedView, int> PageCountProperty =
        AvaloniaProperty.RegisterDirect<PagedView, int>(nameof(PageCount), view => view.PageCount);

    /// <summary>Defines <see cref="Position"/>.</summary>
    public static readonly DirectProperty<PagedView, int> PositionProperty = AvaloniaProperty.RegisterDirect<PagedView, int>(
        nameof(Position), view => view.Position, (view, position) => view.Position = position,
        defaultBindingMode: BindingMode.TwoWay);

    private int _pageIndex;
    private int _position;
    private bool _isShowing;

    /// <summary>The page that is shown, from zero. An index past either end is the page at that end.</summary>
    public int PageIndex
    {
        get => _pageIndex;
        set
        {
            // A slider that is bound to it answers a lower count of pages with an index of its own.
            if (!_isShowing)
                Controller.PageIndex = value;
        }
    }

    /// <summary>How many pages there are; zero until the content is laid out.</summary>
    public int PageCount { get; private set => SetAndRaise(PageCountProperty, ref field, value); }

    /// <summary>
    /// The reader's place in the text, which suits any size and font. A bookmark may be set along with its content.
    /// </summary>
    public int Position
    {
        get => _position;
        set
        {
            ArgumentOutOfRangeException.ThrowIfNegative(value);
            if (_isShowing)
                return;
            SetAndRaise(PositionProperty, ref _position, value);
            Model.GoTo(value, IsMeasureValid);
        }
    }

    private protected override bool IsPaged => true;

    private protected override void ShowController()
    {
        base.ShowController();
        _isShowing = true;
        try
        {
            PageCount = Controller.Pages?.CountPages() ?? 0;
            SetAndRaise(PageIndexProperty, ref _pageIndex, Controller.PageIndex);
            if (Controller.Pages is not null)
                SetAndRaise(PositionProperty, ref _position, Controller.Position);
        }
        finally
        {
            _isShowing = false;
        }
    }
}
