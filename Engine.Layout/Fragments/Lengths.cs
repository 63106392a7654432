namespace Galley.Engine.Layout;

/// <summary>Arithmetic on many advances, widths or heights.</summary>
internal static class Lengths
{
    public static float Sum(ReadOnlySpan<float> lengths)
    {
        var sum = 0f;
        foreach (var length in lengths)
            sum += length;
        return sum;
    }
}
