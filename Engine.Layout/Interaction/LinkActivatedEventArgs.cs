using System.ComponentModel;

namespace Galley.Engine.Layout;

/// <summary>
/// A link was clicked, tapped or entered. Set <see cref="HandledEventArgs.Handled"/> to keep it from being followed.
/// </summary>
/// <param name="link">The link.</param>
public sealed class LinkActivatedEventArgs(FrameLink link) : HandledEventArgs
{
    /// <summary>The link.</summary>
    public FrameLink Link { get; } = link;
}
