using static System.FormattableString;

namespace Galley.Engine;

/// <summary>The refusals that every parser shares.</summary>
internal static class ParsingLimits
{
    private const long FreeNodes = 100_000;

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

    /// <summary>The nodes that a text may grow into. Real ones, even mail full of unclosed tags, stay far below it.</summary>
    public static long MaxNodes(int length) => FreeNodes + length;

    public static LimitExceededException TooManyNodes(string limit, string cause) =>
        new(limit, Invariant($"{cause} give the document over {FreeNodes:N0} more nodes than it has characters"));

    public static LimitExceededException EntitiesTooLarge(this Limits limits) => new(
        nameof(Limits.MaxEntityExpansion), Invariant($"Entities expand to more than {limits.MaxEntityExpansion:N0} characters"));
}
