namespace Galley.Engine;

/// <summary>TeX's classes of atom, which decide the space between neighbours (The TeXbook, chapter 17).</summary>
internal enum AtomKind
{
    Ordinary,
    LargeOperator,
    Function,
    Binary,
    Relation,
    Open,
    Close,
    Punctuation,
    Inner,

    /// <summary>Explicit space, which its neighbours do not see.</summary>
    Space,
}

/// <summary>When the scripts of an operator go over and under it.</summary>
internal enum LimitPlacement
{
    Beside,
    InDisplay,
    Always,
}

/// <summary>One item of a formula.</summary>
internal sealed record Atom(MathNode Node, AtomKind Kind = AtomKind.Ordinary, LimitPlacement Limits = LimitPlacement.Beside)
{
    private const float Thin = 3 / 18f, Medium = 4 / 18f, Thick = 5 / 18f;
    private const string FunctionApplication = "\u2061";

    /// <summary>The <c>mo</c> whose spacing MathML gives to the whole, as that of a sum with its limits.</summary>
    public MathNode? Core
    {
        get
        {
            var node = Node;
            while (node is { Name: "msub" or "msup" or "msubsup" or "munder" or "mover" or "munderover" or "mfrac" }
                or { Name: "mrow" or "mstyle" or "mphantom" or "mpadded", Children.Count: 1 })
            {
                node = node.Children[0];
            }
            return node.Name == "mo" ? node : null;
        }
    }

    /// <summary>Joins atoms, and says what MathML's operator dictionary cannot know of TeX's spacing.</summary>
    /// <param name="atoms">The atoms.</param>
    /// <param name="isScript">Whether they are in a script, where operators and relations have no space.</param>
    /// <param name="continues">Whether they go on from the cell before, so that a leading sign is a binary one.</param>
    public static MathNode Join(List<Atom> atoms, bool isScript, bool continues = false)
    {
        List<MathNode> nodes = [];
        AtomKind? previous = continues ? AtomKind.Ordinary : null;
        for (var index = 0; index < atoms.Count; index++)
        {
            var atom = atoms[index];
            if (atom.Kind == AtomKind.Space)
            {
                nodes.Add(atom.Node);
                continue;
            }

            var nextIndex = atoms.FindIndex(index + 1, later => later.Kind != AtomKind.Space);
            AtomKind? next = nextIndex < 0 ? null : atoms[nextIndex].Kind;
            var kind = atom.Kind == AtomKind.Binary && !IsBetweenOperands(previous, next) ? AtomKind.Ordinary : atom.Kind;
            var (before, after) = SpaceAround(kind, previous, next, isScript);
            if (atom.Core is { } core)
            {
                SetSpace(core, kind, before, after, isFirst: index == 0);
                nodes.Add(atom.Node);
            }
            else
            {
                AddWithSpaces(nodes, atom, before, after);
            }
            previous = kind;
        }
        return MathNode.Row(nodes);
    }

    private static bool EndsOperand(AtomKind? kind) => kind is AtomKind.Ordinary or AtomKind.Close or AtomKind.Inner;

    // A sign at the end stays binary, since the formula often goes on in the next line.
    private static bool IsBetweenOperands(AtomKind? previous, AtomKind? next) =>
        EndsOperand(previous) && next is not (AtomKind.Relation or AtomKind.Close or AtomKind.Punctuation);

    private static (float Before, float After) SpaceAround(AtomKind kind, AtomKind? previous, AtomKind? next, bool isScript) =>
        kind switch
        {
            AtomKind.LargeOperator or AtomKind.Function => (
                EndsOperand(previous) ? Thin : 0,
                next is AtomKind.Ordinary or AtomKind.LargeOperator or AtomKind.Function or AtomKind.Inner or AtomKind.Binary
                    ? Thin
                    : 0),
            _ when isScript => (0, 0),
            AtomKind.Binary => (Medium, Medium),
            AtomKind.Relation => (
                previous is null or AtomKind.Relation or AtomKind.Open or AtomKind.Punctuation ? 0 : Thick,
                next is null or AtomKind.Relation or AtomKind.Close or AtomKind.Punctuation ? 0 : Thick),
            AtomKind.Punctuation => (0, next is null ? 0 : Thin),
            AtomKind.Inner => (
                EndsOperand(previous) ? Thin : 0, next is AtomKind.Ordinary or AtomKind.Open or AtomKind.Punctuation ? Thin : 0),
            _ => (0, 0),
        };

    /// <summary>Leaves the space unsaid for the commonest operators, where the dictionary gives the same.</summary>
    private static void SetSpace(MathNode core, AtomKind kind, float before, float after, bool isFirst)
    {
        var isAsInDictionary = core.Attribute("lspace") is null && (core.Text, before, after) switch
        {
            ("+" or "−" or "±", Medium, Medium) => !isFirst,
            ("," or ";", 0, Thin) => true,
            ("(" or ")" or "[" or "]" or "{" or "}", 0, 0) => true,
            (not (":" or "|" or "∣" or "∶" or "∴" or "∵"), Thick, Thick) => kind == AtomKind.Relation,
            _ => false,
        };
        if (!isAsInDictionary)
            core.WithSpace(before, after);
    }

    private static void AddWithSpaces(List<MathNode> nodes, Atom atom, float before, float after)
    {
        if (before > 0)
            nodes.Add(MathNode.Space(before));
        nodes.Add(atom.Node);
        if (atom.Kind == AtomKind.Function && after > 0)
            nodes.Add(MathNode.Operator(FunctionApplication).WithSpace(0, after));
        else if (after > 0)
            nodes.Add(MathNode.Space(after));
    }
}
