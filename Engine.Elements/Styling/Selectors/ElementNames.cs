using System.Runtime.InteropServices;

namespace Galley.Engine.Elements;

/// <summary>The name keys of one element after another, and a filter of those of its ancestors.</summary>
internal sealed class ElementNames
{
    /// <summary>Past this many names, care is taken that a class which is repeated is listed once.</summary>
    private const int ManyNames = 32;

    /// <summary>The ancestors that were last asked about, from the root. Each has the names of those before it too.</summary>
    private readonly List<(DomElement Element, NameFilter Names)> _ancestors = [];

    /// <summary>Puts the keys of an element's tag, id, classes and attributes in the place of a list's content.</summary>
    public static void List(DomElement element, List<int> keys)
    {
        keys.Clear();
        keys.Add(NameKey.Of(NameKind.Tag, element.LocalName));
        foreach (ref var attribute in element.Attributes.AsSpan())
        {
            var name = attribute.LocalName;
            keys.Add(NameKey.Of(NameKind.Attribute, name));
            if (name == "id")
                keys.Add(NameKey.Of(NameKind.Id, attribute.Value));
            foreach (var word in new AttributeWords(name == "class" ? attribute.Value : null))
                keys.Add(NameKey.Of(NameKind.Class, word));
        }
        if (keys.Count > ManyNames)
        {
            HashSet<int> seen = [];
            keys.RemoveAll(key => !seen.Add(key));
        }
    }

    /// <summary>The names of an element with these keys, and of all its ancestors. It is remembered for its children.</summary>
    public NameFilter FilterOf(DomElement element, List<int> keys)
    {
        var depth = _ancestors.Count;
        while (depth > 0 && _ancestors[depth - 1].Element != element.Parent)
            depth--;
        CollectionsMarshal.SetCount(_ancestors, depth);
        if (depth == 0)
            AddAncestors(element.Parent);
        _ancestors.Add((element, With(keys)));
        return _ancestors[^1].Names;
    }

    /// <summary>For an element that is styled out of turn.</summary>
    private void AddAncestors(DomElement? parent)
    {
        if (parent is null)
            return;
        Stack<DomElement> path = [];
        for (; parent is not null; parent = parent.Parent)
            path.Push(parent);
        List<int> keys = [];
        foreach (var ancestor in path)
        {
            List(ancestor, keys);
            _ancestors.Add((ancestor, With(keys)));
        }
    }

    private NameFilter With(List<int> keys)
    {
        var names = _ancestors.Count == 0 ? default : _ancestors[^1].Names;
        foreach (var key in keys)
            names |= NameFilter.Of(key);
        return names;
    }
}
