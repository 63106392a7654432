using System.Buffers;

namespace Galley.Engine.Elements;

/// <summary>Appends source text to a string, collapsing white space across the pieces as CSS Text says.</summary>
internal sealed class WhiteSpaceCollapser(AttributedStringBuilder output)
{
    /// <summary>What the line so far ends with. A box that interrupts the line saves it, and puts it back.</summary>
    public LineTail Tail { get; set; }

    public void Append(ReadOnlySpan<char> text, TextStyle style, RunKind kind)
    {
        if (style.WhiteSpace is not (WhiteSpace.Normal or WhiteSpace.NoWrap))
        {
            for (int end; (end = text.IndexOf('\n')) >= 0; text = text[(end + 1)..])
            {
                AppendLine(text[..end], style, kind);
                AppendLineBreak(style, kind);
            }
        }
        AppendLine(text, style, kind);
    }

    public void AppendLineBreak(TextStyle style, RunKind kind)
    {
        EndLine();
        output.AppendRun([Characters.LineBreak], style, kind);
    }

    /// <summary>Lets the line break here. It does not keep the spaces on its two sides apart.</summary>
    public void AppendBreakOpportunity(TextStyle style)
    {
        if (Tail == LineTail.SpaceWithoutBreak)
        {
            Tail = LineTail.SpaceOwingBreak;
        }
        else if (Tail is LineTail.Content or LineTail.ZeroWidthSpace)
        {
            output.AppendRun([Characters.ZeroWidthSpace], style, RunKind.Generated);
            Tail = LineTail.Content;
        }
    }

    /// <summary>To be called before anything that takes room in the line is appended.</summary>
    public void BeginContent(TextStyle style)
    {
        if (Tail == LineTail.SpaceOwingBreak)
        {
            var wrapping = style.Wraps ? style : style with { WhiteSpace = WhiteSpace.Normal };
            output.AppendRun([Characters.ZeroWidthSpace], wrapping, RunKind.Generated);
        }
        Tail = LineTail.Content;
    }

    /// <summary>Drops the collapsible space at the end of the line, if there is one.</summary>
    public void EndLine()
    {
        if (Tail >= LineTail.Space)
            output.RemoveTrailingSpace();
        Tail = LineTail.Nothing;
    }

    private void AppendLine(ReadOnlySpan<char> text, TextStyle style, RunKind kind)
    {
        var collapses = style.CollapsesSpaces;
        if (collapses && Tail != LineTail.Content)
            text = SkipLeadingSpace(text, style);
        if (text.IsEmpty)
            return;

        if (TextScanner.PlainLength(text) == text.Length)
        {
            AppendClean(text, style, kind, collapses && text[^1] == ' ');
            return;
        }

        var buffer = ArrayPool<char>.Shared.Rent(text.Length);
        var clean = buffer.AsSpan(0, Clean(text, buffer, collapses));
        if (!clean.IsEmpty)
            AppendClean(clean, style, kind, collapses && clean[^1] == ' ');
        ArrayPool<char>.Shared.Return(buffer);
    }

    private ReadOnlySpan<char> SkipLeadingSpace(ReadOnlySpan<char> text, TextStyle style)
    {
        var length = TextScanner.SpaceLength(text);
        if (Tail == LineTail.ZeroWidthSpace && !text[..length].Contains('\n'))
            return text;

        // A space that collapses away still gives its chance to break.
        if (length > 0 && Tail == LineTail.SpaceWithoutBreak && style.Wraps)
            Tail = LineTail.SpaceOwingBreak;
        return text[length..];
    }

    private void AppendClean(ReadOnlySpan<char> text, TextStyle style, RunKind kind, bool endsInCollapsibleSpace)
    {
        BeginContent(style);
        output.AppendRun(text, style, kind);
        if (endsInCollapsibleSpace)
            Tail = style.Wraps ? LineTail.Space : LineTail.SpaceWithoutBreak;
        else if (text[^1] == Characters.ZeroWidthSpace)
            Tail = LineTail.ZeroWidthSpace;
    }

    /// <summary>Copies text with its white space collapsed or kept, and without what has no place in the model.</summary>
    private int Clean(ReadOnlySpan<char> text, Span<char> clean, bool collapses)
    {
        var length = 0;
        while (true)
        {
            var plain = TextScanner.PlainLength(text);
            text[..plain].CopyTo(clean[length..]);
            length += plain;
            text = text[plain..];
            if (text.IsEmpty)
                return length;

            if (collapses && (TextScanner.IsSpace(text[0]) || TextScanner.IsSeparator(text[0])))
            {
                var space = text[..(1 + TextScanner.SpaceLength(text[1..]))];
                text = text[space.Length..];
                if (KeepsSpace(clean[..length], space, text))
                    clean[length++] = ' ';
                continue;
            }

            if (text[0] is ' ' or '\t' || TextScanner.IsSeparator(text[0]))
                clean[length++] = text[0] == '\t' ? '\t' : ' ';
            text = text[1..];
            if (collapses && (length == 0 ? Tail != LineTail.Content : clean[length - 1] == ' '))
                text = text[TextScanner.SpaceLength(text)..];
        }
    }

    /// <summary>A line end beside a zero-width space vanishes; other white space leaves one space.</summary>
    private bool KeepsSpace(ReadOnlySpan<char> before, ReadOnlySpan<char> space, ReadOnlySpan<char> after)
    {
        if (before.IsEmpty ? Tail is not (LineTail.Content or LineTail.ZeroWidthSpace) : before[^1] == ' ')
            return false;
        return !((before is [.., Characters.ZeroWidthSpace] || after is [Characters.ZeroWidthSpace, ..]) && space.Contains('\n'));
    }
}

/// <summary>What a line ends with, as far as white space cares. The kinds of collapsible space come last.</summary>
internal enum LineTail : byte
{
    Nothing,
    Content,
    ZeroWidthSpace,
    Space,

    /// <summary>A collapsible space in text that does not wrap.</summary>
    SpaceWithoutBreak,

    /// <summary>The same, which has swallowed a space where the line may break.</summary>
    SpaceOwingBreak,
}
