namespace Galley.Engine.Layout;

/// <summary>A box or a paragraph of the tree that layout rebuilds from attributed text. One tree serves every width.</summary>
internal abstract class LayoutNode
{
    /// <summary>The text in it and in all that it holds.</summary>
    public TextRange Range { get; set; }

    /// <summary>Its content widths, once measured.</summary>
    public MeasuredWidths? Widths { get; set; }
}
