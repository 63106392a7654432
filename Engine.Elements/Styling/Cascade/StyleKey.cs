using System.Runtime.CompilerServices;

namespace Galley.Engine.Elements;

/// <summary>All that a style is computed from. It is compared by reference, so a lookup reads no style.</summary>
/// <param name="Initial">Stands for the environment.</param>
/// <param name="Parent">The style that is inherited from.</param>
/// <param name="Language">The element's own <c>lang</c>.</param>
/// <param name="Blocks">The declarations, from the weakest to the strongest.</param>
/// <remarks>Base URLs are left out: a style that loads anything stays in its document.</remarks>
internal readonly record struct StyleKey(ComputedStyle Initial, ComputedStyle Parent, string? Language, List<MatchedBlock> Blocks)
{
    public bool Equals(StyleKey other)
    {
        if (!ReferenceEquals(Parent, other.Parent) || !ReferenceEquals(Initial, other.Initial)
            || Language != other.Language || Blocks.Count != other.Blocks.Count)
        {
            return false;
        }
        for (var index = 0; index < Blocks.Count; index++)
        {
            var (mine, theirs) = (Blocks[index], other.Blocks[index]);
            if (mine.Block != theirs.Block || mine.Origin != theirs.Origin || mine.Layer != theirs.Layer)
                return false;
        }
        return true;
    }

    public override int GetHashCode()
    {
        var hash = RuntimeHelpers.GetHashCode(Parent) ^ (Language?.GetHashCode(StringComparison.Ordinal) ?? 0);
        foreach (var match in Blocks)
            hash = (hash * 31) + RuntimeHelpers.GetHashCode(match.Block);
        return hash;
    }
}
