namespace Galley.Engine.Elements;

/// <summary>The classes of MathML's tags.</summary>
internal static class MathElements
{
    public static ElementRegistry All { get; } = new(new()
    {
        ["math"] = context => new FormulaElement(context),
        ["mrow"] = context => new MathElement(context, MathKind.Row),
        ["mstyle"] = context => new MathElement(context, MathKind.Row),
        ["mphantom"] = context => new MathElement(context, MathKind.Row),
        ["merror"] = context => new MathElement(context, MathKind.Row),
        ["none"] = context => new MathElement(context, MathKind.Row),
        ["mprescripts"] = context => new MathElement(context, MathKind.Prescripts),
        ["semantics"] = context => new MathChoiceElement(context),
        ["maction"] = context => new MathChoiceElement(context),
        ["annotation"] = context => new MathElement(context, MathKind.Text),
        ["annotation-xml"] = context => new MathElement(context, MathKind.Text),

        ["mi"] = context => new MathIdentifierElement(context),
        ["mn"] = context => new MathElement(context, MathKind.Number),
        ["mtext"] = context => new MathElement(context, MathKind.Text),
        ["ms"] = context => new MathElement(context, MathKind.StringLiteral),
        ["mo"] = context => new MathOperatorElement(context),
        ["mspace"] = context => new MathSpaceElement(context, MathKind.Space),
        ["mpadded"] = context => new MathSpaceElement(context, MathKind.Padded),

        ["mfrac"] = context => new MathFractionElement(context),
        ["msqrt"] = context => new MathElement(context, MathKind.SquareRoot),
        ["mroot"] = context => new MathScriptsElement(context, MathKind.Root),
        ["msub"] = context => new MathScriptsElement(context, MathKind.Subscript),
        ["msup"] = context => new MathScriptsElement(context, MathKind.Superscript),
        ["msubsup"] = context => new MathScriptsElement(context, MathKind.SubSuperscript),
        ["munder"] = context => new MathScriptsElement(context, MathKind.Under),
        ["mover"] = context => new MathScriptsElement(context, MathKind.Over),
        ["munderover"] = context => new MathScriptsElement(context, MathKind.UnderOver),
        ["mmultiscripts"] = context => new MathScriptsElement(context, MathKind.Multiscripts),

        ["mtable"] = context => new MathElement(context, MathKind.Table),
        ["mtr"] = context => new MathElement(context, MathKind.TableRow),
        ["mtd"] = context => new MathCellElement(context),

        ["mfenced"] = context => new MathFencedElement(context),
        ["menclose"] = context => new MathEncloseElement(context),
    });
}
