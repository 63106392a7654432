using System.Runtime.CompilerServices;

namespace Galley.Engine.Layout;

/// <summary>Where the layout of a box goes on in the next page or column. It is immutable, and equal only to itself.</summary>
internal sealed record BreakToken
{
    /// <summary>The block size of its fragments so far.</summary>
    public float ConsumedBlockSize { get; init; }

    /// <summary>
    /// The size of the box in one piece. While its content goes on, that is an estimate, if it is known at all.
    /// </summary>
    public LogicalSize WholeSize { get; init; }

    /// <summary>Whether the box itself has ended, and only what overflows it goes on, beside what follows the box.</summary>
    public bool IsAtBlockEnd { get; init; }

    /// <summary>Where its formatting context goes on. Null if all of its content is laid out.</summary>
    public ResumePoint? Content { get; init; }

    /// <summary>The boxes that it is the containing block of, and that are still to come.</summary>
    public PendingAbsolutes? Absolutes { get; init; }

    /// <summary>Whether positioned boxes are all that goes on. <c>break-inside</c> takes no notice of those.</summary>
    public bool HasOnlyAbsolutes => IsAtBlockEnd && Content is null or { HasOnlyAbsolutes: true };

    public bool Equals(BreakToken? other) => ReferenceEquals(this, other);

    public override int GetHashCode() => RuntimeHelpers.GetHashCode(this);
}

/// <summary>A place in the content of a box. Each formatting context has its own kind.</summary>
internal abstract class ResumePoint
{
    /// <inheritdoc cref="BreakToken.HasOnlyAbsolutes"/>
    public virtual bool HasOnlyAbsolutes => false;
}

/// <summary>
/// How good a place is for a break, from the worst. The later of two equal places wins (CSS Fragmentation 3, 4.4).
/// </summary>
internal enum BreakAppeal : byte { LastResort, ViolatesAvoid, ViolatesOrphansAndWidows, Perfect }

/// <summary>What became of a box in a fragmentainer.</summary>
/// <param name="Token">Where it goes on; null if it has ended.</param>
/// <param name="Appeal">That of the break inside it, or perfect if there is none.</param>
internal sealed record BreakOutcome(BreakToken? Token, BreakAppeal Appeal = BreakAppeal.Perfect)
{
    /// <summary>That of a box that could have broken and did not.</summary>
    public static BreakOutcome Whole { get; } = new(Token: null);

    /// <summary>The value that forced the break, if one did.</summary>
    public BreakBetween ForcedBy { get; init; }

    public bool IsForced => ForcedBy != BreakBetween.Auto;

    /// <summary>After a forced break, the name of the page that what follows asks for.</summary>
    public string? NextPage { get; init; }

    /// <summary>The box with <c>column-span: all</c> that ended a row of columns. The token goes on after it.</summary>
    public BoxNode? Spanner { get; init; }

    /// <summary>
    /// The appeal of the best break that it could have made, if it has made none. Null if it has no break point.
    /// </summary>
    public BreakAppeal? UnusedAppeal { get; init; }

    /// <summary>How many of its lines count towards a limit.</summary>
    public int LineCount { get; init; }
}
