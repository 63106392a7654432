namespace Galley.Engine.Layout;

/// <summary>A stretch of a paragraph that was shaped in one piece.</summary>
internal readonly record struct ShapedRun(int Start, int End, SizedFont Font, byte BidiLevel)
{
    public bool IsRightToLeft => (BidiLevel & 1) != 0;

    /// <summary>How it was shaped; null for tabs, line breaks and attachments.</summary>
    public ShapingPlan? Plan { get; init; }
}
