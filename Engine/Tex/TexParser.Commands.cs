using System.Globalization;
using System.Text.RegularExpressions;

namespace Galley.Engine;

// The commands that build something of their arguments.
internal sealed partial class TexParser
{
    private Atom? ReadCommand(string command) => command switch
    {
        @"\frac" => new(Fraction(ReadArgument(FractionScope).Node, ReadArgument(FractionScope).Node)),
        @"\binom" => new(Stack("(", ReadArgument(FractionScope).Node, ReadArgument(FractionScope).Node, ")")),
        @"\genfrac" => new(ReadGeneralFraction()),
        @"\sqrt" => new(ReadRoot()),
        @"\left" => new(ReadFenced()),
        @"\begin" => new(ReadEnvironment()),
        @"\operatorname" => ReadOperatorName(input.Accept("*")),
        @"\operatornamewithlimits" => ReadOperatorName(hasLimits: true),
        @"\not" => Negate(ReadArgument(_scope)),
        @"\overset" => ReadStacked(isOver: true),
        @"\underset" => ReadStacked(isOver: false),
        @"\prescript" => new(ReadPrescripts()),
        @"\sideset" => ReadSideScripts(),
        @"\ce" => ReadChemistry(),

        @"\overline" => Enclose("top"),
        @"\underline" or @"\underbar" => Enclose("bottom"),
        @"\cancel" => Enclose("updiagonalstrike"),
        @"\bcancel" => Enclose("downdiagonalstrike"),
        @"\xcancel" => Enclose("updiagonalstrike downdiagonalstrike"),
        @"\sout" => Enclose("horizontalstrike"),
        @"\enclose" => Enclose(input.ReadName().Replace(',', ' ')),
        @"\fbox" or @"\framebox" => new(new MathNode("menclose", ReadText(MathVariant.None)).With("notation", "box")),
        @"\textcircled" => new(new MathNode("menclose", ReadText(MathVariant.None)).With("notation", "circle")),
        @"\colorbox" => new(ReadColorBox(border: null)),
        @"\fcolorbox" => new(ReadColorBox(border: TexColors.Read(input))),
        @"\textcolor" or @"\mathcolor" => ReadArgument(_scope with { Color = TexColors.Read(input) }),

        @"\phantom" => new(new("mphantom", ReadNode())),
        @"\hphantom" => new(Smash(new("mphantom", ReadNode()), "tb")),
        @"\vphantom" => new(new MathNode("mpadded", new MathNode("mphantom", ReadNode())).With("width", "0")),
        @"\smash" => new(Smash(sides: string.Concat(input.ReadOptional() ?? ["tb"]), content: ReadNode())),
        @"\rlap" or @"\mathrlap" => Overlap("0"),
        @"\clap" or @"\mathclap" => Overlap("-50%"),
        @"\llap" or @"\mathllap" => Overlap("-100%"),
        @"\raisebox" => new(Raise(ReadLength(), ReadText(MathVariant.None))),
        @"\rule" => new(ReadRule()),
        @"\hspace" or @"\mspace" or @"\kern" or @"\mkern" or @"\hskip" or @"\mskip" => SpaceAtom(ReadLength()),

        @"\mathord" => new(ReadNode()),
        @"\mathop" => new(ReadNode(), AtomKind.Function, LimitPlacement.InDisplay),
        @"\mathbin" => new(ReadNode(), AtomKind.Binary),
        @"\mathrel" => new(ReadNode(), AtomKind.Relation),
        @"\mathopen" => new(ReadNode(), AtomKind.Open),
        @"\mathclose" => new(ReadNode(), AtomKind.Close),
        @"\mathpunct" => new(ReadNode(), AtomKind.Punctuation),
        @"\mathinner" => new(ReadNode(), AtomKind.Inner),

        @"\displaystyle" => new(ReadInStyle(TexStyle.Display)),
        @"\textstyle" => new(ReadInStyle(TexStyle.Text)),
        @"\scriptstyle" => new(ReadInStyle(TexStyle.Script)),
        @"\scriptscriptstyle" => new(ReadInStyle(TexStyle.ScriptScript)),

        _ when TexSymbols.Accents.TryGetValue(command, out var accent) => ReadAccent(command, accent, stretches: false),
        _ when TexSymbols.WideAccents.TryGetValue(command, out var accent) => ReadAccent(command, accent, stretches: true),
        _ when TexSymbols.LongArrows.TryGetValue(command, out var arrow) => ReadLongArrow(arrow),
        _ when AlphabetOf(command) is { } variant => ReadArgument(_scope with { Variant = variant }),
        _ when TextAlphabetOf(command) is { } variant => new(ReadText(variant)),
        _ when SizeOf(command) is { } size => new(new MathNode("mstyle", ReadList().Node).With("mathsize", MathNode.Ems(size))),
        _ when BigDelimiter().Match(command) is { Success: true } big => ReadBig(big.Groups[1].Value, big.Groups[2].Value),
        _ when Declare(command) => null,
        _ => throw new TexException($"{command} is not a known command"),
    };

