using System.Diagnostics.CodeAnalysis;
using System.Runtime.InteropServices;

namespace Galley.Engine.Layout;

/// <summary>A list that holds its first item in place: most boxes have one child, and need no other object for it.</summary>
internal struct ChildList<T>
    where T : class
{
    private T? _only;
    private List<T>? _several;

    [UnscopedRef]
    public Span<T> Items => _only is null ? CollectionsMarshal.AsSpan(_several) : new(ref _only);

    /// <summary>Makes room in an empty list, which then need not grow.</summary>
    public void Reserve(int count)
    {
        if (count > 1 && _only is null)
            _several ??= new(count);
    }

    public void Add(T item)
    {
        if (_several is not null)
            _several.Add(item);
        else if (_only is null)
            _only = item;
        else
            (_several, _only) = ([_only, item], null);
    }

    public void RemoveAll(Predicate<T> match)
    {
        _several?.RemoveAll(match);
        if (_only is not null && match(_only))
            _only = null;
    }
}
