using System.Text;

namespace Galley.Engine;

// Text in a formula, which may hold formulas again.
internal sealed partial class TexParser
{
    private const char NoBreakSpace = '\u00A0';

    private static MathVariant? TextAlphabetOf(string command) => command switch
    {
        @"\text" or @"\textrm" or @"\textnormal" or @"\textup" or @"\textmd" or @"\textsc" or @"\mbox" or @"\hbox" =>
            MathVariant.None,
        @"\textbf" => MathVariant.Bold,
        @"\textit" or @"\textsl" or @"\emph" => MathVariant.Italic,
        @"\textsf" => MathVariant.SansSerif,
        @"\texttt" => MathVariant.Monospace,
        _ => null,
    };

    private static char? TextAccentOf(string command) =>
        command is ['\\', var mark] && "`'^~=u.\"rHvc".IndexOf(mark) is >= 0 and var index
            ? "\u0300\u0301\u0302\u0303\u0304\u0306\u0307\u0308\u030A\u030B\u030C\u0327"[index]
            : null;

    /// <summary>Reads an argument as text.</summary>
    private MathNode ReadText(MathVariant variant)
    {
        if (!input.Accept("{"))
            input.Push([.. input.ReadArgument(), "}"]);
        return Nested(() => ReadTextGroup(variant));
    }

    private MathNode ReadTextGroup(MathVariant variant)
    {
        List<MathNode> parts = [];
        var text = new StringBuilder();
        var outer = _scope;
        for (var token = input.ReadWithSpaces(); token != "}"; token = input.ReadWithSpaces())
        {
            if (CharactersOf(token) is { } characters)
                text.Append(MathAlphabets.Apply(variant, characters));
            else if (SwitchOf(token) is { } switched)
                variant = switched;
            else
                Add(ReadTextCommand(token, variant));
        }
        Flush();
        _scope = outer;
        return MathNode.Row(parts);

        void Add(MathNode? node)
        {
            if (node is null or { Name: "mtext", Attributes: [] })
            {
                text.Append(node?.Text);
                return;
            }
            Flush();
            parts.Add(node);
        }

        // MathML drops spaces at the ends of a token, unless they cannot break.
        void Flush()
        {
            text.Replace("---", "—").Replace("--", "–").Replace("``", "“").Replace("''", "”").Replace(' ', NoBreakSpace);
            if (text.Length > 0)
                parts.Add(new MathNode("mtext") { Text = text.ToString() }.With("mathcolor", _scope.Color));
            text.Clear();
        }
    }

    /// <summary>What a token is in text; null if it is more than characters.</summary>
    private string? CharactersOf(string token) => token switch
    {
        TexInput.End => throw new TexException("} is missing"),
        "{" or "$" => null,
        "~" or @"\ " or @"\\" => " ",
        @"\," => "\u2009",
        @"\i" => "ı",
        _ when !TexInput.IsCommand(token) => token,
        _ when TextAccentOf(token) is { } accent => string.Concat(input.ReadArgument()).Replace(@"\i", "i") + accent,
        _ => TexSymbols.Find(token)?.Text,
    };

    private MathNode? ReadTextCommand(string token, MathVariant variant)
    {
        switch (token)
        {
            case "{":
                return Nested(() => ReadTextGroup(variant));
            case "$" or @"\(":
                var outer = _scope;
                _scope = new(_scope.IsScript ? _scope.Style : TexStyle.Text, Color: _scope.Color);
                var formula = Nested(ReadLines).Node;
                input.Expect(token == "$" ? "$" : @"\)");
                _scope = outer;
                return formula;
            case @"\textcolor":
                var color = TexColors.Read(input);
                return new MathNode("mrow", ReadText(variant)).With("mathcolor", color);
            case @"\underline":
                return new MathNode("menclose", ReadText(variant)).With("notation", "bottom");
            case @"\textsuperscript" or @"\textsubscript":
                return new(token == @"\textsuperscript" ? "msup" : "msub", MathNode.Row(), ReadText(variant));
            default:
                if (TextAlphabetOf(token) is { } inner)
                    return ReadText(inner);
                input.Push(TexInput.Primitive + token);
                return ReadAtom(isArgument: true)?.Node;
        }
    }
}
