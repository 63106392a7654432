using SkiaSharp;

namespace Galley.Engine.Layout;

/// <summary>A box or a paragraph, or the part of one that is in one page or column, as it was laid out.</summary>
/// <remarks>
/// A fragment is physical and immutable. It does not know where it is, which its parent says, so one fragment can serve
/// in any number of places, frames and pages.
/// </remarks>
internal abstract class Fragment(SKSize size)
{
    private ChildFragment[] _children = [];

    /// <summary>For a box, the size of its border box.</summary>
    public SKSize Size { get; private protected set; } = size;

    /// <summary>All that it and its descendants may paint on, whether or not a box clips them, from its own corner.</summary>
    public SKRect Ink { get; private set; }

    /// <summary>What it and its descendants are.</summary>
    public FragmentTraits Traits { get; private set; }

    /// <summary>Whether its children follow each other as their text does, so that they can be searched by position.</summary>
    public bool HasChildrenInTextOrder { get; private set; }

    /// <summary>The text in it and in all that it holds, in any of its fragments.</summary>
    public abstract TextRange Range { get; }

    /// <summary>In painting order. A paragraph's children are its inline, floating and positioned boxes.</summary>
    public ReadOnlySpan<ChildFragment> Children => _children;

    private protected abstract SKRect OwnInk { get; }

    private protected abstract FragmentTraits OwnTraits { get; }

    public bool Has(FragmentTraits traits) => (Traits & traits) != 0;

    /// <summary>The sequence of children that holds all whose ink reaches between two heights.</summary>
    public ReadOnlySpan<ChildFragment> ChildrenBetween(float top, float bottom)
    {
        var rest = Children[Children.FirstIndex(top, static (child, y) => child.LowestInk >= y)..];
        return rest[..rest.FirstIndex(bottom, static (child, y) => child.HighestInk > y)];
    }

    /// <summary>A copy with other children. It takes the array over.</summary>
    public Fragment WithChildren(ChildFragment[] children)
    {
        var copy = (Fragment)MemberwiseClone();
        copy.Adopt(children);
        return copy;
    }

    /// <summary>What filters and transforms make of the ink of it and its descendants.</summary>
    private protected virtual SKRect WithEffects(SKRect ink) => ink;

    /// <summary>The last step of making a fragment: works out its ink and traits, and indexes its children.</summary>
    private protected void Adopt(ChildFragment[] children)
    {
        var ink = OwnInk;
        var traits = OwnTraits;
        var lowest = float.NegativeInfinity;
        var textEnd = 0;
        var isInOrder = true;
        foreach (ref var child in children.AsSpan())
        {
            var childInk = child.Ink;
            var range = child.Fragment.Range;
            ink = new(
                float.MinNative(ink.Left, childInk.Left),
                float.MinNative(ink.Top, childInk.Top),
                float.MaxNative(ink.Right, childInk.Right),
                float.MaxNative(ink.Bottom, childInk.Bottom));
            traits |= child.Fragment.Traits;
            child.LowestInk = lowest = Math.Max(lowest, childInk.Bottom);
            isInOrder &= range.Start >= textEnd;
            textEnd = range.End;
        }

        var highest = float.PositiveInfinity;
        for (var index = children.Length - 1; index >= 0; index--)
            children[index].HighestInk = highest = Math.Min(highest, children[index].Offset.Y + children[index].Fragment.Ink.Top);

        _children = children;
        Ink = WithEffects(ink);
        Traits = traits;
        HasChildrenInTextOrder = isInOrder;
    }
}

/// <summary>A fragment, and where its top left corner is from that of its parent.</summary>
internal record struct ChildFragment(Fragment Fragment, SKPoint Offset)
{
    /// <summary>
    /// The bottom of its own and its earlier siblings' ink. It never decreases, so siblings can be searched by it.
    /// </summary>
    public float LowestInk { get; set; }

    /// <summary>The top of its own and its later siblings' ink.</summary>
    public float HighestInk { get; set; }

    public readonly SKRect Bounds => SKRect.Create(Offset, Fragment.Size);

    public readonly SKRect Ink
    {
        get
        {
            var ink = Fragment.Ink;
            return new(ink.Left + Offset.X, ink.Top + Offset.Y, ink.Right + Offset.X, ink.Bottom + Offset.Y);
        }
    }
}

/// <summary>What is in a fragment, at any depth. A walk that looks for one of these passes over fragments without it.</summary>
[Flags]
internal enum FragmentTraits : byte
{
    None = 0,

    /// <summary>A box with <c>position: absolute</c> that still waits for its containing block.</summary>
    PendingAbsolute = 1,

    /// <summary>The same with <c>position: fixed</c>.</summary>
    PendingFixed = 2,

    /// <summary>A box with <c>position: sticky</c> that still waits for its scroll container.</summary>
    PendingSticky = 4,

    /// <summary>A footnote, or another box that still waits for the end of its page.</summary>
    PendingPageFloat = 8,
}

/// <summary>
/// Stands at the static position of an absolutely positioned box, until its containing block has a size and lays it out.
/// </summary>
internal sealed class StaticPosition : Fragment
{
    public StaticPosition(BoxNode node, SKPoint alignment)
        : base(default)
    {
        Node = node;
        Alignment = alignment;
        Adopt([]);
    }

    public BoxNode Node { get; }

    /// <summary>Which point of the margin box goes here: 0 is its left or top, and 1 its right or bottom.</summary>
    public SKPoint Alignment { get; }

    public override TextRange Range => Node.Range;

    private protected override SKRect OwnInk => default;

    private protected override FragmentTraits OwnTraits => Node.Style.Position switch
    {
        Positioning.Fixed => FragmentTraits.PendingFixed,
        Positioning.PageFloat => FragmentTraits.PendingPageFloat,
        _ => FragmentTraits.PendingAbsolute,
    };
}
