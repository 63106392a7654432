namespace Galley.Engine.Layout;

/// <summary>A part of a formula while it is laid out.</summary>
/// <param name="node">Its box.</param>
/// <param name="pass">The layout that it is part of.</param>
/// <param name="inlineSize">That of its content box, if that does not depend on the content.</param>
/// <param name="target">What its core operator is to cover.</param>
internal sealed class MathBox(BoxNode node, LayoutPass pass, float? inlineSize, StretchTarget? target)
{
    public BoxNode Node => node;

    public LayoutPass Pass => pass;

    public StretchTarget? Target => target;

    public MathPart Part => node.Meaning.Math!;

    public bool IsDisplayStyle => !node.Style.Math.IsCompact;

    public List<BoxNode> Children => MathStructure.Of(node).Children;

    public MathFont Font => FontOf(node);

    /// <summary>Its children's. Few depend on it, and the others are laid out alike for all widths.</summary>
    public ConstraintSpace Space => new(WritingDirection.Of(node.Style), inlineSize, blockSize: null) { FitsContent = true };

    public MathTerm LayOut(BoxNode child, StretchTarget? stretch = null)
    {
        var space = child.Style.Width.IsRelative
            ? Space
            : new(Space.Axes, inlineSize: null, blockSize: null) { FitsContent = true };
        var result = pass.Layout(child, space with { FromParent = stretch });

        // A table's middle is on the maths axis (3.5.1).
        var baseline = child.Meaning.Math is { Kind: MathKind.Table }
            ? Pixels.Snap(result.Size.Block / 2) + FontOf(child)[MathConstant.AxisHeight]
            : result.BaselineIn(space.Axes) ?? result.Size.Block;
        var ascent = result.Margin.BlockStart + baseline;
        return new(result.Fragment, result.OuterSize(Axis.Inline), ascent, result.OuterSize(Axis.Block) - ascent)
        {
            Corner = new(result.Margin.InlineStart, -baseline),
        };
    }

    /// <summary>
    /// Lays out the children. Operators that stretch along an axis cover the others, or else the largest of themselves (3.3.1.1,
    /// 3.4.2.2). One that is this box's own core operator covers what this box's parent asks for.
    /// </summary>
    public MathTerm[] LayOutStretching(bool alongInlineAxis)
    {
        var children = Children;
        var terms = new MathTerm?[children.Count];
        for (var index = 0; index < terms.Length; index++)
        {
            var core = MathStructure.Of(children[index]).Core;
            if (target is not null && core is not null && ReferenceEquals(core, MathStructure.Of(node).Core))
                terms[index] = LayOut(children[index], target);
            else if (core?.Stretches(alongInlineAxis) != true)
                terms[index] = LayOut(children[index]);
        }

        if (Array.IndexOf(terms, null) < 0)
            return terms!;
        var fixedTerms = terms.OfType<MathTerm>().ToList();
        if (fixedTerms.Count == 0)
            fixedTerms = children.ConvertAll(child => LayOut(child, new()));
        var stretch = alongInlineAxis
            ? new StretchTarget(Width: fixedTerms.Max(term => term.Fragment.Size.Width))
            : new(fixedTerms.Max(term => term.BorderAscent), fixedTerms.Max(term => term.BorderDescent));
        return [.. terms.Select((term, index) => term ?? LayOut(children[index], stretch))];
    }

    private MathFont FontOf(BoxNode part) => new(pass.Resources.Shaper.PrimaryFont(part.Style.Math.Text));
}

/// <summary>What an operator is to cover: a height around the baseline, or a width.</summary>
internal sealed record StretchTarget(float Ascent = 0, float Descent = 0, float Width = 0);

/// <summary>A child as it was laid out. Its sizes are those of its margin box.</summary>
internal sealed record MathTerm(BoxFragment Fragment, float Width, float Ascent, float Descent)
{
    /// <summary>That of its border box, from the start of its margin box on its baseline.</summary>
    public LogicalOffset Corner { get; init; }

    public float BorderAscent => Math.Max(0, -Corner.Block);

    public float BorderDescent => Math.Max(0, Fragment.Size.Height + Corner.Block);
}

/// <summary>What a part of a formula is to its neighbours, which is worked out once.</summary>
internal sealed class MathStructure
{
    private static readonly MathStructure Other = new();

    public List<BoxNode> Children { get; private init; } = [];

    /// <summary>If it is an embellished operator, the operator at its core (3.2.4.1).</summary>
    public MathOperator? Core { get; private init; }

    /// <summary>Whether it is only text or space, which leaves an operator beside it embellished (3.2.5.1).</summary>
    private bool IsSpaceLike { get; init; }

    public static MathStructure Of(BoxNode node) => node.Meaning.Math is not { } part ? Other
        : MathContext.For(node) is null ? OfLeaf(part)
        : (MathStructure)(node.Prepared ??= part.IsToken || part.Kind == MathKind.Space ? OfLeaf(part) : OfParent(node));

    private static MathStructure OfLeaf(MathPart part) =>
        part.Operator is not null || part.Kind is MathKind.Text or MathKind.Space
            ? new() { Core = part.Operator, IsSpaceLike = part.Operator is null }
            : Other;

    private static MathStructure OfParent(BoxNode node)
    {
        if (StackGuard.IsLow)
            return StackGuard.Continue(OfParent, node);
        var part = node.Meaning.Math!;
        var children = node.ChildrenOf<BoxNode>();
        if (part.IsScripted || part.Kind == MathKind.Fraction)
            return new() { Children = children, Core = children is [var first, ..] ? Of(first).Core : null };
        if (part.Kind is MathKind.SquareRoot or MathKind.Root or MathKind.Enclosed)
            return new() { Children = children };
        var solid = children.Select(Of).Where(child => !child.IsSpaceLike).Take(2).ToList();
        return new() { Children = children, Core = solid is [var only] ? only.Core : null, IsSpaceLike = solid.Count == 0 };
    }
}
