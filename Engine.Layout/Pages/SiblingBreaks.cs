namespace Galley.Engine.Layout;

/// <summary>Notes the breaks between the children of one box, and passes those at its ends out to the box.</summary>
internal struct SiblingBreaks(FlowSurvey survey, bool mayBeSideBySide)
{
    private FlowEnds _ends;

    /// <summary>The children that are side by side at the current height, until one comes below them.</summary>
    private (Stretch Extent, float Margin, FlowEnds Ends)? _row;
    private float? _bottom;

    /// <summary>Whether a break was to be avoided since the last piece. That holds across blank lines and spacers.</summary>
    private bool _isKeeping;
    private bool _isForced;

    public void Add(Stretch extent, float margin, FlowEnds ends)
    {
        if (mayBeSideBySide && _row is var (row, _, others) && extent.Top < row.LeastCut)
        {
            var both = others with { Head = others.Head ?? ends.Head, Tail = ends.Tail ?? others.Tail };
            var span = new Stretch(Math.Min(row.Top, extent.Top), Math.Max(row.Bottom, extent.Bottom));
            _row = (span, 0, both.With(ends.Before, ends.After));
            return;
        }

        EndRow();
        _row = (extent, margin, ends);
    }

    public FlowEnds Finish()
    {
        EndRow();
        return _ends with { After = _isForced ? PageBreak.Always : _isKeeping ? PageBreak.Avoid : PageBreak.Auto };
    }

    private void EndRow()
    {
        if (_row is not var (extent, margin, ends))
            return;
        Request(ends.Before);
        if (extent.Height > 0)
            Pass(extent, margin);
        if (ends.Head is { } head)
        {
            if (_isKeeping && _ends.Tail is { } tail)
                survey.Kept.Add(new(tail, head));
            (_ends, _isKeeping) = (_ends with { Head = _ends.Head ?? head, Tail = ends.Tail }, false);
        }
        Request(ends.After);
    }

    private void Request(PageBreak wish)
    {
        if (_bottom is null)
            _ends = _ends.With(wish, PageBreak.Auto);
        else if (wish == PageBreak.Always)
            _isForced = true;
        else if (wish == PageBreak.Avoid)
            _isKeeping = true;
    }

    /// <summary>A forced break keeps the margin that follows it; any other drops it.</summary>
    private void Pass(Stretch extent, float margin)
    {
        if (_bottom is { } bottom)
        {
            var cut = Math.Min(bottom, extent.Top);
            if (_isForced)
                survey.ForcedBreaks.Add(new(cut, Math.Clamp(extent.Top - margin, cut, extent.Top)));
            else if (cut < extent.Top)
                survey.Gaps.Add(new(cut, extent.Top));
        }
        (_bottom, _isKeeping, _isForced) = (extent.Bottom, _isKeeping && !_isForced, false);
    }
}
