using System.Text;

namespace Galley.Engine;

/// <summary>Turns attributed text into what a reader would paste.</summary>
internal static class PlainText
{
    public static string Of(AttributedString text)
    {
        var plain = new StringBuilder(text.Length);
        TextBlock? previousCell = null;
        var cellStart = 0;
        var lineHasBox = false;
        for (var index = 0; index < text.Paragraphs.Length; index++)
        {
            var paragraph = text.Paragraphs[index];
            var isFormula = paragraph.Block?.Meaning.Math is not null;
            var cell = CellOf(isFormula ? FormulaText.RootOf(paragraph.Block!).Parent : paragraph.Block);
            if (cell is not null && cell != previousCell && previousCell is not null && cell.Parent == previousCell.Parent)
                StartNextCell(plain, cellStart);
            else if (cell != previousCell && plain is [.., '\t'])
                plain.Append('\n');
            if (cell != previousCell)
                cellStart = plain.Length;
            previousCell = cell;

            if (isFormula)
            {
                var start = paragraph.Range.Start;
                plain.Append(FormulaText.Of(text, ref index));
                var end = text.Paragraphs[index].Range.End;
                if (end > start && text.Text[end - 1] == Characters.ParagraphEnd)
                    plain.Append('\n');
                continue;
            }

            foreach (var run in text.RunsOf(paragraph))
            {
                lineHasBox |= run.Attachment is not null;
                if (run.Attachment is null && !run.Style.IsHidden)
                    AppendVisible(plain, text.Text.AsSpan(run.Range.Start, run.Range.Length).TrimEnd(Characters.ParagraphEnd));
            }

            if (!text.IsEnded(paragraph))
                continue;

            // A break at the end of a paragraph starts no line.
            if (EndsInBreak(text, paragraph) && plain is [.., '\n'])
                plain.Length--;

            // A paragraph that held only a float or a picture leaves no blank line.
            if (!lineHasBox || plain is [.., not '\n'])
                plain.Append('\n');
            lineHasBox = false;
        }
        return plain.ToString(0, plain is [.., '\n'] ? plain.Length - 1 : plain.Length);
    }

    private static bool EndsInBreak(AttributedString text, in TextParagraph paragraph) =>
        paragraph.Range.Length > 1 && text.Text[paragraph.Range.End - 2] == Characters.LineBreak
        && !text.GetRun(paragraph.Range.End - 2).Style.IsHidden;

    /// <summary>A cell that holds only a picture gives no text, and the line end before it belongs to the row above.</summary>
    private static void StartNextCell(StringBuilder plain, int previousStart)
    {
        if (plain.Length > previousStart && plain[^1] == '\n')
            plain.Length--;
        plain.Append('\t');
    }

    private static TextBlock? CellOf(TextBlock? block)
    {
        while (block is not null && block.Style.Display != Display.TableCell)
            block = block.Parent;
        return block;
    }

    private static void AppendVisible(StringBuilder plain, ReadOnlySpan<char> characters)
    {
        foreach (var character in characters)
        {
            if (character is not (Characters.SoftHyphen or Characters.ZeroWidthSpace))
                plain.Append(character == Characters.LineBreak ? '\n' : character);
        }
    }
}