    private static MathVariant? AlphabetOf(string command) => command switch
    {
        @"\mathrm" or @"\mathup" or @"\symup" => MathVariant.Normal,
        @"\mathit" or @"\symit" => MathVariant.Italic,
        @"\mathbf" or @"\bold" or @"\symbf" => MathVariant.Bold,
        @"\boldsymbol" or @"\bm" or @"\pmb" or @"\mathbfit" => MathVariant.BoldItalic,
        @"\mathbb" or @"\Bbb" or @"\mathbbm" or @"\mathds" => MathVariant.DoubleStruck,
        @"\mathcal" or @"\mathscr" => MathVariant.Script,
        @"\mathfrak" or @"\frak" => MathVariant.Fraktur,
        @"\mathsf" => MathVariant.SansSerif,
        @"\mathsfit" => MathVariant.SansSerifItalic,
        @"\mathtt" => MathVariant.Monospace,
        @"\mathnormal" => MathVariant.None,
        _ => null,
    };

    private static float? SizeOf(string command) => command switch
    {
        @"\tiny" => 0.5f,
        @"\scriptsize" => 0.7f,
        @"\footnotesize" => 0.8f,
        @"\small" => 0.9f,
        @"\normalsize" => 1,
        @"\large" => 1.2f,
        @"\Large" => 1.44f,
        @"\LARGE" => 1.728f,
        @"\huge" => 2.074f,
        @"\Huge" => 2.488f,
        _ => null,
    };

    private static Func<MathNode, MathNode, MathNode>? InfixFraction(string token) => token switch
    {
        @"\over" => static (top, bottom) => Fraction(top, bottom),
        @"\atop" => static (top, bottom) => Fraction(top, bottom, "0"),
        @"\choose" => static (top, bottom) => Stack("(", top, bottom, ")"),
        @"\brace" => static (top, bottom) => Stack("{", top, bottom, "}"),
        @"\brack" => static (top, bottom) => Stack("[", top, bottom, "]"),
        _ => null,
    };

    private static MathNode Fraction(MathNode top, MathNode bottom, string? thickness = null) =>
        new MathNode("mfrac", top, bottom).With("linethickness", thickness);

    private static MathNode Stack(string open, MathNode top, MathNode bottom, string close) =>
        Fenced(open, [Fraction(top, bottom, "0")], close);

    private static MathNode Fenced(string open, List<MathNode> content, string close)
    {
        if (open.Length > 0)
            content.Insert(0, StretchyFence(open, "prefix"));
        if (close.Length > 0)
            content.Add(StretchyFence(close, "postfix"));
        return MathNode.Row(content);
    }

    private static MathNode StretchyFence(string text, string form)
    {
        var fence = Fence(text, form, stretches: true);
        var isInDictionary = (form == "prefix" ? "([{⟨⌊⌈|‖" : form == "postfix" ? ")]}⟩⌋⌉|‖" : "").Contains(text[0]);
        return isInDictionary ? fence : fence.With("symmetric", "true").WithSpace(0, 0);
    }

    private MathNode ReadGeneralFraction()
    {
        var open = ReadDelimiter();
        var close = ReadDelimiter();
        var thickness = input.ReadName() is [_, ..] length ? ToCss(length) : null;
        TexStyle? style = input.ReadName() is [>= '0' and <= '3' and var digit] ? (TexStyle)(digit - '0') : null;
        var fraction =
            Fenced(open, [Fraction(ReadArgument(FractionScope).Node, ReadArgument(FractionScope).Node, thickness)], close);
        return style is { } given ? InStyle(fraction, given) : fraction;
    }

    private MathNode ReadRoot()
    {
        var index = ReadOptionalNode(_scope with { Style = TexStyle.ScriptScript });
        return index is null ? new("msqrt", ReadNode()) : new("mroot", ReadNode(), index);
    }

    private MathNode ReadFenced()
    {
        var open = ReadDelimiter();
        List<MathNode> content = [ReadLines().Node];
        while (input.Accept(@"\middle"))
        {
            if (ReadDelimiter() is [_, ..] middle)
                content.Add(StretchyFence(middle, "infix").WithSpace(0.05f, 0.05f));
            content.Add(ReadLines().Node);
        }
        input.Expect(@"\right");
        return Fenced(open, content, ReadDelimiter());
    }

