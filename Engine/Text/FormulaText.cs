using System.Text;

namespace Galley.Engine;

/// <summary>Writes a formula on one line, as in <c>x = (−b ± √(b^2 − 4ac))/(2a)</c>.</summary>
internal static class FormulaText
{
    private const string Accents = "^ˆ~˜¯‾˙¨ˇ˘´`→";
    private const string CombiningAccents = "\u0302\u0302\u0303\u0303\u0304\u0304\u0307\u0308\u030C\u0306\u0301\u0300\u20D7";

    /// <summary>The outermost block of the formula that a block is part of.</summary>
    public static TextBlock RootOf(TextBlock block)
    {
        while (block is { Meaning.Math.Kind: not MathKind.Formula, Parent: { Meaning.Math: not null } parent })
            block = parent;
        return block;
    }

    /// <summary>Writes the formula that starts at a paragraph, and moves on to its last paragraph.</summary>
    public static string Of(AttributedString text, ref int paragraph)
    {
        var root = RootOf(text.Paragraphs[paragraph].Block!);
        List<(TextBlock Block, List<Term> Terms)> open = [(root, [])];
        for (; paragraph < text.Paragraphs.Length && PathTo(text.Paragraphs[paragraph].Block, root) is { } path; paragraph++)
        {
            while (open.Count > path.Length || open[^1].Block != path[open.Count - 1])
                Close();
            open.AddRange(path.Skip(open.Count).Select(block => (block, new List<Term>())));
            if (TextOf(text, text.Paragraphs[paragraph]) is [_, ..] characters)
                open[^1].Terms.Add(new(characters));
        }

        paragraph--;
        while (open.Count > 1)
            Close();
        return Combine(root, open[0].Terms).Text;

        void Close()
        {
            open[^2].Terms.Add(Combine(open[^1].Block, open[^1].Terms));
            open.RemoveAt(open.Count - 1);
        }
    }

    /// <summary>The blocks from a root down to one inside it; null if it is not inside.</summary>
    private static TextBlock[]? PathTo(TextBlock? block, TextBlock root)
    {
        var path = new TextBlock[Math.Max(0, (block?.Depth ?? 0) - root.Depth + 1)];
        for (var index = path.Length - 1; index >= 0; index--, block = block?.Parent)
            path[index] = block!;
        return path is [var first, ..] && first == root ? path : null;
    }

    private static string TextOf(AttributedString text, in TextParagraph paragraph)
    {
        var characters = new StringBuilder();
        foreach (var run in text.RunsOf(paragraph))
        {
            if (run is { Attachment: null, Style.IsHidden: false })
                characters.Append(text.Text, run.Range.Start, run.Range.Length);
        }

        // The last four are the invisible operators, of which only a function's application leaves a gap.
        return characters.Replace("\n", "").Replace('\u2028', ' ').Replace('\u00A0', ' ')
            .Replace('\u2061', ' ').Replace("\u2062", "").Replace("\u2063", "").Replace("\u2064", "").ToString();
    }

    private static Term Combine(TextBlock block, List<Term> terms) => (block.Meaning.Math, terms) switch
    {
        ({ Operator: { } sign }, _) => new(Row(terms).Text)
        {
            HasSpaceBefore = sign.LeadingSpace > 0,
            HasSpaceAfter = sign.TrailingSpace > 0 || terms is [{ Text: " " }],
        },
        ({ Kind: MathKind.Space }, _) => new("") { HasSpaceBefore = block.Style.Width.Pixels > 0 },
        ({ Kind: MathKind.Fraction } part, [var top, var bottom]) =>
            new(Grouped(top) + (part.LineThickness is { IsZero: true } ? "¦" : "/") + Grouped(bottom))
            {
                IsOpenAtStart = true,
                IsOpenAtEnd = true,
            },
        ({ Kind: MathKind.SquareRoot }, _) => new("√" + Grouped(Row(terms))) { IsOpenAtEnd = true },
        ({ Kind: MathKind.Root }, [var radicand, var index]) => new($"{Grouped(radicand)}^(1/{Grouped(index)})"),
        ({ Kind: MathKind.Subscript or MathKind.Under }, [var nucleus, var below]) => Script(nucleus, '_', below),
        ({ Kind: MathKind.Superscript }, [var nucleus, var above]) => Script(nucleus, '^', above),
        ({ Kind: MathKind.Over }, [var nucleus, var above]) => Accented(nucleus, above) ?? Script(nucleus, '^', above),
        ({ Kind: MathKind.SubSuperscript or MathKind.UnderOver or MathKind.Multiscripts }, [_, ..]) => Scripts(terms),
        ({ Kind: MathKind.Prescripts }, _) => Term.Prescripts,
        ({ Kind: MathKind.Table }, _) => new(string.Join("; ", terms.Select(row => row.Text))),
        ({ Kind: MathKind.TableRow }, _) => Row([.. terms.Where(cell => cell.Text.Length > 0).Select(AfterComma)]),
        _ => Row(terms),
    };

