using static Galley.Engine.MathNotations;

namespace Galley.Engine.Elements;

/// <summary>MathML 3's row with lines around or through it, which Chromium shows without the lines.</summary>
internal sealed class MathEncloseElement(ElementContext context) : MathElement(context, MathKind.Enclosed)
{
    protected override MathPart Part
    {
        get
        {
            var names = (GetAttribute("notation") ?? "longdiv").Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries);
            return names.Contains("radical")
                ? MathPart.Of(MathKind.SquareRoot)
                : new(Kind) { Notations = names.Aggregate(None, (all, name) => all | NotationsOf(name)) };
        }
    }

    private MathNotations NotationsOf(string name)
    {
        var notations = name switch
        {
            "box" => Left | Right | Top | Bottom,
            "actuarial" => Top | Right,
            "madruwb" => Bottom | Right,
            "northeastarrow" => UpDiagonalArrow,
            _ => name.All(char.IsAsciiLetter) && Enum.TryParse<MathNotations>(name, ignoreCase: true, out var named)
                ? named
                : None,
        };
        if (notations == None)
            Document.ReportOnce(DiagnosticKind.Unsupported, "An <menclose> has a notation that is not known, and is not drawn.");
        return notations;
    }
}
