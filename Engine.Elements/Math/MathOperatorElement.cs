namespace Galley.Engine.Elements;

/// <summary>An operator, a fence, a separator or an accent (MathML Core, 3.2.4).</summary>
internal sealed class MathOperatorElement(ElementContext context) : MathElement(context, MathKind.Operator)
{
    protected override MathPart Part
    {
        get
        {
            var form = GetAttribute("form")?.ToLowerInvariant() switch
            {
                "prefix" => OperatorForm.Prefix,
                "infix" => OperatorForm.Infix,
                "postfix" => OperatorForm.Postfix,
                _ => default(OperatorForm?),
            };
            var usual = OperatorDictionary.Find(
                Text, form ?? FormByPosition, isFormGiven: form is not null, Style.Text.Font.Size);
            var traits = (usual.Traits & MathOperatorTraits.InlineAxis)
                | Trait("stretchy", MathOperatorTraits.Stretchy) | Trait("symmetric", MathOperatorTraits.Symmetric)
                | Trait("largeop", MathOperatorTraits.LargeOperator) | Trait("movablelimits", MathOperatorTraits.MovableLimits);
            return new(MathKind.Operator)
            {
                Operator = new(traits, Space("lspace", usual.LeadingSpace), Space("rspace", usual.TrailingSpace))
                {
                    MinSize = Measure("minsize"),
                    MaxSize = Measure("maxsize"),
                },
            };

            MathOperatorTraits Trait(string attribute, MathOperatorTraits trait) =>
                Flag(attribute) ?? usual.Has(trait) ? trait : MathOperatorTraits.None;
        }
    }

    // As in Chromium, only its own siblings count, even where it is the base of a script.
    private OperatorForm FormByPosition => Position switch
    {
        (0, > 1) => OperatorForm.Prefix,
        var (index, count) when index > 0 && index == count - 1 => OperatorForm.Postfix,
        _ => OperatorForm.Infix,
    };

    private float Space(string attribute, float usual) => Math.Max(0, Measure(attribute)?.Resolve(usual) ?? usual);
}
