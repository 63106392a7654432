namespace Galley.Engine;

/// <summary>The commands that stand for one character, a function's name, an accent or a space.</summary>
internal static class TexSymbols
{
    // In each table, the commands for a character come before it.
    private const string Letters = """
        alpha α beta β gamma γ delta δ epsilon ϵ varepsilon ε zeta ζ eta η theta θ vartheta ϑ iota ι kappa κ varkappa ϰ
        lambda λ mu μ nu ν xi ξ omicron ο pi π varpi ϖ rho ρ varrho ϱ sigma σ varsigma ς tau τ upsilon υ phi ϕ varphi φ
        chi χ psi ψ omega ω digamma ϝ imath ı jmath ȷ partial ∂
        varGamma 𝛤 varDelta 𝛥 varTheta 𝛩 varLambda 𝛬 varXi 𝛯 varPi 𝛱 varSigma 𝛴 varUpsilon 𝛶 varPhi 𝛷 varPsi 𝛹 varOmega 𝛺
        """;

    private const string UprightLetters = """
        Alpha Α Beta Β Gamma Γ Delta Δ Epsilon Ε Zeta Ζ Eta Η Theta Θ Iota Ι Kappa Κ Lambda Λ Mu Μ Nu Ν Xi Ξ Omicron Ο Pi Π
        Rho Ρ Sigma Σ Tau Τ Upsilon Υ Phi Φ Chi Χ Psi Ψ Omega ohm Ω nabla ∇ upalpha α upbeta β upgamma γ updelta δ
        upepsilon ϵ upeta η uptheta θ uplambda λ upmu micro textmu μ upnu ν uppi π uprho ρ upsigma σ uptau τ upphi ϕ upomega ω
        """;

    private const string Signs = """
        infty infin ∞ forall ∀ exists exist ∃ nexists ∄ emptyset empty varnothing ∅ hbar hslash ℏ ell ℓ wp ℘ Re ℜ Im ℑ
        aleph ℵ beth ℶ gimel ℷ daleth ℸ eth ð mho ℧ Finv Ⅎ Game ⅁ complement ∁ top ⊤ bot ⊥ angle ∠ measuredangle ∡
        sphericalangle ∢ triangle △ triangledown ▽ blacktriangle ▲ blacktriangledown ▼ square Box □ blacksquare ■ qed ∎
        Diamond lozenge ◊ blacklozenge ⧫ bigstar ★ clubsuit ♣ diamondsuit ♢ heartsuit ♡ spadesuit ♠ flat ♭ natural ♮
        sharp ♯ checkmark ✓ maltese ✠ surd √ backprime ‵ neg lnot ¬ degree textdegree ° diagup ╱ diagdown ╲ circledS Ⓢ
        circledR textregistered ® copyright textcopyright © texttrademark ™ pounds textsterling £ euro texteuro € yen ¥
        S § P ¶ dag † ddag ‡ AA Å aa å ae æ AE Æ oe œ OE Œ o ø O Ø ss ß permil textperthousand ‰ diameter ⌀ vdots ⋮
        vert textbar | Vert ‖ backslash textbackslash \ textasciitilde ~ textasciicircum ^ textunderscore _ textdollar $
        textendash – textemdash — textbullet • textless < textgreater >
        """;

    private const string Binaries = """
        pm plusmn ± mp ∓ times × div ÷ cdot cdotp centerdot sdot ⋅ ast ∗ star ⋆ circ ∘ bullet ∙ cap ∩ cup ∪ uplus ⊎ sqcap ⊓
        sqcup ⊔ vee lor ∨ wedge land ∧ setminus smallsetminus ∖ wr ≀ diamond ⋄ bigtriangleup △ bigtriangledown ▽
        triangleleft ◃ triangleright ▹ lhd ⊲ rhd ⊳ unlhd ⊴ unrhd ⊵ oplus ⊕ ominus ⊖ otimes ⊗ oslash ⊘ odot ⊙ bigcirc ◯
        dagger † ddagger ‡ amalg ⨿ dotplus ∔ Cap ⋒ Cup ⋓ barwedge ⊼ veebar ⊻ doublebarwedge ⩞ boxminus ⊟ boxtimes ⊠
        boxdot ⊡ boxplus ⊞ divideontimes ⋇ ltimes ⋉ rtimes ⋊ leftthreetimes ⋋ rightthreetimes ⋌ curlywedge ⋏ curlyvee ⋎
        circleddash ⊝ circledast ⊛ circledcirc ⊚ intercal ⊺ lessdot ⋖ gtrdot ⋗ And &
        """;

