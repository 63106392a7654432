namespace Galley.Engine;

/// <summary>A step of a <c>calc()</c> that must wait for layout.</summary>
internal sealed record LengthFormula(LengthOperation Operation, Length Left, Length Right)
{
    public float Resolve(float basis) => Operation switch
    {
        LengthOperation.Min => Math.Min(Left.Resolve(basis), Right.Resolve(basis)),
        LengthOperation.Max => Math.Max(Left.Resolve(basis), Right.Resolve(basis)),
        _ => Left.Resolve(basis) + Right.Resolve(basis),
    };

    public LengthFormula Times(float factor)
    {
        var operation = (Operation, factor) switch
        {
            (LengthOperation.Min, < 0) => LengthOperation.Max,
            (LengthOperation.Max, < 0) => LengthOperation.Min,
            _ => Operation,
        };
        return new(operation, Left.Times(factor), Right.Times(factor));
    }

    public override string ToString() => Operation switch
    {
        LengthOperation.Min => $"min({Left}, {Right})",
        LengthOperation.Max => $"max({Left}, {Right})",
        _ => $"calc({Left} + {Right})",
    };
}

internal enum LengthOperation : byte { Sum, Min, Max }
