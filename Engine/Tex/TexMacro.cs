namespace Galley.Engine;

/// <summary>A command that stands for other tokens.</summary>
/// <param name="Body">The tokens, among which <c>#1</c> to <c>#9</c> stand for the arguments.</param>
/// <param name="ParameterCount">How many arguments it takes.</param>
/// <param name="Default">What the first argument is when it is left out; null if it is required.</param>
internal sealed record TexMacro(IReadOnlyList<string> Body, int ParameterCount = 0, IReadOnlyList<string>? Default = null)
{
    /// <summary>The commands of LaTeX and its common packages that others can express: names, then what they stand for.</summary>
    private const string Definitions = """
        iff = \;\Longleftrightarrow\;
        implies = \;\Longrightarrow\;
        impliedby = \;\Longleftarrow\;
        bmod = \mathbin{\operatorname{mod}}
        pmod = \mkern12mu(\mathrm{mod}\mkern6mu#1)
        pod = \mkern12mu(#1)
        mod = \mkern15mu\mathrm{mod}\mkern6mu
        argmax = \operatorname*{arg\,max}
        argmin = \operatorname*{arg\,min}
        liminf = \operatorname*{lim\,inf}
        limsup = \operatorname*{lim\,sup}
        injlim = \operatorname*{inj\,lim}
        projlim = \operatorname*{proj\,lim}
        varliminf = \mathop{\underline{\mathrm{lim}}}
        varlimsup = \mathop{\overline{\mathrm{lim}}}
        varinjlim = \mathop{\underrightarrow{\mathrm{lim}}}
        varprojlim = \mathop{\underleftarrow{\mathrm{lim}}}
        idotsint = \int\cdots\int
        dfrac cfrac = {\displaystyle\frac{#1}{#2}}
        tfrac = {\textstyle\frac{#1}{#2}}
        dbinom = {\displaystyle\binom{#1}{#2}}
        tbinom = {\textstyle\binom{#1}{#2}}
        nicefrac sfrac = {{}^{#1}\!/_{#2}}
        stackrel = \mathrel{\overset{#1}{#2}}
        boxed = \fbox{$\displaystyle#1$}
        cancelto = \cancel{#2}^{#1}
        mathstrut strut = \vphantom{(}
        ensuremath vcenter lefteqn shoveleft shoveright num = {#1}
        displaylines = \begin{gathered}#1\end{gathered}
        substack = \begin{subarray}{c}#1\end{subarray}
        matrix = \begin{matrix}#1\end{matrix}
        pmatrix = \begin{pmatrix}#1\end{pmatrix}
        cases = \begin{cases}#1\end{cases}
        eqalign = \begin{aligned}#1\end{aligned}
        intertext shortintertext = \text{#1}\\
        cr newline = \\
        bgroup begingroup = {
        egroup endgroup = }
        mleft = \left
        mright = \right
        label vspace require = \ignore{#1}
        ref url = \text{#1}
        eqref = \text{(#1)}
        href class cssId style htmlClass htmlId htmlStyle = \ignore{#1}{#2}
        mathchoice = {#1}\ignore{#2#3#4}
        bra Bra = \left\langle#1\right|
        ket Ket = \left|#1\right\rangle
        braket Braket expval = \left\langle#1\right\rangle
        ketbra = \left|#1\middle\rangle\middle\langle#2\right|
        set Set = \left\{#1\right\}
        abs = \left|#1\right|
        norm = \left\|#1\right\|
        floor = \left\lfloor#1\right\rfloor
        ceil = \left\lceil#1\right\rceil
        dd differential = \mathrm{d}
        dv odv = \frac{\mathrm{d}#1}{\mathrm{d}#2}
        pdv = \frac{\partial#1}{\partial#2}
        vb = \mathbf{#1}
        grad = \nabla
        curl = \nabla\times
        si unit pu = \mathrm{#1}
        SI qty = #1\,\mathrm{#2}
        ang = #1^\circ
        celsius = {}^\circ\mathrm{C}
        R Reals reals = \mathbb{R}
        N natnums = \mathbb{N}
        Z = \mathbb{Z}
        Q = \mathbb{Q}
        C Complex = \mathbb{C}
        Bbbk = \mathbb{k}
        TeX = \text{TeX}
        LaTeX = \text{LaTeX}
        """;

    private static readonly Dictionary<string, TexMacro> Standard = ReadDefinitions();

    public static TexMacro? BuiltIn(string command) => Standard.GetValueOrDefault(command);

    private static Dictionary<string, TexMacro> ReadDefinitions()
    {
        Dictionary<string, TexMacro> macros = [];
        foreach (var sides in Definitions.Split('\n', StringSplitOptions.TrimEntries).Select(line => line.Split(" = ")))
        {
            var macro = new TexMacro(TexInput.Tokenize(sides[1]), sides[1].Count('#'));
            foreach (var name in sides[0].Split(' '))
                macros[@"\" + name] = macro;
        }
        return macros;
    }
}
