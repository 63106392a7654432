using System.Runtime.CompilerServices;
using System.Text;

namespace Galley.Engine;

internal enum HtmlToken : byte
{
    End, Text, StartTag, EndTag, Doctype,

    /// <summary>Something that is left to the full parser, such as a tag that the end of the text cuts off.</summary>
    Unusual,
}

/// <summary>Cuts HTML into tokens (HTML, section 13.2.5), whose text is a slice of the source. Comments are skipped.</summary>
/// <param name="html">Text without carriage returns and null characters.</param>
internal sealed class HtmlScanner(string html)
{
    /// <summary>Duplicates are found by comparing each with all before it.</summary>
    private const int MaxAttributes = 128;

    private static readonly HashSet<string>.AlternateLookup<ReadOnlySpan<char>> CommonAttributes = new HashSet<string>
    {
        "align", "alt", "bgcolor", "border", "cellpadding", "cellspacing", "class", "color", "colspan", "content", "d", "dir",
        "fill", "height", "href", "id", "lang", "name", "rel", "role", "rowspan", "src", "style", "target", "title", "type",
        "valign", "value", "width",
    }.GetAlternateLookup<ReadOnlySpan<char>>();

    private DomAttribute[] _attributes = [];
    private int _position;

    /// <summary>Of text or a doctype.</summary>
    public ReadOnlyMemory<char> Text { get; private set; }

    public TagRule Tag { get; private set; } = TagRules.Html;

    public DomAttribute[] Attributes { get; private set; } = [];

    public bool IsSelfClosing { get; private set; }

    public bool FollowsComment { get; private set; }

    private StringBuilder Buffer => field ??= new();

    public HtmlToken Next()
    {
        for (FollowsComment = false; _position < html.Length; FollowsComment = true)
        {
            if (!IsMarkupAt(_position))
                return ReadText();
            var rest = html.AsSpan(_position + 1);
            if (char.IsAsciiLetter(rest[0]))
                return ReadTag(_position + 1) ? HtmlToken.StartTag : HtmlToken.Unusual;
            if (rest is ['/', var first, ..] && char.IsAsciiLetter(first))
                return ReadTag(_position + 2) ? HtmlToken.EndTag : HtmlToken.Unusual;

            var length = rest.StartsWith("!--") ? CommentLength(rest) : rest.IndexOf('>') + 1;
            if (length == 0 || rest.StartsWith("![CDATA["))
                return HtmlToken.Unusual;
            Text = html.AsMemory(_position, length + 1);
            _position += length + 1;
            if (rest.StartsWith("!doctype", StringComparison.OrdinalIgnoreCase))
                return HtmlToken.Doctype;
        }

        return HtmlToken.End;
    }

    /// <summary>Reads the content of an element that holds no tags, and its end tag. False if that is missing.</summary>
    public bool ReadRawText(bool hasReferences)
    {
        var name = Tag.Name;
        var start = _position;
        var end = start;
        while ((end = html.IndexOf("</", end, StringComparison.Ordinal)) >= 0 && !IsEndTagAt(end, name))
            end++;
        if (end < 0)
            return false;
        Text = hasReferences ? Decoded(start, end) : html.AsMemory(start..end);
        return ReadTag(end + 2);
    }

