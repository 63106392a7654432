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

        // Importance turns origins and layers around, but leaves a style attribute above the document's sheets.
        steps.AddRange(steps
            .Where(step => step.Match.Block.Parsed.HasImportant)
            .OrderBy(step => step.Match.Origin switch { StyleOrigin.Default => 3, StyleOrigin.App => 2, StyleOrigin.Inline => 1, _ => 0 })
            .ThenBy(step => -step.Match.Layer)
            .Select(step => step with { IsImportant = true })
            .ToArray());
        return steps;
    }
}

/// <summary>The normal or the important declarations of one block.</summary>
internal sealed record CascadeStep(MatchedBlock Match, bool IsImportant);
