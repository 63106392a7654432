namespace Galley.Engine.Layout;

/// <summary>How much of a box is in one fragment (CSS Fragmentation 3, 5).</summary>
/// <param name="Size">The block size of the fragment.</param>
internal readonly record struct FragmentSize(float Size)
{
    /// <summary>Whether the box ends in it.</summary>
    public bool IsLast { get; private init; } = true;

    /// <summary>How much of the box is in this fragment and the earlier ones, without the decorations that they repeat.</summary>
    public float Consumed { get; private init; } = Size;

    /// <summary>The block size of the box in one piece; null while that depends on content which is still to come.</summary>
    public float? Whole { get; private init; } = Size;

    /// <summary>That of a break in the box itself, as opposed to one in its content.</summary>
    public BreakAppeal Appeal { get; private init; } = BreakAppeal.Perfect;

    public static FragmentSize Of(
        in BoxModel box, BreakToken? token, in ConstraintSpace space, SizeConstraints constraints, in ContentEnd content)
    {
        if (token is { IsAtBlockEnd: true })
            return new(0) { Consumed = token.ConsumedBlockSize, Whole = token.ConsumedBlockSize };

        var place = space.Fragmentainer;
        var trailing = box.BorderPadding.BlockEnd;
        var clones = box.Style.Fragmentation.ClonesDecorations;

        // A fragment that repeats the leading decorations starts as if that much earlier in the box.
        var before = token is null ? 0 : token.ConsumedBlockSize - (clones ? box.BorderPadding.BlockStart : 0);
        var ofContent = content.BreaksInFlow ? float.PositiveInfinity : before + content.BlockEnd + trailing;
        var whole = space.GrowsWithContent ? Math.Max(constraints.Resolve(0), ofContent) : constraints.Resolve(ofContent);
        var wanted = Math.Max(0, whole - before);
        // A spanner, or a forced break while columns are measured, ends a fragment just where its content does.
        if (content.Break?.Spanner is not null || (content.BreaksInFlow && place.Breaks && float.IsInfinity(place.SpaceLeft)))
        {
            var used = Math.Clamp(content.BlockEnd, 0, Math.Max(0, wanted - trailing));
            return new(used) { IsLast = false, Consumed = before + used, Whole = float.IsFinite(whole) ? whole : null };
        }

        if (float.IsFinite(wanted) && (place.Fits(wanted) || place.IsLimit))
            return new(wanted) { Consumed = whole, Whole = whole };

        // What could not break may have overflowed the fragmentainer, and the fragment grows with that.
        var cloned = clones ? trailing : 0;
        var filled = float.IsFinite(place.SpaceLeft) && !place.IsLimit ? Math.Max(0, place.SpaceLeft - cloned) : 0;
        var size = Math.Min(wanted - trailing, Math.Max(filled, content.BlockEnd));
        var breaksInDecorations = !content.BreaksInFlow && !place.Fits(Math.Min(wanted, content.BlockEnd + trailing));
        if (float.IsFinite(wanted))
            place.Container!.NoteShortage(wanted - place.SpaceLeft);

        var gainsNothing = size <= (clones ? box.BorderPadding.BlockStart : 0) && place.IsAtStart;
        // The padding of a cell stays with its last line.
        var endsCell = box.Style.Display == Display.TableCell && content.BlockEnd >= wanted - trailing - Pixels.Epsilon;
        if (float.IsFinite(wanted) && (size >= wanted || gainsNothing || endsCell))
            return new(wanted) { Consumed = whole, Whole = whole };
        size = Math.Max(0, size);
        return new(size + cloned)
        {
            IsLast = false,
            Consumed = before + size,
            Whole = float.IsFinite(whole) ? whole : null,
            Appeal = breaksInDecorations ? BreakAppeal.LastResort : BreakAppeal.Perfect,
        };
    }
}
