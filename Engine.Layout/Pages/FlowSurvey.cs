namespace Galley.Engine.Layout;

/// <summary>What a tall frame holds that bears on where its pages break.</summary>
internal sealed class FlowSurvey
{
    /// <summary>The boxes that every page shows in the same place.</summary>
    public List<BoxFragment> FixedBoxes { get; } = [];

    public List<PagePiece> Pieces { get; } = [];

    /// <summary>What should stay on one page: a box that avoids breaks, or a heading or an edge with its neighbour.</summary>
    public List<Stretch> Kept { get; } = [];

    /// <summary>The first and the last lines of paragraphs, which <c>orphans</c> and <c>widows</c> keep together.</summary>
    public List<Stretch> ParagraphEnds { get; } = [];

    /// <summary>The margins between blocks, which a break swallows.</summary>
    public List<Stretch> Gaps { get; } = [];

    /// <summary>From where each forced break ends a page to where the next starts.</summary>
    public List<Stretch> ForcedBreaks { get; } = [];

    public List<RepeatedHeader> Headers { get; } = [];

    /// <summary>The bottom of all that can be seen.</summary>
    public float End { get; set; }

    /// <summary>How far content sticks out on the side where its lines end.</summary>
    public float Overflow { get; set; }

    public bool HasOversizePiece { get; set; }
}
