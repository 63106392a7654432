using System.Text;

namespace Galley.Engine;

/// <summary>Reads one formula. This part reads lists of atoms, their scripts, and single characters.</summary>
internal sealed partial class TexParser(TexInput input, bool isDisplay)
{
    /// <summary>Deep enough for any real formula, and shallow enough for the stack and for the HTML parser.</summary>
    private const int MaxNesting = 100;

    private Scope _scope = new(isDisplay ? TexStyle.Display : TexStyle.Text);
    private int _nesting;

    private enum TexStyle
    {
        Display,
        Text,
        Script,
        ScriptScript,
    }

    private Scope ScriptScope =>
        _scope with { Style = _scope.Style < TexStyle.Script ? TexStyle.Script : TexStyle.ScriptScript };

    private Scope FractionScope => _scope.Style == TexStyle.Display ? _scope with { Style = TexStyle.Text } : ScriptScope;

    public MathNode ReadFormula()
    {
        var formula = ReadLines().Node;
        if (input.Read() is not TexInput.End and var stray)
            throw new TexException($"{stray} closes nothing");
        return _tag is null ? formula : Tabulate([new([new(formula)]) { Tag = _tag }], new() { IsDisplay = isDisplay });
    }

    private static bool EndsList(string token) =>
        token is TexInput.End or "}" or "&" or "$" or @"\)" or @"\\" or @"\end" or @"\right" or @"\middle";

    /// <summary>Reads up to the end of a cell or a group.</summary>
    private Atom ReadList(bool continues = false)
    {
        var outer = _scope;
        var atoms = ReadAtoms();
        if (InfixFraction(input.Peek()) is { } fraction)
        {
            input.Read();
            var numerator = Atom.Join(atoms, _scope.IsScript);
            _scope = FractionScope;
            atoms = [new(fraction(numerator, Atom.Join(ReadAtoms(), _scope.IsScript)))];
        }
        _scope = outer;
        var node = Atom.Join(atoms, _scope.IsScript, continues);
        return atoms is [var only] && only.Node == node ? only : new(node);
    }

    private List<Atom> ReadAtoms()
    {
        List<Atom> atoms = [];
        while (input.Peek() is var token && !EndsList(token) && InfixFraction(token) is null)
        {
            if (token is "^" or "_" or "'" or "’")
                atoms.Add(ReadScripts(new(MathNode.Row())));
            else if (ReadAtom(isArgument: false) is { } atom)
                atoms.Add(atom.Kind == AtomKind.Space && input.Peek() is not ("^" or "_") ? atom : ReadScripts(atom));
        }
        return atoms;
    }

    /// <summary>Reads a group or a single token. A lone atom keeps its class.</summary>
    private Atom ReadArgument(Scope scope)
    {
        if (input.Peek() is "^" or "_" || EndsList(input.Peek()))
            throw new TexException("an argument is missing");
        var outer = _scope;
        _scope = scope;
        var atom = input.Accept("{") ? Nested(ReadGroup) : ReadAtom(isArgument: true);
        _scope = outer;
        return atom ?? new(MathNode.Row());
    }

    private MathNode ReadNode() => ReadArgument(_scope).Node;

    private MathNode? ReadOptionalNode(Scope scope)
    {
        if (input.ReadOptional() is not { } tokens)
            return null;
        input.Push(["{", .. tokens, "}"]);
        return ReadArgument(scope).Node;
    }

    private Atom ReadGroup()
    {
        var content = ReadLines();
        input.Expect("}");
        return content;
    }

    private T Nested<T>(Func<T> read)
    {
        if (++_nesting > MaxNesting)
            throw new TexException($"it is nested more than {MaxNesting} deep");
        var result = StackGuard.IsLow ? StackGuard.Continue(static read => read(), read) : read();
        _nesting--;
        return result;
    }

    /// <summary>Reads an atom without its scripts; null for a command that only changes what follows.</summary>
    private Atom? ReadAtom(bool isArgument)
    {
        var token = input.Read();
        var atom = token switch
        {
            "{" => new(Nested(ReadGroup).Node),
            "#" => throw new TexException("# stands outside a macro"),
            [>= '0' and <= '9'] => new(ReadNumber(token, isArgument)),
            _ when TexSymbols.SpaceOf(token) is { } width => SpaceAtom(MathNode.Ems(width)),
            _ when TexSymbols.Find(token) is { } symbol => SymbolAtom(token == @"\dots" ? DotsBefore(input.Peek()) : symbol),
            ['\\', _, ..] => Nested(() => ReadCommand(token)),
            _ => new(ReadLetters(token, isArgument)),
        };
        if (atom is not null && atom.Node.Attribute("mathcolor") is null)
            atom.Node.With("mathcolor", _scope.Color);
        return atom;
    }

    /// <summary>As in amsmath, dots are raised between operators and relations.</summary>
    private static TexSymbol DotsBefore(string next) => TexSymbols.Find(
        TexSymbols.Find(next) is { Kind: AtomKind.Binary or AtomKind.Relation or AtomKind.LargeOperator } ? "⋯" : "…")!;

    private MathNode ReadNumber(string first, bool isArgument)
    {
        var digits = new StringBuilder(first);
        while (!isArgument && input.Peek() is ([>= '0' and <= '9'] or ".") and var next)
        {
            input.Read();
            if (next == "." && input.Peek() is not [>= '0' and <= '9'])
            {
                input.Push(next);
                break;
            }
            digits.Append(next);
        }
        return new("mn") { Text = MathAlphabets.Apply(_scope.Variant, digits.ToString()) };
    }

