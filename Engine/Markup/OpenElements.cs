using System.Runtime.InteropServices;

namespace Galley.Engine;

/// <summary>The elements that have started and not ended. It tells at once whether a name is among them.</summary>
internal sealed class OpenElements(Limits limits)
{
    private readonly Stack<MarkupName> _names = new();
    private readonly Dictionary<string, int> _counts = [];

    public int Count => _names.Count;

    public MarkupName Current => _names.Peek();

    public bool Contains(string localName) => _counts.ContainsKey(localName);

    public void Push(MarkupName name)
    {
        limits.CheckDepth(Count + 1);
        _names.Push(name);
        CollectionsMarshal.GetValueRefOrAddDefault(_counts, name.LocalName, out _)++;
    }

    public MarkupName Pop()
    {
        var name = _names.Pop();
        if (--_counts[name.LocalName] == 0)
            _counts.Remove(name.LocalName);
        return name;
    }
}
