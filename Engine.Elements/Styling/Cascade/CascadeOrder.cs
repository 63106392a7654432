namespace Galley.Engine.Elements;

/// <summary>The order in which declarations override each other.</summary>
internal static class CascadeOrder
{
    /// <summary>Each block for its normal declarations, then again for any important ones; the weakest first.</summary>
    public static List<CascadeStep> Of(List<MatchedBlock> blocks)
    {
        var steps = blocks.ConvertAll(match => new CascadeStep(match, IsImportant: false));
        if (!blocks.Exists(match => match.Block.Parsed.HasImportant))
            return steps;

        steps.AddRange(steps
            .Where(step => step.Match.Block.Parsed.HasImportant && step.Match.Origin != StyleOrigin.Animation)
            .OrderBy(step => ImportantRank(step.Match.Origin))
            .ThenBy(step => -step.Match.Layer)
            .Select(step => step with { IsImportant = true })
            .ToArray());
        return steps;
    }

    /// <summary>Importance turns origins around, as it does layers, but leaves a style attribute above the sheets.</summary>
    private static int ImportantRank(StyleOrigin origin) => origin switch
    {
        StyleOrigin.Default => 3,
        StyleOrigin.App => 2,
        StyleOrigin.Inline => 1,
        _ => 0,
    };
}

/// <summary>Declarations that apply to an element, with their standing in the cascade.</summary>
/// <param name="Block">The declarations.</param>
/// <param name="Origin">Who wrote them.</param>
/// <param name="Layer">The rank of their layer; a higher one wins.</param>
/// <param name="BaseUrl">The URL of their sheet; null for the document's.</param>
internal readonly record struct MatchedBlock(DeclarationBlock Block, StyleOrigin Origin, int Layer = 0, string? BaseUrl = null);

/// <summary>From the weakest to the strongest, for declarations that are not important.</summary>
internal enum StyleOrigin : byte { Default, App, Hints, Document, Inline, Animation }

/// <summary>The normal or the important declarations of one block.</summary>
internal sealed record CascadeStep(MatchedBlock Match, bool IsImportant)
{
    public Dictionary<string, VariableDeclaration>? Variables => Match.Block.Parsed.Variables(IsImportant);

    /// <summary>
    /// Whether it still counts after another step says <c>revert</c> or <c>revert-layer</c> (CSS Cascade 5, 7.3).
    /// </summary>
    public bool Survives(CascadeStep reverting, bool layerOnly)
    {
        var other = reverting.Match;
        if (!layerOnly)
            return Match.Origin < other.Origin && Match.Origin < StyleOrigin.Hints;
        return Match.Origin < other.Origin || (Match.Origin == other.Origin && Match.Layer < other.Layer);
    }
}
