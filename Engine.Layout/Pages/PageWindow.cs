namespace Galley.Engine.Layout;

/// <summary>The part of a tall frame that one page shows: the pieces that end between the cut before it and its own.</summary>
/// <remarks>
/// Where lines that are side by side do not line up, a cut goes through some. Those belong to the next page, which then
/// starts above the cut.
/// </remarks>
/// <param name="Flow">The tall frame.</param>
/// <param name="PreviousCut">Where the page before ended.</param>
/// <param name="Top">The height that comes to the page's top, or to the bottom of its repeated headers.</param>
internal sealed record PageWindow(PagedFlow Flow, float PreviousCut, float Top)
{
    public RepeatedHeader[] Headers { get; init; } = [];

    /// <summary>The room that the repeated headers take.</summary>
    public float Lead => Headers.Length == 0 ? 0 : Headers.Max(header => header.Bottom);

    public float Cut { get; init; }

    /// <summary>The next page's <see cref="Top"/>.</summary>
    public float Resume { get; init; }

    public TextRange Range { get; init; }

    public bool IsLast => new Stretch(0, Flow.Survey.End).LeastCut <= Cut;

    public ReadOnlySpan<PagePiece> Pieces => Flow.PiecesBetween(PreviousCut, Cut);
}