    private const string Relations = """
        le leq ≤ ge geq ≥ ne neq ≠ lt < gt > equiv ≡ approx thickapprox ≈ sim thicksim ∼ simeq ≃ cong ≅ propto varpropto ∝
        ll ≪ gg ≫ lll ⋘ ggg ⋙ in isin ∈ notin ∉ ni owns ∋ notni ∌ subset ⊂ supset ⊃ subseteq ⊆ supseteq ⊇ subsetneq ⊊
        supsetneq ⊋ subseteqq ⫅ supseteqq ⫆ subsetneqq ⫋ supsetneqq ⫌ nsubseteq ⊈ nsupseteq ⊉ nsubset ⊄ nsupset ⊅ Subset ⋐
        Supset ⋑ sqsubset ⊏ sqsupset ⊐ sqsubseteq ⊑ sqsupseteq ⊒ prec ≺ succ ≻ preceq ⪯ succeq ⪰ preccurlyeq ≼
        succcurlyeq ≽ precsim ≾ succsim ≿ nprec ⊀ nsucc ⊁ npreceq ⋠ nsucceq ⋡ mid shortmid ∣ nmid ∤
        parallel shortparallel ∥ nparallel ∦ perp ⟂ vdash ⊢ dashv ⊣ models vDash ⊨ Vdash ⊩ Vvdash ⊪ nvdash ⊬ nvDash ⊭
        nVdash ⊮ asymp ≍ bowtie Join ⋈ smile ⌣ frown ⌢ doteq ≐ Doteq doteqdot ≑ triangleq ≜ eqdef ≝ questeq ≟
        coloneqq coloneq ≔ eqqcolon ≕ Coloneqq ⩴ leqq ≦ geqq ≧ leqslant ⩽ geqslant ⩾ eqslantless ⪕ eqslantgtr ⪖ lesssim ≲
        gtrsim ≳ lessapprox ⪅ gtrapprox ⪆ approxeq ≊ lessgtr ≶ gtrless ≷ lesseqgtr ⋚ gtreqless ⋛ risingdotseq ≓
        fallingdotseq ≒ backsim ∽ backsimeq ⋍ eqsim ≂ eqcirc ≖ circeq ≗ bumpeq ≏ Bumpeq ≎ nless ≮ ngtr ≯ nleq ≰ ngeq ≱
        lneq ⪇ gneq ⪈ lneqq ≨ gneqq ≩ nsim ≁ ncong ≇ napprox ≉ nequiv ≢ vartriangleleft ⊲ vartriangleright ⊳
        trianglelefteq ⊴ trianglerighteq ⊵ ntriangleleft ⋪ ntriangleright ⋫ ntrianglelefteq ⋬ ntrianglerighteq ⋭
        blacktriangleleft ◀ blacktriangleright ▶ therefore ∴ because ∵ between ≬ pitchfork ⋔ multimap ⊸ ratio vcentcolon ∶
        to rightarrow rarr → gets leftarrow larr ← leftrightarrow harr ↔ Rightarrow rArr ⇒ Leftarrow lArr ⇐
        Leftrightarrow hArr ⇔ longrightarrow ⟶ longleftarrow ⟵ longleftrightarrow ⟷ Longrightarrow ⟹ Longleftarrow ⟸
        Longleftrightarrow ⟺ mapsto ↦ mapsfrom ↤ longmapsto ⟼ hookrightarrow ↪ hookleftarrow ↩ uparrow ↑ downarrow ↓
        updownarrow ↕ Uparrow ⇑ Downarrow ⇓ Updownarrow ⇕ nearrow ↗ searrow ↘ swarrow ↙ nwarrow ↖ leftharpoonup ↼
        leftharpoondown ↽ rightharpoonup ⇀ rightharpoondown ⇁ rightleftharpoons ⇌ leftrightharpoons ⇋ upharpoonleft ↿
        upharpoonright restriction ↾ downharpoonleft ⇃ downharpoonright ⇂ leadsto rightsquigarrow ⇝ leftrightsquigarrow ↭
        twoheadrightarrow ↠ twoheadleftarrow ↞ rightarrowtail ↣ leftarrowtail ↢ rightrightarrows ⇉ leftleftarrows ⇇
        rightleftarrows ⇄ leftrightarrows ⇆ upuparrows ⇈ downdownarrows ⇊ Rrightarrow ⇛ Lleftarrow ⇚ dashrightarrow ⇢
        dashleftarrow ⇠ curvearrowright ↷ curvearrowleft ↶ circlearrowright ↻ circlearrowleft ↺ looparrowright ↬
        looparrowleft ↫ Lsh ↰ Rsh ↱ nrightarrow ↛ nleftarrow ↚ nleftrightarrow ↮ nRightarrow ⇏ nLeftarrow ⇍ nLeftrightarrow ⇎
        """;

