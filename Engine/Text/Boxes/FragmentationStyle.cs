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
}

internal enum BreakBetween : byte { Auto, AvoidColumn, AvoidPage, Avoid, Column, Page, Left, Right, Recto, Verso }

internal enum BreakInside : byte { Auto, Avoid, AvoidPage, AvoidColumn }
