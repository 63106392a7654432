namespace Galley.Engine.Elements;

/// <summary>MathML 3's terms between brackets, which Chromium shows without the brackets.</summary>
internal sealed class MathFencedElement(ElementContext context) : MathElement(context, MathKind.Row)
{
    protected override void AppendParts(ParagraphBuilder builder)
    {
        var style = Document.Resolver.ResolveAnonymous(Style, "-galley-role:math;display:block math");
        var separators = (GetAttribute("separators") ?? ",").EnumerateRunes()
            .Select(rune => rune.ToString().Trim()).Where(mark => mark != "").ToArray();

        AppendOperator(GetAttribute("open") ?? "(", OperatorForm.Prefix);
        for (var index = 0; index < Parts.Count; index++)
        {
            if (index > 0 && separators.Length > 0)
                AppendOperator(separators[Math.Min(index, separators.Length) - 1], OperatorForm.Infix);
            Parts[index].AppendTo(builder);
        }

        AppendOperator(GetAttribute("close") ?? ")", OperatorForm.Postfix);

        void AppendOperator(string text, OperatorForm form)
        {
            // Older books have the angle brackets that Unicode has since made East Asian punctuation.
            text = text.Trim() switch { "\u2329" or "\u3008" => "⟨", "\u232A" or "\u3009" => "⟩", var other => other };
            if (text.Length == 0)
                return;
            var sign = OperatorDictionary.Find(text, form, isFormGiven: false, style.Text.Font.Size);
            builder.BeginBox(style, new() { Math = new(MathKind.Operator) { Operator = sign } });
            builder.AppendText(text, style, RunKind.Generated);
            builder.EndBox();
        }
    }
}