    // A cell that starts with a relation goes on with the equation in the cell before it.
    private static Term AfterComma(Term cell, int index) =>
        index == 0 || cell.HasSpaceBefore ? cell : cell with { Text = ", " + cell.Text, IsOpenAtStart = false };

    private static Term Row(List<Term> terms)
    {
        if (terms is [var only])
        {
            return only with
            {
                Text = only.Text.Trim(),
                HasSpaceBefore = only.HasSpaceBefore || only.Text is [' ', ..],
                HasSpaceAfter = only.HasSpaceAfter || only.Text is [.., ' '],
            };
        }

        var text = new StringBuilder();
        var previous = new Term("");
        foreach (var term in terms)
        {
            var hasSpace = previous.HasSpaceAfter || term.HasSpaceBefore;
            if (term.Text.Length == 0)
            {
                previous = previous with { HasSpaceAfter = hasSpace || term.HasSpaceAfter };
                continue;
            }

            var wouldJoin = text.Length > 0 && (previous.IsOpenAtEnd || term.IsOpenAtStart) && IsWordPart(text[^1])
                && IsWordPart(term.Text[0]);
            text.Append(text.Length > 0 && (hasSpace || wouldJoin) ? " " : "").Append(term.Text);
            previous = term;
        }

        return new(text.ToString())
        {
            HasSpaceBefore = terms is [{ HasSpaceBefore: true }, ..],
            IsOpenAtEnd = previous.IsOpenAtEnd,
            IsCompound = terms.Count(term => term.Text.Length > 0) > 1,
        };
    }

    private static Term Scripts(List<Term> terms)
    {
        var mark = terms.FindIndex(term => ReferenceEquals(term, Term.Prescripts)) is > 0 and var at ? at : terms.Count;
        var after = Attach(terms[0], terms[1..mark]);
        return mark == terms.Count ? after : Row([Attach(new(""), terms[(mark + 1)..]), after]);

        static Term Attach(Term nucleus, List<Term> scripts)
        {
            var marks = string.Concat(scripts.Select((script, index) => Mark(index % 2 == 0 ? '_' : '^', script)));
            return WithMarks(nucleus, marks);
        }
    }

    private static Term Script(Term nucleus, char sign, Term script) => WithMarks(nucleus, Mark(sign, script));

    private static Term WithMarks(Term nucleus, string marks) => marks.Length == 0 ? nucleus : nucleus with
    {
        Text = (nucleus.IsCompound || nucleus.IsOpenAtEnd ? Grouped(nucleus) : nucleus.Text) + marks,
        IsOpenAtEnd = true,
        IsOpenAtStart = false,
        IsCompound = false,
    };

    // Primes are raised already, and a brace only shows what its label is for.
    private static string Mark(char sign, Term script) =>
        script.Text.AsSpan().Trim("′″‴'").IsEmpty ? script.Text
        : script.Text is "⏞" or "⏟" or "⎴" or "⎵" ? ""
        : sign + Grouped(script);

    private static Term? Accented(Term nucleus, Term accent) =>
        nucleus.Text.Length == 1 && accent.Text is [var mark] && Accents.IndexOf(mark) is >= 0 and var index
            ? nucleus with { Text = nucleus.Text + CombiningAccents[index] }
            : null;

    private static string Grouped(Term term) =>
        term is { IsCompound: false, IsOpenAtEnd: false } || IsBracketed(term.Text) ? term.Text : $"({term.Text})";

    private static bool IsBracketed(string text)
    {
        var depth = 0;
        for (var index = 0; text is ['(' or '[', ..] && index < text.Length; index++)
        {
            depth += text[index] is '(' or '[' ? 1 : text[index] is ')' or ']' ? -1 : 0;
            if (depth == 0)
                return index == text.Length - 1;
        }

        return false;
    }

    private static bool IsWordPart(char character) => char.IsLetterOrDigit(character) || char.IsSurrogate(character);

    private sealed record Term(string Text)
    {
        public static Term Prescripts { get; } = new("");

        public bool HasSpaceBefore { get; init; }

        public bool HasSpaceAfter { get; init; }

        /// <summary>Whether it is several terms in a row.</summary>
        public bool IsCompound { get; init; }

        /// <summary>Whether a letter right before it would be read as part of its numerator.</summary>
        public bool IsOpenAtStart { get; init; }

        /// <summary>Whether a letter right after it would be read as part of its script, radicand or denominator.</summary>
        public bool IsOpenAtEnd { get; init; }
    }
}
