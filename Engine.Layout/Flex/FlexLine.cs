namespace Galley.Engine.Layout;

/// <summary>The items of a flex container that share a row or a column.</summary>
internal sealed class FlexLine
{
    public List<FlexItem> Items { get; } = [];

    public float CrossSize { get; set; }

    /// <summary>From the line's top to the baseline that its items share.</summary>
    public float Ascent { get; set; }

    /// <summary>The item whose baseline is the line's.</summary>
    public FlexItem? LeadingItem(bool isReversed) =>
        Items.Find(item => item.Align == AlignmentKeyword.Baseline)
        ?? (isReversed ? Items.LastOrDefault() : Items.FirstOrDefault());
}
