namespace Galley.Engine.Layout;

/// <summary>How a line differs from a plain slice of its paragraph.</summary>
internal sealed record LineEdits
{
    /// <summary>
    /// The line's text shaped alone, from its start to its content's end, because an edge was unsafe to break at.
    /// </summary>
    public ShapedText? Reshaped { get; init; }

    /// <summary>A hyphen or an ellipsis, which stands in place of <see cref="Hidden"/>.</summary>
    public LineToken? Token { get; init; }

    public TextRange Hidden { get; init; }
}
