namespace Galley.Engine;

/// <summary>
/// What a reader has done that changes a document's styles: the link that is hovered, pressed or focused, and each
/// <c>details</c> that was opened or closed. A <c>TextController</c> makes it, and a <c>LiveText</c> applies it.
/// </summary>
public sealed record ReaderState
{
    private ReaderState()
    {
    }

    /// <summary>The document as it was written.</summary>
    internal static ReaderState Initial { get; } = new();

    // Each is a Hotspot.Element.
    internal int? Hovered { get; init; }

    internal int? Active { get; init; }

    internal int? Focused { get; init; }

    internal ValueList<int> Toggled { get; init; }

    internal ReaderState Toggling(int element) =>
        this with { Toggled = Toggled.Contains(element) ? [.. Toggled.Where(other => other != element)] : [.. Toggled, element] };

    /// <summary>What was done to the elements from one number up to another.</summary>
    internal ReaderState Within(int first, int end)
    {
        return new()
        {
            Hovered = IsWithin(Hovered) ? Hovered : null,
            Active = IsWithin(Active) ? Active : null,
            Focused = IsWithin(Focused) ? Focused : null,
            Toggled = [.. Toggled.Where(element => IsWithin(element))],
        };

        bool IsWithin(int? element) => element >= first && element < end;
    }
}

/// <summary>A part of an interactive text that answers the pointer or the keyboard, other than by following a link.</summary>
/// <param name="Kind">What it does.</param>
/// <param name="Range">Its text.</param>
internal readonly record struct Hotspot(HotspotKind Kind, TextRange Range)
{
    /// <summary>Its element's place in document order, which stays the same while the document grows.</summary>
    public int Element { get; init; }

    public string? Title { get; init; }

    public bool IsSummary => Kind is HotspotKind.ClosedSummary or HotspotKind.OpenSummary;
}

internal enum HotspotKind
{
    Tooltip,

    /// <summary>A link that some rule styles by <c>:hover</c>, <c>:active</c> or <c>:focus-visible</c>.</summary>
    RestyledLink,

    /// <summary>The summary of a closed <c>details</c>, which is its element.</summary>
    ClosedSummary,
    OpenSummary,
}