    /// <summary>Steps over the line feed that may follow the start tag of a <c>pre</c> or a <c>textarea</c>.</summary>
    /// <returns>False if a character reference or an empty tag follows, which may hide one.</returns>
    public bool SkipLineFeed()
    {
        var rest = html.AsSpan(_position);
        _position += rest is ['\n', ..] ? 1 : 0;
        return rest is not (['&', '#' or 'N', ..] or ['<', '/', '>', ..]);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static bool IsSpace(char character) => character is ' ' or '\n' or '\t' or '\f';

    /// <summary>From the <c>!</c> to the last <c>&gt;</c>; zero if it has no end.</summary>
    private static int CommentLength(ReadOnlySpan<char> rest)
    {
        for (var end = "!--".Length; rest[end..].IndexOf('>') is >= 0 and var found; end++)
        {
            end += found;
            if (rest[..end] is [.., '-', '-'] or [_, _, _, .., '-', '-', '!'])
                return end + 1;
        }

        return 0;
    }

    private static ReadOnlySpan<char> Lowered(ReadOnlySpan<char> name)
    {
        foreach (var character in name)
        {
            if (char.IsAsciiLetterUpper(character))
            {
                return string.Concat(
                    name.ToArray().Select(letter => char.IsAsciiLetterUpper(letter) ? (char)(letter | 0x20) : letter));
            }
        }

        return name;
    }

    private bool IsMarkupAt(int position) => html[position] == '<' && position + 1 < html.Length
        && html[position + 1] is var next && (char.IsAsciiLetter(next) || next is '/' or '!' or '?');

    private bool IsEndTagAt(int position, string name) => html.AsSpan(position + 2) is var rest && rest.Length > name.Length
        && Ascii.EqualsIgnoreCase(rest[..name.Length], name) && (rest[name.Length] is '>' or '/' || IsSpace(rest[name.Length]));

    private HtmlToken ReadText()
    {
        var start = _position;
        do
            _position = html.IndexOf('<', _position + 1);
        while (_position >= 0 && !IsMarkupAt(_position));
        if (_position < 0)
            _position = html.Length;
        Text = Decoded(start, _position);
        return HtmlToken.Text;
    }

    private ReadOnlyMemory<char> Decoded(int start, int end) => html.AsSpan(start..end).Contains('&')
        ? CharacterReferences.Decode(html.AsSpan(start..end), Buffer, isInAttribute: false).AsMemory()
        : html.AsMemory(start..end);

    private bool ReadTag(int start)
    {
        var text = html.AsSpan();
        var position = start;
        while (position < text.Length && text[position] is not ('>' or '/') && !IsSpace(text[position]))
            position++;
        Tag = TagRules.Of(Lowered(text[start..position]));
        IsSelfClosing = false;

        var count = 0;
        while (position < text.Length && text[position] is not '>' and var character)
        {
            IsSelfClosing = character == '/';
            position = IsSelfClosing || IsSpace(character) ? position + 1 : ReadAttribute(position, ref count);
        }

        Attributes = count == 0 ? [] : _attributes.AsSpan(0, count).ToArray();
        _position = position + 1;
        return position < text.Length;
    }

    /// <summary>Adds an attribute unless it has been seen, and gives the position after it.</summary>
    private int ReadAttribute(int start, ref int count)
    {
        var text = html.AsSpan();
        var position = start + 1;
        while (position < text.Length && text[position] is not ('=' or '>' or '/') && !IsSpace(text[position]))
            position++;
        var written = Lowered(text[start..position]);
        var name = CommonAttributes.TryGetValue(written, out var common) ? common : written.ToString();

        position = SkipSpaces(position);
        var value = text[position..] is ['=', ..] ? ReadValue(SkipSpaces(position + 1), out position) : [];
        foreach (ref var earlier in _attributes.AsSpan(0, count))
        {
            if (earlier.Name == name)
                return position;
        }

        if (count == MaxAttributes)
            return text.Length;
        if (count == _attributes.Length)
            Array.Resize(ref _attributes, Math.Max(2, count * 2));
        _attributes[count++] = new(
            name, value.Contains('&') ? CharacterReferences.Decode(value, Buffer, isInAttribute: true) : value.ToString());
        return position;
    }

    private ReadOnlySpan<char> ReadValue(int start, out int end)
    {
        var rest = html.AsSpan(start);
        var quote = rest is ['"' or '\'', ..] ? 1 : 0;
        var length = quote == 1 ? rest[1..].IndexOf(rest[0]) : rest.IndexOfAny(" \n\t\f>");
        end = length < 0 ? html.Length : start + length + (2 * quote);
        return length < 0 ? [] : rest.Slice(quote, length);
    }

    private int SkipSpaces(int position)
    {
        while (position < html.Length && IsSpace(html[position]))
            position++;
        return position;
    }
}
