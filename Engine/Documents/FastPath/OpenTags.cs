using System.Text;
using AngleSharp.Dom;

namespace Galley.Engine;

/// <summary>The stack of open elements (HTML, section 13.2.4.2).</summary>
internal sealed class OpenTags
{
    private (DomElement Element, TagRule Tag)[] _open = new (DomElement, TagRule)[6];

    /// <summary>The latest text that has come in several pieces. Joining each as it came would be quadratic.</summary>
    private DomText? _split;

    public int Count { get; private set; }

    public DomElement Current => _open[Count - 1].Element;

    public TagRule CurrentTag => _open[Count - 1].Tag;

    public TagRule this[int index] => _open[index].Tag;

    private StringBuilder Pieces => field ??= new();

    public DomElement Push(TagRule tag, DomAttribute[] attributes) =>
        Push(tag, new DomElement(tag.Name, NamespaceNames.HtmlUri, attributes));

    /// <summary>Adds an element to the current one, and makes it current.</summary>
    public DomElement Push(TagRule tag, DomElement element)
    {
        if (Count > 0 && element.Parent is null)
            Current.Append(element);
        if (Count == _open.Length)
            Array.Resize(ref _open, Count * 4);
        _open[Count++] = (element, tag);
        return element;
    }

    public void Pop() => Count--;

    /// <summary>Adds text to the current element. A comment parts it from the text before, but a stray tag does not.</summary>
    public void AddText(ReadOnlyMemory<char> text, bool followsComment)
    {
        if (followsComment || Current.LastChild is not DomText earlier)
        {
            Current.Append(new DomText(text));
            return;
        }

        if (earlier != _split)
        {
            FinishText();
            _split = earlier;
            Pieces.Clear().Append(earlier.Text);
        }

        Pieces.Append(text);
    }

    public void FinishText() => _split?.Replace(Pieces.ToString());

    /// <summary>The place of the innermost element of a name, or -1 if an element with some trait comes first.</summary>
    public int Find(string name, TagTraits boundary)
    {
        for (var index = Count - 1; index >= 0; index--)
        {
            var tag = _open[index].Tag;
            if (tag.Name == name)
                return index;
            if (tag.Is(boundary))
                break;
        }

        return -1;
    }

    /// <summary>Closes the element at a place and all in it; nothing if the place is -1.</summary>
    /// <returns>False if formatting was left open inside it, which would have to be reopened after it.</returns>
    public bool Close(int place)
    {
        if (place < 0)
            return true;
        var leavesFormatting = false;
        for (; Count > place; Count--)
        {
            if (CurrentTag.Kind == TagKind.Object && Count - 1 > place)
                return false;

            // Formatting ends with the cell, the caption or the object that it is in.
            if (CurrentTag.Is(TagTraits.Scope))
                leavesFormatting = false;
            leavesFormatting |= CurrentTag.Kind == TagKind.Formatting && Count - 1 > place;
        }

        return !leavesFormatting;
    }

    public void CloseImplied()
    {
        while (CurrentTag.Is(TagTraits.ImpliedEnd))
            Count--;
    }
}
