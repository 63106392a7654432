namespace Galley.Engine.Layout;

/// <summary>Where the graphemes of a text begin, as marked in its units' flags.</summary>
internal readonly struct GraphemeEdges(ArraySegment<UnitFlags> flags)
{
    public bool IsInside(int position) => position < flags.Count && (flags[position] & UnitFlags.InsideGrapheme) != 0;

    /// <summary>The first edge after a position.</summary>
    public int After(int position)
    {
        do
            position++;
        while (IsInside(position));
        return position;
    }

    public void Mark(ReadOnlySpan<char> text)
    {
        var position = 0;
        while (text[position..].IndexOfAnyInRange(Graphemes.FirstCombining, char.MaxValue) is var skipped and >= 0)
        {
            // The plain unit before may be the base of a mark.
            position += Math.Max(skipped - 1, 0);
            do
            {
                var end = Graphemes.Next(text, position);
                while (++position < end)
                    flags[position] = UnitFlags.InsideGrapheme;
            }
            while (position < text.Length && text[position] >= Graphemes.FirstCombining);
        }
    }
}
