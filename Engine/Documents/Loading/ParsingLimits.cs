using static System.FormattableString;

namespace Galley.Engine;

/// <summary>The refusals that every parser shares.</summary>
internal static class ParsingLimits
{
    public static void CheckInputSize(this Limits limits, long size)
    {
        if (size > limits.MaxInputSize)
        {
            throw new LimitExceededException(
                nameof(Limits.MaxInputSize), Invariant($"The document is larger than {limits.MaxInputSize:N0} bytes"));
        }
    }

    public static void CheckDepth(this Limits limits, int depth)
    {
        if (depth > limits.MaxDepth)
            throw TooDeep(limits.MaxDepth);
    }

    public static LimitExceededException TooDeep(int depth) =>
        new(nameof(Limits.MaxDepth), Invariant($"Elements are nested more than {depth:N0} deep"));

    public static LimitExceededException TooManyCopies(long copies) =>
        new(nameof(Limits.MaxDepth), Invariant($"Nested elements that were never closed reopen into more than {copies:N0}"));

    public static LimitExceededException EntitiesTooLarge(this Limits limits) => new(
        nameof(Limits.MaxEntityExpansion), Invariant($"Entities expand to more than {limits.MaxEntityExpansion:N0} characters"));
}
