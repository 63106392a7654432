namespace Galley.Engine.Layout;

/// <summary>The narrowest that content can be without overflowing, and the widest that it can use.</summary>
internal readonly record struct ContentWidths(float Min, float Max)
{
    public static ContentWidths operator +(ContentWidths widths, float extra) => new(widths.Min + extra, widths.Max + extra);

    /// <summary>The shrink-to-fit width.</summary>
    public float Fit(float available) => Math.Max(Min, Math.Min(Max, available));
}

/// <summary>A node's content widths, which hold until another image has loaded.</summary>
internal sealed record MeasuredWidths(int LoadedImages, ContentWidths Widths, TableColumn[]? Columns = null);