    /// <summary>Upright letters in a row are one name, and so are those of a script that formulas have no letters for.</summary>
    private MathNode ReadLetters(string first, bool isArgument)
    {
        var isWord = IsForeign(first) || (_scope.Variant == MathVariant.Normal && char.IsLetter(first[0]));
        var text = new StringBuilder(first);
        while (isWord && !isArgument && input.Peek() is [var next]
            && (IsForeign(first) ? IsForeign($"{next}") : char.IsAsciiLetter(next)))
            text.Append(input.Read());
        return IsForeign(first) ? new("mtext") { Text = text.ToString() } : Letter(text.ToString(), isUpright: false);

        static bool IsForeign(string token) =>
            token is [(>= '\u0400' and < '\u2100') or >= '\u3000'] && char.IsLetter(token[0]);
    }

    private MathNode Letter(string text, bool isUpright)
    {
        var variant = isUpright && _scope.Variant == MathVariant.BoldItalic ? MathVariant.Bold : _scope.Variant;
        var styled = MathAlphabets.Apply(variant, text);
        var wouldSlant = styled.Length == 1 && MathAlphabets.Apply(MathVariant.Italic, styled) != styled;
        return MathNode.Identifier(styled)
            .With("mathvariant", wouldSlant && (isUpright || variant == MathVariant.Normal) ? "normal" : null);
    }

    private Atom SymbolAtom(TexSymbol symbol)
    {
        var node = symbol.Kind switch
        {
            AtomKind.Ordinary => Letter(symbol.Text, symbol.IsUpright),
            AtomKind.Function => MathNode.Identifier(symbol.Text),
            AtomKind.Open => Fence(symbol.Text, "prefix", stretches: false),
            AtomKind.Close => Fence(symbol.Text, "postfix", stretches: false),

            // Arrows stretch by the dictionary, but not in TeX.
            AtomKind.Relation when symbol.Text[0] is >= '←' and <= '⇿' or >= '⟰' and <= '⟿' =>
                MathNode.Operator(symbol.Text).With("stretchy", "false"),
            _ => MathNode.Operator(symbol.Text),
        };
        return new(node, symbol.Kind, symbol.Limits);
    }

    private static MathNode Fence(string text, string form, bool stretches) =>
        MathNode.Operator(text).With("form", form).With("stretchy", stretches ? "true" : "false");

    private Atom ReadScripts(Atom nucleus)
    {
        MathNode? below = null, above = null;
        var primes = 0;
        while (input.Peek() is "^" or "_" or "'" or "’" or @"\limits" or @"\nolimits" or @"\displaylimits")
        {
            switch (input.Read())
            {
                case "_":
                    below = below is null ? ReadArgument(ScriptScope).Node : throw new TexException("it has a double subscript");
                    break;
                case "^":
                    above = above is null
                        ? ReadArgument(ScriptScope).Node
                        : throw new TexException("it has a double superscript");
                    break;
                case "'" or "’":
                    primes++;
                    break;
                case var control:
                    nucleus = nucleus with { Limits = PlacementOf(control) };
                    break;
            }
        }
        if (primes == 0 && above is { Text: "′" })
            above = Prime(above.Text);
        if (primes > 0)
        {
            var mark = Prime(primes <= 3 ? $"{"′″‴"[primes - 1]}" : new('′', primes));
            above = above is null ? mark : MathNode.Row(mark, above);
        }

        var isStacked = nucleus.Limits == LimitPlacement.Always
            || (nucleus.Limits == LimitPlacement.InDisplay && _scope.Style == TexStyle.Display);
        if (nucleus is { Limits: LimitPlacement.Always, Kind: AtomKind.LargeOperator })
            nucleus.Core?.With("movablelimits", "false");
        var node = Scripted(nucleus.Node, below, above, isStacked);
        return nucleus with { Node = node == nucleus.Node ? node : node.With("mathcolor", _scope.Color) };
    }

    /// <summary>A font's prime is small and raised already, so as a superscript it is enlarged and lowered again.</summary>
    private static MathNode Prime(string text) =>
        new MathNode("mpadded", MathNode.Identifier(text).With("mathsize", "1.6em").WithStyle("margin-left:0.08em"))
            .With("voffset", "-0.5em").With("height", "0.65em");

    private static LimitPlacement PlacementOf(string control) => control switch
    {
        @"\limits" => LimitPlacement.Always,
        @"\nolimits" => LimitPlacement.Beside,
        _ => LimitPlacement.InDisplay,
    };

    private static MathNode Scripted(MathNode nucleus, MathNode? below, MathNode? above, bool isStacked) => (below, above) switch
    {
        (null, null) => nucleus,
        (_, null) => new(isStacked ? "munder" : "msub", nucleus, below),
        (null, _) => new(isStacked ? "mover" : "msup", nucleus, above),
        _ => new(isStacked ? "munderover" : "msubsup", nucleus, below, above),
    };

    /// <summary>What holds until the end of a group.</summary>
    private readonly record struct Scope(TexStyle Style, MathVariant Variant = MathVariant.None, string? Color = null)
    {
        public bool IsScript => Style >= TexStyle.Script;
    }
}