    private const string Openings = """
        lparen ( lbrack [ lbrace { langle lang ⟨ lfloor ⌊ lceil ⌈ lvert | lVert ‖ llbracket ⟦ lgroup ⟮ lmoustache ⎰
        ulcorner ⌜ llcorner ⌞ llangle ⟪
        """;

    private const string Closings = """
        rparen ) rbrack ] rbrace } rangle rang ⟩ rfloor ⌋ rceil ⌉ rvert | rVert ‖ rrbracket ⟧ rgroup ⟯ rmoustache ⎱
        urcorner ⌝ lrcorner ⌟ rrangle ⟫
        """;

    private const string Dots = "ldots dots dotsc dotso mathellipsis textellipsis … cdots dotsb dotsm dotsi ⋯ ddots ⋱ iddots ⋰";

    private const string Sums = """
        sum ∑ prod ∏ coprod ∐ bigcup ⋃ bigcap ⋂ bigvee ⋁ bigwedge ⋀ bigoplus ⨁ bigotimes ⨂ bigodot ⨀ biguplus ⨄
        bigsqcup ⨆ bigsqcap ⨅ bigtimes ⨉
        """;

    private const string Integrals = "int intop smallint ∫ iint ∬ iiint ∭ iiiint ⨌ oint ∮ oiint ∯ oiiint ∰ fint ⨏";

    private const string Functions = """
        sin cos tan cot sec csc sinh cosh tanh coth sech csch arcsin arccos arctan arccot arcsec arccsc arsinh arcosh artanh
        arcsinh arccosh arctanh tg ctg cosec arctg sh ch th exp log ln lg arg deg dim hom ker sgn sign tr Tr rank diag erf lcm
        Var Cov Res
        """;

    private const string FunctionsWithLimits = "lim max min sup inf det gcd Pr plim";

    private static readonly Dictionary<string, TexSymbol> Symbols = ReadSymbols();

    /// <summary>Accents that keep their size.</summary>
    public static Dictionary<string, string> Accents { get; } = Pairs(
        "hat ˆ check ˇ tilde ˜ acute ´ grave ` dot ˙ ddot ¨ dddot … breve ˘ bar ¯ vec → mathring ˚").ToDictionary();

    /// <summary>Marks that are as wide as what they are over, or under if the command says so.</summary>
    public static Dictionary<string, string> WideAccents { get; } = Pairs("""
        widehat ˆ widecheck ˇ widetilde undertilde ˜ overrightarrow underrightarrow → overleftarrow underleftarrow ←
        overleftrightarrow underleftrightarrow ↔ Overrightarrow ⇒ overrightharpoon ⇀ overleftharpoon ↼
        overparen wideparen overarc ⏜ underparen ⏝ overbrace ⏞ underbrace ⏟ overbracket ⎴ underbracket ⎵
        """).ToDictionary();

    /// <summary>Arrows that are as long as their labels.</summary>
    public static Dictionary<string, string> LongArrows { get; } = Pairs("""
        xrightarrow → xleftarrow ← xleftrightarrow ↔ xRightarrow ⇒ xLeftarrow ⇐ xLeftrightarrow ⇔ xmapsto ↦ xlongequal =
        xhookrightarrow ↪ xhookleftarrow ↩ xtwoheadrightarrow ↠ xrightleftharpoons ⇌ xleftrightharpoons ⇋ xrightleftarrows ⇄
        """).ToDictionary();

    /// <summary>The character or the function that a command, or a character as it was typed, stands for.</summary>
    public static TexSymbol? Find(string token) => Symbols.GetValueOrDefault(token);

    /// <summary>The width of a spacing command, in ems.</summary>
    public static float? SpaceOf(string command) => command switch
    {
        @"\," or @"\thinspace" => 3 / 18f,
        @"\:" or @"\>" or @"\medspace" => 4 / 18f,
        @"\;" or @"\thickspace" => 5 / 18f,
        @"\!" or @"\negthinspace" => -3 / 18f,
        @"\negmedspace" => -4 / 18f,
        @"\negthickspace" => -5 / 18f,
        @"\ " or "~" or "\u00A0" or @"\space" or @"\nobreakspace" => 1 / 3f,
        @"\enspace" or @"\enskip" => 0.5f,
        @"\quad" => 1,
        @"\qquad" => 2,
        _ => null,
    };

