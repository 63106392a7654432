namespace Galley.Engine.Layout;

/// <summary>What a column, or one cell, asks for.</summary>
/// <param name="Min">The least width that holds its content.</param>
/// <param name="Max">The width that it was given, or else the widest that its content can use.</param>
/// <param name="Percent">Its share of the table, if it has one.</param>
/// <param name="IsConstrained">Whether it was given a width in pixels.</param>
internal readonly record struct TableColumn(float Min, float Max, float? Percent, bool IsConstrained)
{
    /// <summary>In fixed layout, the padding and border that come on top of the percentage.</summary>
    public float PercentExtra { get; init; }

    public bool IsUnsized => Percent is null && !IsConstrained;

    /// <summary>Whether it was given a width in pixels, and no percentage that would beat it.</summary>
    public bool HasPixelWidth => Percent is null && IsConstrained;

    public float PercentOf(float width) => Math.Max(Min, Pixels.Snap((Percent ?? 0) * width / 100) + PercentExtra);

    /// <summary>What it and another cell of its column ask for together. A given width beats a wish for more.</summary>
    public TableColumn With(TableColumn other)
    {
        var min = Math.Max(Min, other.Min);
        var max = IsConstrained == other.IsConstrained ? Math.Max(Max, other.Max) : IsConstrained ? Max : other.Max;
        var percent = other.Percent is null || Percent >= other.Percent ? this : other;
        return percent with { Min = min, Max = Math.Max(min, max), IsConstrained = IsConstrained || other.IsConstrained };
    }
}
