namespace Galley.Engine.Layout;

/// <summary>
/// The one stretch in which two versions of a text differ, by which a place in the first is found in the second.
/// </summary>
/// <param name="OldEnd">Where the stretch ends in the first.</param>
/// <param name="NewEnd">Where it ends in the second.</param>
internal readonly record struct TextChange(int OldEnd, int NewEnd)
{
    public static TextChange Between(string before, string after)
    {
        var start = before.AsSpan().CommonPrefixLength(after);
        var (oldEnd, newEnd) = (before.Length, after.Length);
        while (oldEnd > start && newEnd > start && before[oldEnd - 1] == after[newEnd - 1])
        {
            oldEnd--;
            newEnd--;
        }

        // Every text ends its last paragraph. That does not make what was appended an insertion before the end.
        return before.AsSpan(oldEnd).ContainsAnyExcept('\n') ? new(oldEnd, newEnd) : new(int.MaxValue, after.Length);
    }

    /// <summary>Where the place before a character is now.</summary>
    public int Map(int position) => position >= OldEnd ? position - OldEnd + NewEnd : Math.Min(position, NewEnd);

    /// <summary>Text that is inserted at the end of a range stays outside it.</summary>
    public TextRange Map(TextRange range) => Map(range.Start) is var start && range.IsEmpty
        ? new(start, 0)
        : TextRange.Between(start, Math.Max(start, range.End > OldEnd ? Map(range.End) : Math.Min(range.End, NewEnd)));
}