    /// <summary>A relation with a stroke through it: one character where Unicode has one.</summary>
    public static string Negate(string relation)
    {
        const string Plain = "=<>≤≥≡∼≃≈≅∈∋⊂⊃⊆⊇∣|∥≺≻⊢⊨∃→←↔⇒⇐⇔⊑⊒", Negated = "≠≮≯≰≱≢≁≄≉≇∉∌⊄⊅⊈⊉∤∤∦⊀⊁⊬⊭∄↛↚↮⇏⇍⇎⋢⋣";
        return relation is [var only] && Plain.IndexOf(only) is >= 0 and var index ? $"{Negated[index]}" : relation + '\u0338';
    }

    private static Dictionary<string, TexSymbol> ReadSymbols()
    {
        Dictionary<string, TexSymbol> symbols = [];
        foreach (var (character, symbol) in TypedCharacters())
            symbols[character] = symbol;
        Add(Letters, new("", AtomKind.Ordinary));
        Add(UprightLetters, new("", AtomKind.Ordinary) { IsUpright = true });
        Add(Relations, new("", AtomKind.Relation));
        Add(Binaries, new("", AtomKind.Binary));
        Add(Signs, new("", AtomKind.Ordinary));
        Add(Openings, new("", AtomKind.Open));
        Add(Closings, new("", AtomKind.Close));
        Add(Dots, new("", AtomKind.Inner));
        Add(Sums, new("", AtomKind.LargeOperator, LimitPlacement.InDisplay));
        Add(Integrals, new("", AtomKind.LargeOperator));
        foreach (var name in Words(Functions))
            symbols[@"\" + name] = new(name, AtomKind.Function);
        foreach (var name in Words(FunctionsWithLimits))
            symbols[@"\" + name] = new(name, AtomKind.Function, LimitPlacement.InDisplay);
        return symbols;

        // A character beyond ASCII may also be typed as it is.
        void Add(string table, TexSymbol model)
        {
            foreach (var (command, text) in Pairs(table))
            {
                symbols[command] = model with { Text = text };
                if (!char.IsAscii(text[0]))
                    symbols.TryAdd(text, symbols[command]);
            }
        }
    }

    private static IEnumerable<(string, TexSymbol)> TypedCharacters() =>
    [
        .. "=<>:".Select(sign => ($"{sign}", new TexSymbol($"{sign}", AtomKind.Relation))),
        .. "([".Select(sign => ($"{sign}", new TexSymbol($"{sign}", AtomKind.Open))),
        .. ")]!?".Select(sign => ($"{sign}", new TexSymbol($"{sign}", AtomKind.Close))),
        .. ",;".Select(sign => ($"{sign}", new TexSymbol($"{sign}", AtomKind.Punctuation))),
        .. "#$%&_".Select(sign => ($@"\{sign}", new TexSymbol($"{sign}", AtomKind.Ordinary))),
        ("+", new("+", AtomKind.Binary)),
        ("-", new("−", AtomKind.Binary)),
        ("−", new("−", AtomKind.Binary)),
        ("*", new("∗", AtomKind.Binary)),
        ("·", new("⋅", AtomKind.Binary)),
        (@"\{", new("{", AtomKind.Open)),
        (@"\}", new("}", AtomKind.Close)),
        (@"\|", new("‖", AtomKind.Ordinary)),
        (@"\prime", new("′", AtomKind.Ordinary)),
        (@"\colon", new(":", AtomKind.Punctuation)),
        (@"\ldotp", new(".", AtomKind.Punctuation)),
    ];

    private static string[] Words(string table) => table.Split([' ', '\r', '\n'], StringSplitOptions.RemoveEmptyEntries);

    private static IEnumerable<(string Command, string Text)> Pairs(string table)
    {
        var text = "";
        foreach (var word in Words(table).Reverse())
        {
            if (char.IsAsciiLetter(word[0]))
                yield return (@"\" + word, text);
            else
                text = word;
        }
    }
}

/// <summary>A character or a function's name, with the class that decides the space around it.</summary>
internal sealed record TexSymbol(string Text, AtomKind Kind, LimitPlacement Limits = LimitPlacement.Beside)
{
    /// <summary>Whether it is a letter that is not set in italics, as a Greek capital.</summary>
    public bool IsUpright { get; init; }
}