    /// <summary>The character of a delimiter; empty for none.</summary>
    private string ReadDelimiter()
    {
        var isBraced = input.Accept("{");
        if (isBraced && input.Accept("}"))
            return "";
        var token = input.Read();
        if (isBraced)
            input.Expect("}");
        return (TexSymbols.Find(token)?.Text ?? token) switch
        {
            "." => "",
            "<" => "⟨",
            ">" => "⟩",
            "∣" => "|",
            [var only] text when "()[]{}|‖/\\⟨⟩⟪⟫⌊⌋⌈⌉⟦⟧⟮⟯⎰⎱⌜⌝⌞⌟↑↓↕⇑⇓⇕".Contains(only) => text,
            _ => throw new TexException(token == TexInput.End ? "a delimiter is missing" : $"{token} is not a delimiter"),
        };
    }

    private Atom ReadBig(string size, string side)
    {
        var height = size switch { "big" => "1.2em", "Big" => "1.8em", "bigg" => "2.4em", _ => "3em" };
        if (ReadDelimiter() is not [_, ..] text)
            return new(MathNode.Row());
        var kind = side switch
        {
            "l" => AtomKind.Open,
            "r" => AtomKind.Close,
            "m" => AtomKind.Relation,
            _ => TexSymbols.Find(text)?.Kind == AtomKind.Open || text == "{" ? AtomKind.Open : AtomKind.Ordinary,
        };
        var fence = MathNode.Operator(text).With("stretchy", "true").With("symmetric", "true");
        return new(fence.With("minsize", height).With("maxsize", height), kind);
    }

    private Atom ReadOperatorName(bool hasLimits)
    {
        var name = ReadArgument(_scope with { Variant = MathVariant.Normal, Style = TexStyle.Script }).Node;
        if (name.Name == "mrow" && name.Children.TrueForAll(part => part.Name is "mi" or "mn" or "mo" or "mspace"))
        {
            var parts = name.Children.Select(part => part.Name == "mspace" ? "\u2009" : part.Text.Replace('−', '-'));
            name = MathNode.Identifier(string.Concat(parts));
        }
        return new(name, AtomKind.Function, hasLimits ? LimitPlacement.InDisplay : LimitPlacement.Beside);
    }

    private static Atom Negate(Atom atom) => atom.Node.Text.Length > 0
        ? new(new(atom.Node.Name) { Text = TexSymbols.Negate(atom.Node.Text) }, atom.Kind)
        : new(new MathNode("menclose", atom.Node).With("notation", "updiagonalstrike"));

    private Atom ReadStacked(bool isOver)
    {
        var script = ReadArgument(ScriptScope).Node;
        var nucleus = ReadArgument(_scope);
        if (nucleus.Kind == AtomKind.LargeOperator)
            nucleus.Core?.With("movablelimits", "false");
        return new(new(isOver ? "mover" : "munder", nucleus.Node, script), nucleus.Kind);
    }

    private MathNode ReadPrescripts()
    {
        var above = ReadArgument(ScriptScope).Node;
        var below = ReadArgument(ScriptScope).Node;
        return new("mmultiscripts", ReadNode(), new("mprescripts"), below, above);
    }

    private Atom ReadSideScripts()
    {
        var before = ScriptsOf(ReadNode());
        var after = ScriptsOf(ReadNode());
        var nucleus = ReadArgument(_scope);
        nucleus.Core?.With("movablelimits", "false");
        return nucleus with { Node = new("mmultiscripts", [nucleus.Node, .. after, new("mprescripts"), .. before]) };

        static MathNode[] ScriptsOf(MathNode node) => node.Name switch
        {
            "msubsup" => [node.Children[1], node.Children[2]],
            "msub" => [node.Children[1], MathNode.Row()],
            "msup" => [MathNode.Row(), node.Children[1]],
            _ => [node, MathNode.Row()],
        };
    }

    private Atom ReadChemistry()
    {
        var tokens = TexInput.Tokenize(Chemistry.ToTex(input.ReadArgument()));
        input.Spend(tokens.Count);
        input.Push(["{", .. tokens, "}"]);
        return new(ReadArgument(_scope with { Variant = MathVariant.Normal }).Node);
    }

