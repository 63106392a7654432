using Markdig.Helpers;
using Markdig.Parsers;
using Markdig.Syntax;
using Markdig.Syntax.Inlines;

namespace Galley.Engine;

/// <summary>A formula in a paragraph.</summary>
internal sealed class FormulaInline(TexFormula formula) : LeafInline
{
    public TexFormula Formula => formula;
}

/// <summary>A display formula with lines of its own.</summary>
/// <param name="parser">The parser that reads it.</param>
/// <param name="end">Where it ends in the Markdown.</param>
internal sealed class FormulaBlock(BlockParser parser, int end) : LeafBlock(parser)
{
    public int End => end;
}

/// <summary>Takes a formula out of a paragraph before emphasis and escapes can touch it.</summary>
internal sealed class FormulaInlineParser : InlineParser
{
    public FormulaInlineParser() => OpeningCharacters = ['$', '\\'];

    public override bool Match(InlineProcessor processor, ref StringSlice slice)
    {
        if (FormulaSyntax.Find(slice.AsSpan(), slice.PeekCharExtra(-1)) is not { } formula)
            return false;
        processor.Inline = new FormulaInline(formula);
        slice.Start += formula.Source.Length;
        return true;
    }
}

/// <summary>Reads a display formula that fills its lines, so that a line of it cannot start a list or end a heading.</summary>
internal sealed class FormulaBlockParser : BlockParser
{
    public FormulaBlockParser() => OpeningCharacters = ['$', '\\'];

    public override BlockState TryOpen(BlockProcessor processor)
    {
        // A line is a slice of the whole text, so the closing delimiter can be looked for, and one that is missing costs nothing.
        var rest = processor.Line.Text.AsSpan(processor.Start);
        if (processor.IsCodeIndent || rest is ['$', not '$', ..] or ['\\', '(', ..]
            || FormulaSyntax.Find(rest, '\n') is not { IsDisplay: true } formula
            || !EndsLine(rest[formula.Source.Length..])
            || (HasBlankLine(formula.Source) && !EndsLine(formula.Tex) && formula.DelimiterLength > 0))
        {
            return BlockState.None;
        }

        var block = new FormulaBlock(this, processor.Start + formula.Source.Length) { Column = processor.Column };
        processor.NewBlocks.Push(block);
        return BlockState.Continue;
    }

    public override BlockState TryContinue(BlockProcessor processor, Block block) =>
        processor.Start < ((FormulaBlock)block).End ? BlockState.Continue : BlockState.None;

    private static bool EndsLine(ReadOnlySpan<char> rest) => rest.TrimStart(" \t") is [] or ['\r' or '\n', ..];

    private static bool HasBlankLine(ReadOnlySpan<char> text)
    {
        foreach (var line in text.EnumerateLines())
        {
            if (line.IsWhiteSpace())
                return true;
        }
        return false;
    }
}
