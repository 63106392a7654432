using System.Runtime.InteropServices;
using System.Text;

namespace Galley.Engine.Layout;

/// <summary>Gives a part of a text as one line of words, for a bookmark or a description.</summary>
internal static class BlockText
{
    private const int Longest = 1000;

    /// <summary>The words of a block whose first paragraph is at an index, without its footnotes.</summary>
    public static string Of(AttributedString text, TextBlock block, int first)
    {
        var words = new StringBuilder();
        foreach (ref readonly var paragraph in text.Paragraphs.AsSpan()[first..])
        {
            if (words.Length > Longest || !IsIn(paragraph.Block, block))
                break;
            if (paragraph.Block == block || paragraph.Block?.Style.Position != Positioning.PageFloat)
                Append(words, text, paragraph.Range);
        }

        return OneLine(words.ToString());
    }

    public static string Of(AttributedString text, TextRange range) => OneLine(Append(new(), text, range).ToString());

    /// <summary>Pictures give their alternative text, and hidden text gives none.</summary>
    private static StringBuilder Append(StringBuilder words, AttributedString text, TextRange range)
    {
        var runs = text.Runs.AsSpan();
        foreach (ref readonly var run in runs[runs.FirstIndex(range.Start, static (run, at) => run.Range.End > at)..])
        {
            if (run.Range.Start >= range.End || words.Length >= Longest)
                break;
            if (run.Attachment is not null)
                words.Append(run.Attachment.AltText);
            else if (!run.Style.IsHidden)
                words.Append(text.Text, run.Range.Start, Math.Min(run.Range.Length, Longest));
        }

        return words;
    }

    public static string OneLine(string text) => Spacing.Apply(
        string.Concat(text.Where(unit => unit is not (Characters.SoftHyphen or '\u200B'))).Replace(Characters.LineBreak, ' '),
        TextSpacing.Collapsed);

    private static bool IsIn(TextBlock? inner, TextBlock block)
    {
        while (inner is not null && inner.Depth > block.Depth)
            inner = inner.Parent;
        return inner == block;
    }
}

/// <summary>The blocks around one paragraph after another, from the outermost.</summary>
internal sealed class BlockPath
{
    private readonly List<TextBlock> _open = [];

    /// <summary>Makes a block the innermost, and gives those that this enters.</summary>
    /// <param name="block">The block of the next paragraph.</param>
    /// <param name="kept">How many of the blocks around the last paragraph stay open.</param>
    public ReadOnlySpan<TextBlock> MoveTo(TextBlock? block, out int kept)
    {
        var known = _open.Count;
        CollectionsMarshal.SetCount(_open, block?.Depth ?? 0);
        for (; block is not null && (block.Depth > known || _open[block.Depth - 1] != block); block = block.Parent)
            _open[block.Depth - 1] = block;
        kept = block?.Depth ?? 0;
        return CollectionsMarshal.AsSpan(_open)[kept..];
    }
}
