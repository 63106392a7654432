namespace Galley.Engine;

/// <summary>Where pages and columns may break in and around a block (CSS Fragmentation).</summary>
internal sealed record FragmentationStyle
{
    public static FragmentationStyle Default { get; } = new();

    public BreakBetween BreakBefore { get; init; }

    public BreakBetween BreakAfter { get; init; }

    public BreakInside BreakInside { get; init; }

    public int Orphans { get; init; } = 2;

    public int Widows { get; init; } = 2;

    /// <summary><c>box-decoration-break: clone</c>.</summary>
    public bool ClonesDecorations { get; init; }

    /// <summary>The name of the page that the box asks for; null for <c>auto</c>, which takes its parent's.</summary>
    public string? PageName { get; init; }

    public PageBreak Before => ForPages(BreakBefore);

    public PageBreak After => ForPages(BreakAfter);

    public bool AvoidsBreakInside => BreakInside is BreakInside.Avoid or BreakInside.AvoidPage;

    private static PageBreak ForPages(BreakBetween value) => value switch
    {
        BreakBetween.Auto or BreakBetween.AvoidColumn or BreakBetween.Column => PageBreak.Auto,
        BreakBetween.Avoid or BreakBetween.AvoidPage => PageBreak.Avoid,
        _ => PageBreak.Always,
    };
}

internal enum BreakBetween : byte { Auto, AvoidColumn, AvoidPage, Avoid, Column, Page, Left, Right, Recto, Verso }

internal enum BreakInside : byte { Auto, Avoid, AvoidPage, AvoidColumn }

/// <summary>What a <see cref="BreakBetween"/> asks of pages.</summary>
internal enum PageBreak : byte { Auto, Avoid, Always }
