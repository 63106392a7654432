namespace Galley.Engine.Elements;

/// <summary>A base with smaller parts beside, over or under it: scripts, limits, accents, or the index of a root.</summary>
internal sealed class MathScriptsElement(ElementContext context, MathKind kind) : MathElement(context, kind)
{
    private int? _prescripts;

    protected override MathPart Part =>
        HasAccent || HasAccentUnder ? new(Kind) { HasAccent = HasAccent, HasAccentUnder = HasAccentUnder } : base.Part;

    private bool HasAccent => Kind is MathKind.Over or MathKind.UnderOver && Flag("accent") == true;

    private bool HasAccentUnder => Kind is MathKind.Under or MathKind.UnderOver && Flag("accentunder") == true;

    protected override void AddPartHints(StyleHints hints, int index)
    {
        if (index == 0)
        {
            hints.Add("math-shift", HasAccent ? "compact" : null);
            return;
        }

        var isAccent = (HasAccentUnder && index == 1) || (HasAccent && index == (Kind == MathKind.Over ? 1 : 2));
        hints.Add("math-depth", Kind == MathKind.Root ? "add(2)" : "add(1)");
        hints.Add("math-style", "compact");
        hints.Add("math-shift", IsSubscript(index) ? "compact" : null);
        hints.Add("font-size", isAccent ? "inherit" : null);
    }

    private bool IsSubscript(int index) => Kind switch
    {
        MathKind.Subscript or MathKind.SubSuperscript => index == 1,
        MathKind.Multiscripts => index % 2 == (index > (_prescripts ??= FindPrescripts()) ? 0 : 1),
        _ => false,
    };

    private int FindPrescripts() =>
        Parts.FindIndex(part => part is MathElement { Kind: MathKind.Prescripts }) is > 0 and var index ? index : int.MaxValue;
}

/// <summary>A numerator over a denominator, with or without a bar.</summary>
internal sealed class MathFractionElement(ElementContext context) : MathElement(context, MathKind.Fraction)
{
    protected override MathPart Part => Measure("linethickness") is { } given ? new(Kind) { LineThickness = given } : base.Part;

    protected override void AddPartHints(StyleHints hints, int index)
    {
        hints.Add("math-depth", "auto-add");
        hints.Add("math-style", "compact");
        hints.Add("math-shift", index == 1 ? "compact" : null);
    }
}