    private Atom ReadAccent(string command, string accent, bool stretches)
    {
        var isUnder = command.StartsWith(@"\under", StringComparison.Ordinal);
        var mark = MathNode.Operator(accent).With("stretchy", stretches ? "true" : "false");
        var node = new MathNode(isUnder ? "munder" : "mover", ReadNode(), mark).With(isUnder ? "accentunder" : "accent", "true");

        // The vector arrow is the ordinary one at the size of a script, and a brace takes its label as a limit.
        if (command == @"\vec")
            mark.With("mathsize", "0.7em");
        return new(node, Limits: accent is "⏞" or "⏟" or "⎴" or "⎵" ? LimitPlacement.Always : LimitPlacement.Beside);
    }

    private Atom ReadLongArrow(string arrow)
    {
        var below = ReadOptionalNode(ScriptScope);
        var above = ReadArgument(ScriptScope).Node;
        var shaft = MathNode.Operator(arrow).With("stretchy", "true");
        return new(Scripted(shaft, below is null ? null : Padded(below), Padded(above), isStacked: true), AtomKind.Relation);

        static MathNode Padded(MathNode label) => MathNode.Row(MathNode.Space(0.5f), label, MathNode.Space(0.5f));
    }

    private Atom Enclose(string notation) => new(new MathNode("menclose", ReadNode()).With("notation", notation));

    private MathNode ReadColorBox(string? border)
    {
        var color = TexColors.Read(input);
        var box = new MathNode("mrow", ReadText(MathVariant.None)).With("mathbackground", color).WithStyle("padding:0.3em");
        return border is null ? box : box.WithStyle($"border:1px solid {border}");
    }

    private static MathNode Smash(MathNode content, string sides) =>
        new MathNode("mpadded", content).With("height", sides == "b" ? null : "0").With("depth", sides == "t" ? null : "0");

    // MathML Core has no offset in terms of the content's width, but CSS has.
    private Atom Overlap(string shift)
    {
        var content = new MathNode("mrow", ReadNode()).With("style", shift == "0" ? null : $"transform:translateX({shift})");
        return new(new MathNode("mpadded", content).With("width", "0"));
    }

    private static MathNode Raise(string length, MathNode content) => new MathNode("mpadded", content).With("voffset", length);

    private MathNode ReadRule()
    {
        var lift = input.ReadOptional();
        var rule = new MathNode("mspace").With("width", ReadLength()).With("height", ReadLength());
        rule.With("mathbackground", "currentcolor");
        return lift is null ? rule : Raise(ToCss(string.Concat(lift)), rule);
    }

    private MathNode ReadInStyle(TexStyle style)
    {
        _scope = _scope with { Style = style };
        return InStyle(ReadList().Node, style);
    }

    private static MathNode InStyle(MathNode content, TexStyle style) => new MathNode("mstyle", content)
        .With("displaystyle", style == TexStyle.Display ? "true" : "false")
        .With("scriptlevel", style switch { TexStyle.Script => "1", TexStyle.ScriptScript => "2", _ => "0" });

    // An mspace cannot be narrower than nothing.
    private static Atom SpaceAtom(string length) => new(
        length[0] == '-'
            ? new MathNode("mspace").WithStyle($"margin-left:{length}")
            : new MathNode("mspace").With("width", length),
        AtomKind.Space);

    /// <summary>Reads a length, with or without braces, and gives it in CSS.</summary>
    private string ReadLength()
    {
        const int MaxLength = 20;
        input.Accept("*");
        if (input.Peek() == "{")
            return ToCss(input.ReadName());
        var text = "";
        while (text.Length < MaxLength && input.Peek() is [>= '0' and <= '9' or '.' or '-' or '+'])
            text += input.Read();
        return ToCss(text + input.Read() + input.Read());
    }

    /// <summary>Lengths follow the text's size, as they would in a document set in 10 pt.</summary>
    private static string ToCss(string length)
    {
        length = length.Replace(" ", "");
        var ems = length[Math.Max(0, length.Length - 2)..] switch
        {
            "em" => 1,
            "ex" => 0.431f,
            "mu" => 1 / 18f,
            "pt" or "bp" => 0.1f,
            "px" => 1 / 16f,
            "pc" => 1.2f,
            "mm" => 0.2845f,
            "cm" => 2.845f,
            "in" => 7.227f,
            _ => 0,
        };
        const NumberStyles Decimal = NumberStyles.AllowLeadingSign | NumberStyles.AllowDecimalPoint;
        return ems > 0 && float.TryParse(length[..^2], Decimal, CultureInfo.InvariantCulture, out var count)
            && float.IsFinite(count)
            ? MathNode.Ems(Math.Clamp(count * ems, -1000, 1000))
            : throw new TexException($"'{length}' is not a length");
    }

    [GeneratedRegex(@"\A\\([bB]igg?)([lrm]?)\z")]
    private static partial Regex BigDelimiter();
}
