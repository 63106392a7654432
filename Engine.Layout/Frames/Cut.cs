namespace Galley.Engine.Layout;

/// <summary>What a frame shows when a limit ends it early.</summary>
internal sealed record Cut(TextRange Visible, TextRange Elided = default)
{
    /// <summary>False where only margins, padding or empty boxes were cut off.</summary>
    public bool LeavesOut { get; init; } = true;
}
