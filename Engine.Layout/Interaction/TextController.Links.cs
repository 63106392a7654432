using SkiaSharp;

namespace Galley.Engine.Layout;

public sealed partial class TextController
{
    /// <summary>Is raised when a link is clicked, tapped or entered, before it is followed.</summary>
    public event EventHandler<LinkActivatedEventArgs>? LinkActivated;

    /// <summary>
    /// Is raised to follow an http, https, mailto or tel link, which the view hands to the system. No other kind is followed.
    /// </summary>
    public event EventHandler<Uri>? OpenRequested;

    /// <summary>Raises <see cref="LinkActivated"/> and, unless that is handled, follows the link.</summary>
    public void Activate(FrameLink link)
    {
        ArgumentNullException.ThrowIfNull(link);
        var activated = new LinkActivatedEventArgs(link);
        LinkActivated?.Invoke(this, activated);
        if (activated.Handled)
            return;

        if (link.Link.Url is ['#', .. var name])
            ScrollToAnchor(name);
        else if (Urls.ToUri(link.Link.Url) is { } address && IsForSystem(address))
            OpenRequested?.Invoke(this, address);
    }

    /// <summary>Asks for an anchor to be scrolled to the top.</summary>
    /// <returns>Whether the frame has the anchor.</returns>
    public bool ScrollToAnchor(string name)
    {
        ArgumentNullException.ThrowIfNull(name);
        var position = Frame?.PositionOfAnchor(name) ?? Frame?.PositionOfAnchor(Uri.UnescapeDataString(name));
        if (position is null && Frame?.FindAnchor(name) is null)
            return false;

        TurnTo(position ?? 0);
        if (_pages is null && Frame!.FindAnchor(name) is null)
            return false;
        Reveal(
            new(position ?? 0, position is null ? 0 : int.MaxValue),
            frame => frame.FindAnchor(name) is { } place ? SKRect.Create(place, SKSize.Empty) : null,
            goesToTop: true);
        return true;
    }

    private static bool IsForSystem(Uri address) => address.Scheme is "http" or "https" or "mailto" or "tel";
}
