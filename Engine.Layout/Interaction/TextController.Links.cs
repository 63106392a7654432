using SkiaSharp;

namespace Galley.Engine.Layout;

public sealed partial class TextController
{
    private List<FrameLink>? _links;

    /// <summary>Is raised when a link is clicked, tapped or entered, before it is followed.</summary>
    public event EventHandler<LinkActivatedEventArgs>? LinkActivated;

    /// <summary>
    /// Is raised to follow an http, https, mailto or tel link, which the view hands to the system. No other kind is followed.
    /// </summary>
    public event EventHandler<Uri>? OpenRequested;

    /// <summary>The link that the keyboard is on.</summary>
    public FrameLink? FocusedLink => Overlay.FocusedLink;

    private List<FrameLink> Links => _links ??= [.. Frame?.GetLinks() ?? []];

    /// <summary>Puts the keyboard on a link of the frame and brings that into view, or takes it off.</summary>
    public void Focus(FrameLink? link)
    {
        Show(_selection, Overlay with { FocusedLink = link });
        if (link is not null)
            ScrollRequested?.Invoke(this, new(link.Bounds));
    }

    /// <summary>Moves the keyboard on to a link, as Tab does: from the focused one, or else from the last click.</summary>
    /// <returns>False if there are no more that way, so that the focus should leave the view.</returns>
    public bool FocusNextLink(bool backwards = false)
    {
        var from = _selection.Focus.Index;
        var next = FocusedLink is { } focused ? Links.FindIndex(link => link.Link == focused.Link) + (backwards ? -1 : 1)
            : backwards ? Links.FindLastIndex(link => link.Range.Start < from)
            : Links.FindIndex(link => link.Range.End >= from);
        Focus(Links.ElementAtOrDefault(next));
        return FocusedLink is not null;
    }

    /// <summary>
    /// Puts the keyboard on the first link, or the last, as when Tab or Shift+Tab brings the focus into the view.
    /// </summary>
    public void FocusFirstLink(bool backwards = false) => Focus(backwards ? Links.LastOrDefault() : Links.FirstOrDefault());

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
        if (Frame?.FindAnchor(name) is not { } place)
            return false;
        ScrollRequested?.Invoke(this, new(SKRect.Create(place, SKSize.Empty), GoesToTop: true));
        return true;
    }

    private static bool IsForSystem(Uri address) => address.Scheme is "http" or "https" or "mailto" or "tel";
}
