namespace Galley.Engine.Layout;

/// <summary>Lays out a formula or a part of one (MathML Core, section 3). A formula never breaks.</summary>
internal sealed class MathContext(bool isDisplayed) : FormattingContext
{
    private static readonly MathContext Displayed = new(isDisplayed: true);
    private static readonly MathContext Fitted = new(isDisplayed: false);

    private static readonly Diagnostic NoMathFont = new(
        DiagnosticKind.Font,
        "A formula's font has no MATH table, so it is set roughly. Call AddMathFont() from the package Galley.Engine.MathFont, "
        + "or add a font such as Latin Modern Math, and leave the formula's font-family as 'math'.");

    public override bool StretchesByDefault => isDisplayed;

    public override bool CanBreak => false;

    /// <summary>Null for a box that is no part of a formula, and for a token with more than text in it.</summary>
    public static MathContext? For(BoxNode node) =>
        node.InnerDisplay != Display.Math || node.Meaning.Math is not { } part ? null
        : part.IsToken && node.Children is not ([] or [ParagraphNode { Boxes: [] }]) ? null
        : part.Kind == MathKind.Formula && node.Style.Display == Display.Math ? Displayed
        : Fitted;

    public override IntrinsicSizes IntrinsicSizes(BoxNode node, SizeConstraints blockSize, LayoutPass pass) =>
        new(Arrange(new(node, pass, inlineSize: null, target: null)).Width);

    public override LayoutResult Layout(BoxNode node, in ConstraintSpace space, BreakToken? token, LayoutPass pass)
    {
        var box = new BoxModel(node, space);
        var edges = box.BorderPadding;
        var limits = Sizing.Constraints(box, Axis.Inline, space, pass);
        var givenSize = isDisplayed && !space.FitsContent ? Sizing.InlineSize(box, space, pass) : limits.Definite;
        var part = new MathBox(node, pass, givenSize - edges.InlineSum, space.FromParent as StretchTarget);
        if (part.Part.Kind == MathKind.Formula && !part.Font.HasMathTable)
            pass.Resources.Report(NoMathFont);

        var content = Arrange(part);
        var inlineSize = givenSize ?? limits.Clamp(content.Width + edges.InlineSum);
        var centering = isDisplayed ? Pixels.Snap(Math.Max(0, inlineSize - edges.InlineSum - content.Width) / 2) : 0;
        var origin = new LogicalOffset(edges.InlineStart + centering, edges.BlockStart + content.Ascent);

        var builder = new BoxBuilder(box, inlineSize, token: null, pass);
        content.AddTo(builder, origin, part.Space);
        AddStaticPositions(builder, new(edges.InlineStart, edges.BlockStart, 0, 0));
        return builder.Finish(space, Sizing.BlockSize(box, space, inlineSize, pass), new(origin.Block + content.Descent)
        {
            Baselines = new(origin.Block, origin.Block, origin.Block),
            Marks = content.MarksAt(origin, box.Axes.IsRightToLeft ? inlineSize : null, node.Style.Math.Text),
        });
    }

    /// <summary>A part with the wrong number of children is laid out as a row.</summary>
    private static MathLine Arrange(MathBox box) => (box.Part.Kind, box.Children.Count) switch
    {
        _ when box.Part.IsToken => TokenLayout.Arrange(box),
        (MathKind.Space or MathKind.Padded, _) => RowLayout.ArrangePadded(box),
        (MathKind.Fraction, 2) => FractionLayout.Arrange(box),
        (MathKind.SquareRoot, _) or (MathKind.Root, 2) => RadicalLayout.Arrange(box),
        (MathKind.Enclosed, _) => EnclosureLayout.Arrange(box),
        (MathKind.Under or MathKind.Over, 2) or (MathKind.UnderOver, 3) when !LimitLayout.MovesLimits(box) =>
            LimitLayout.Arrange(box),
        _ when box.Part.IsScripted && ScriptLayout.Arrange(box) is { } scripts => scripts,
        _ => RowLayout.Arrange(box),
    };

    private static void AddStaticPositions(in BoxBuilder builder, LogicalRect corner)
    {
        foreach (var child in builder.Box.Node.Children)
        {
            foreach (var anchored in child is ParagraphNode paragraph ? paragraph.Boxes : [])
            {
                if (anchored.Style.IsAbsolute)
                    builder.AddStaticPosition(anchored, corner, share: default);
            }
        }
    }
}
