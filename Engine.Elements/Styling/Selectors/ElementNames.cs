namespace Galley.Engine.Elements;

/// <summary>The name keys of one element after another, and a filter of those of its ancestors.</summary>
internal sealed class ElementNames
{
    /// <summary>Past this many names, care is taken that a class which is repeated is listed once.</summary>
    private const int ManyNames = 32;

    /// <summary>The ancestors that were last asked about, from the root. Each has the names of those before it too.</summary>
    private readonly List<(DomElement Element, NameFilter Names)> _ancestors = [];
    private readonly Stack<DomElement> _path = [];
    private readonly List<int> _ancestorKeys = [];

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

    /// <summary>The names of an element with these keys, and of all its ancestors.</summary>
    public NameFilter FilterOf(DomElement element, List<int> keys)
    {
        var parent = element.Parent;
        if (_ancestors is not [.., var last] || last.Element != parent)
            MoveTo(parent);
        return With(keys);
    }

    private void MoveTo(DomElement? parent)
    {
        for (; parent is not null; parent = parent.Parent)
            _path.Push(parent);
        var shared = 0;
        for (; shared < _ancestors.Count && _path.TryPeek(out var next) && next == _ancestors[shared].Element; shared++)
            _path.Pop();
        _ancestors.RemoveRange(shared, _ancestors.Count - shared);
        while (_path.TryPop(out var ancestor))
        {
            List(ancestor, _ancestorKeys);
            _ancestors.Add((ancestor, With(_ancestorKeys)));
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
