using SkiaSharp;

namespace Galley.Engine.Layout;

/// <summary>A box or a paragraph as it was laid out for one frame.</summary>
/// <remarks>
/// In a finished frame all coordinates are the frame's. During layout they are relative to the nearest box that has
/// <see cref="BoxFragment.IsOrigin"/>, so that such a box can be moved without touching what it holds.
/// </remarks>
internal abstract class Fragment
{
    private ChildList<Fragment> _children;

    public float X { get; set; }

    public float Y { get; set; }

    public float Width { get; set; }

    public float Height { get; set; }

    public float Right => X + Width;

    public float Bottom => Y + Height;

    /// <summary>For a box, its border box.</summary>
    public SKRect Bounds => new(X, Y, Right, Bottom);

    /// <summary>The text in it and in all that it holds.</summary>
    public abstract TextRange Range { get; }

    /// <summary>All that it and its descendants may paint on, whether or not a box clips them.</summary>
    public SKRect Ink { get; set; }

    /// <summary>The lowest ink of it and its earlier siblings. It never decreases, so siblings can be searched by it.</summary>
    public float ReachDown { get; set; }

    /// <summary>The highest ink of it and its later siblings.</summary>
    public float ReachUp { get; set; }

    /// <summary>In document order. A paragraph's children are its inline, floating and positioned boxes.</summary>
    public ReadOnlySpan<Fragment> Children => _children.Items;

    /// <summary>The text of one of its lines. What has no lines counts as one.</summary>
    public virtual TextRange RangeOf(int line) => Range;

    /// <summary>Whether a child is part of one of its lines, or is positioned from one.</summary>
    public bool HasInLine(Fragment child) => this is ParagraphFragment && child is BoxFragment { Style.IsFloating: false };

    public void Reserve(int children) => _children.Reserve(children);

    public void Add(Fragment child) => _children.Add(child);

    public void Replace(int index, Fragment child) => _children.Items[index] = child;

    public void RemoveAll(Predicate<Fragment> match) => _children.RemoveAll(match);

    /// <summary>Lets go of the children without touching their list, which a copy shares.</summary>
    protected void DetachChildren() => _children = default;

    /// <summary>The stretch of children that holds all whose ink reaches between two heights.</summary>
    public ReadOnlySpan<Fragment> ChildrenBetween(float top, float bottom)
    {
        var rest = Children[Children.FirstIndex(top, static (child, y) => child.ReachDown >= y)..];
        return rest[..rest.FirstIndex(bottom, static (child, y) => child.ReachUp > y)];
    }

    /// <summary>It and all below it, parents first.</summary>
    public IEnumerable<Fragment> DescendantsAndSelf()
    {
        var pending = new Stack<Fragment>([this]);
        while (pending.TryPop(out var fragment))
        {
            yield return fragment;
            for (var index = fragment.Children.Length - 1; index >= 0; index--)
                pending.Push(fragment.Children[index]);
        }
    }
}
