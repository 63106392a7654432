namespace Galley.Engine;

/// <summary>The elements that URLs are taken from.</summary>
[Flags]
public enum UrlSources
{
    /// <summary>No element.</summary>
    None = 0,

    /// <summary>The <c>href</c> of <c>a</c>.</summary>
    Anchor = 1,

    /// <summary>The <c>href</c> of <c>link</c>.</summary>
    Link = 2,

    /// <summary>The <c>src</c> and <c>srcset</c> of <c>img</c>.</summary>
    Image = 4,

    /// <summary>The <c>src</c> and <c>poster</c> of <c>video</c>.</summary>
    Video = 8,

    /// <summary>The <c>src</c> of <c>audio</c>.</summary>
    Audio = 16,

    /// <summary>The <c>src</c> and <c>srcset</c> of <c>source</c>.</summary>
    Source = 32,

    /// <summary>The <c>src</c> of <c>iframe</c>.</summary>
    Iframe = 64,

    /// <summary>The <c>src</c> of <c>script</c>.</summary>
    Script = 128,

    /// <summary>All of these.</summary>
    All = Anchor | Link | Image | Video | Audio | Source | Iframe | Script,
}
