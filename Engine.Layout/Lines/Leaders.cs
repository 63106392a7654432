namespace Galley.Engine.Layout;

/// <summary>CSS <c>leader()</c>: an empty inline-block that takes the rest of its line, and is filled with a pattern.</summary>
internal static class Leaders
{
    private const int MostRepeats = 2_000;

    public static bool AreIn(ParagraphNode paragraph) => paragraph.HasBox(static box => box.Style.Paged.Leader is not null);

    /// <summary>Shares the spare space of a line among its leaders.</summary>
    public static void Stretch(ref LineBox line, InlineContent content, AtomicInlines atomics)
    {
        List<int> leaders = [];
        foreach (ref readonly var item in content.ItemsBetween(line.Start, line.End))
        {
            if (item.Kind == InlineKind.Atomic && atomics[item.Box].Fragment.Style.Paged.Leader is not null)
                leaders.Add(item.Box);
        }
        var share = Pixels.Snap((line.Available.Width - line.Width) / Math.Max(1, leaders.Count));
        foreach (var index in share is > 0 and < Pixels.Largest ? leaders : [])
        {
            var box = atomics[index];
            var size = box.Size with { Inline = box.Size.Inline + share };
            var fragment = box.Fragment.With(WritingDirection.Of(box.Fragment.Style).ToPhysical(size), default, details: null);
            atomics[index] = box with { Size = size, Fragment = fragment };
            line.Width += share;
        }
    }

    /// <summary>
    /// Gives a leader its pattern, on a grid from the paragraph's edge, so that those of all lines are aligned.
    /// </summary>
    public static ChildFragment Fill(ChildFragment child, ParagraphFragment paragraph, LayoutPass pass)
    {
        if (child.Fragment is not BoxFragment { Style.Paged.Leader: { Length: > 0 } pattern } box)
            return child;
        var text = pass.Resources.Text.GetRun(box.Range.Start).Style with { WhiteSpace = WhiteSpace.Pre };
        var unit = LineTokens.LayOut(new(pattern, text), pass).InlineSize;
        var bounds = paragraph.Axes.ToLogical(child.Bounds, paragraph.Size);
        var first = MathF.Ceiling((bounds.Offset.Inline / unit) + 0.25f);
        var count = MathF.Floor(bounds.End(Axis.Inline) / unit) - first;
        if (!(count >= 1 && unit > 0))
            return child;

        var dots = LineTokens.LayOut(
            new(string.Concat(Enumerable.Repeat(pattern, (int)Math.Min(count, MostRepeats))), text), pass);
        var offset = new LogicalOffset((first * unit) - bounds.Offset.Inline, -dots.Lines[0].Baseline);
        var filled = box.With(static details => details with { IsInToken = true, IsRepeat = true })
            .WithChildren([new(dots, paragraph.Axes.ToPhysical(offset, dots.Size, box.Size))]);
        return child with { Fragment = filled };
    }
}
