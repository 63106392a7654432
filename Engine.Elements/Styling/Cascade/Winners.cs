namespace Galley.Engine.Elements;

/// <summary>For each longhand, the declaration that wins the cascade.</summary>
internal sealed class Winners
{
    private readonly Winner[] _winners = new Winner[PropertyTable.Longhands.Length];
    private readonly List<CascadeStep> _steps;
    private readonly bool _isRightToLeft;
    private Winners? _reverted;

    public Winners(List<CascadeStep> steps, bool isRightToLeft)
    {
        (_steps, _isRightToLeft) = (steps, isRightToLeft);
        foreach (var step in steps)
        {
            foreach (var declaration in step.Match.Block.Parsed.Declarations)
            {
                if (declaration.IsImportant != step.IsImportant)
                    continue;
                var targets = declaration.Property.Targets(isRightToLeft);
                for (var position = 0; position < targets.Length; position++)
                    _winners[targets[position].Index] = new(declaration, position, step);
            }
        }
    }

    public Winner this[Longhand property] => _winners[property.Index];

    /// <summary>What would win if the origin of the property's winner had said nothing, as <c>revert</c> asks.</summary>
    public Winner Revert(Longhand property, StyleOrigin origin)
    {
        _reverted ??= new(_steps.FindAll(step => step.Match.Origin < StyleOrigin.Hints), _isRightToLeft);
        return origin switch
        {
            >= StyleOrigin.Hints => _reverted[property],
            StyleOrigin.App => new Winners(_steps.FindAll(step => step.Match.Origin < origin), _isRightToLeft)[property],
            _ => default,
        };
    }
}

/// <summary>A declaration, and the place of a longhand among its targets. The default is no declaration.</summary>
internal readonly record struct Winner(Declaration? Declaration, int Position, CascadeStep Step);
