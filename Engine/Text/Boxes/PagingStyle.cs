namespace Galley.Engine;

/// <summary>Where pages may break in and around a block.</summary>
internal sealed record PagingStyle
{
    public static PagingStyle Default { get; } = new();

    public PageBreak Before { get; init; }

    public PageBreak After { get; init; }

    public bool AvoidsBreakInside { get; init; }

    public int Orphans { get; init; } = 2;

    public int Widows { get; init; } = 2;
}

internal enum PageBreak : byte { Auto, Avoid, Always }
