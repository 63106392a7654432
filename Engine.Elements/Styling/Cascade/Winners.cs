namespace Galley.Engine.Elements;

/// <summary>For each longhand, the declaration that wins the cascade.</summary>
internal sealed class Winners
{
    /// <summary>By a longhand's index, its place in <see cref="All"/> plus one.</summary>
    private readonly ushort[] _places = new ushort[PropertyTable.Longhands.Count];
    private readonly List<CascadeStep> _steps;
    private readonly FlowDirection _flow;
    private Dictionary<(CascadeStep, bool), Winners>? _rolledBack;

    public Winners(List<CascadeStep> steps, FlowDirection flow)
    {
        _steps = steps;
        _flow = flow;
        foreach (var step in steps)
        {
            foreach (var declaration in step.Match.Block.Parsed.Declarations)
            {
                if (declaration.IsImportant != step.IsImportant)
                    continue;

                var targets = declaration.Property.Targets(flow);
                for (var position = 0; position < targets.Length; position++)
                    Add(new(targets[position], declaration, position, step));
            }
        }
    }

    /// <summary>One for each longhand that is declared.</summary>
    public List<Winner> All { get; } = [];

    public Winner? this[Longhand property] => _places[property.Index] is > 0 and var place ? All[place - 1] : null;

    /// <summary>The winners if a declaration's origin, or only its layer and those above it, had said nothing.</summary>
    public Winners RollBack(CascadeStep from, bool layerOnly)
    {
        if (!(_rolledBack ??= []).TryGetValue((from, layerOnly), out var winners))
            _rolledBack[(from, layerOnly)] = winners = new(_steps.FindAll(step => step.Survives(from, layerOnly)), _flow);
        return winners;
    }

    public void Remove(Longhand property)
    {
        var last = All[^1];
        var place = _places[property.Index];
        All[place - 1] = last;
        All.RemoveAt(All.Count - 1);
        _places[last.Property.Index] = place;
        _places[property.Index] = 0;
    }

    private void Add(Winner winner)
    {
        ref var place = ref _places[winner.Property.Index];
        if (place > 0)
        {
            All[place - 1] = winner;
            return;
        }

        All.Add(winner);
        place = (ushort)All.Count;
    }
}

/// <summary>A longhand, the declaration that sets it, and its place among that declaration's targets.</summary>
internal sealed record Winner(Longhand Property, Declaration Declaration, int Position, CascadeStep Step);
