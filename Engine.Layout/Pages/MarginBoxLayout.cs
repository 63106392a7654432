using SkiaSharp;

namespace Galley.Engine.Layout;

/// <summary>Sizes and places the boxes in the margins of pages (CSS Paged Media 3, 5.3).</summary>
internal sealed class MarginBoxLayout(Func<AttributedString, Typesetter> typesetterOf, CancellationToken cancellation)
{
    /// <summary>What each place showed last. Most margin boxes are the same from page to page.</summary>
    private readonly Box?[] _latest = new Box?[(int)MarginPlace.LeftBottom + 1];

    /// <summary>A frame that is just one box of some size, such as the page's background.</summary>
    public TextFrame FrameOf(BoxStyle style, SKSize size) =>
        new Box(style, typesetterOf(Wrapped(style, AttributedString.Empty)), cancellation).LayOut(size, size);

    /// <summary>The frames of a page's margin boxes, with their corners on the paper.</summary>
    public IEnumerable<(TextFrame Frame, SKPoint Corner)> LayOut(
        IEnumerable<(MarginBox Box, AttributedString Content)> contents, SKSize paper, Edges margin)
    {
        var boxes = new Box?[_latest.Length];
        foreach (var (box, content) in contents)
        {
            ref var latest = ref _latest[(int)box.Place];
            if (latest is null || !ReferenceEquals(latest.Content, content) || !ReferenceEquals(latest.Style, box.Style))
                latest = new(box.Style, typesetterOf(Wrapped(box.Style, content)), cancellation) { Content = content };
            boxes[(int)box.Place] = latest;
        }

        float[] xs = [0, margin.Left, paper.Width - margin.Right, paper.Width];
        float[] ys = [0, margin.Top, paper.Height - margin.Bottom, paper.Height];
        (int X, int Y)[] corners = [(0, 0), (2, 0), (2, 2), (0, 2)], sides = [(1, 0), (2, 1), (1, 2), (0, 1)];
        for (var index = 0; index < 4; index++)
        {
            if (boxes[index] is { } corner)
            {
                var (x, y) = corners[index];
                var cell = Cell(x, y);
                yield return corner.Place(
                    cell, corner.FixedDimension(Axis.Inline, cell, x == 0), corner.FixedDimension(Axis.Block, cell, y == 0));
            }
            foreach (var placed in LayOutSide(boxes[(4 + (3 * index))..(7 + (3 * index))], sides[index]))
                yield return placed;
        }

        SKRect Cell(int x, int y) => new(xs[x], ys[y], xs[x + 1], ys[y + 1]);

        IEnumerable<(TextFrame, SKPoint)> LayOutSide(Box?[] three, (int X, int Y) side)
        {
            var cell = Cell(side.X, side.Y);
            var axis = side.X == 1 ? Axis.Inline : Axis.Block;
            var length = axis == Axis.Inline ? cell.Width : cell.Height;
            var isBeforeArea = side.X == 0 || side.Y == 0;
            var fixedOnes = Array.ConvertAll(three, box => box?.FixedDimension(axis.Other, cell, isBeforeArea) ?? default);
            var sizes = Share([.. three.Select((box, index) => box?.OuterSizeOf(axis, cell, fixedOnes[index].Size))], length);
            for (var index = 0; index < 3; index++)
            {
                if (three[index] is not { } box)
                    continue;
                var fixedOne = fixedOnes[index];
                var variable = box.VariableDimension(axis, cell, sizes[index], share: index / 2f, fixedOne.Size);
                yield return axis == Axis.Inline ? box.Place(cell, variable, fixedOne) : box.Place(cell, fixedOne, variable);
            }
        }
    }

    private static AttributedString Wrapped(BoxStyle style, AttributedString content) =>
        new AttributedStringBuilder().BeginBlock(style).Append(content).EndBlock().Build();

    /// <summary>The outer sizes of a side's three boxes. One in the middle stays centred (5.3.2.2).</summary>
    private static float[] Share(OuterSize?[] boxes, float length)
    {
        var start = boxes[0] ?? default;
        var end = boxes[2] ?? default;
        if (boxes[1] is not { } middle)
            return [Share(start, end, length), 0, Share(end, start, length)];
        var both = new OuterSize(2 * Math.Max(start.Min, end.Min), 2 * Math.Max(start.Max, end.Max), IsAuto: true);
        var rest = (length - Share(middle, both, length)) / 2;
        return [Beside(start), length - (2 * rest), Beside(end)];

        float Beside(OuterSize box) => box.IsAuto ? Math.Max(box.Min, rest) : box.Max;
    }

    private static float Share(OuterSize own, OuterSize other, float length)
    {
        if (!own.IsAuto || !other.IsAuto)
            return own.IsAuto ? Math.Max(own.Min, length - other.Max) : own.Max;
        var (size, flexSpace, factor, factors) = own.Max + other.Max < length
            ? (own.Max, length - own.Max - other.Max, own.Max, own.Max + other.Max)
            : own.Min + other.Min < length
                ? (own.Min, length - own.Min - other.Min, own.Max - own.Min, own.Max - own.Min + other.Max - other.Min)
                : (own.Min, length - own.Min - other.Min, own.Min, own.Min + other.Min);
        return size + (flexSpace * (factors > 0 ? factor / factors : 0.5f));
    }

    /// <summary>The outer min-content and max-content sizes of a box, which are alike if it has a size of its own.</summary>
    private readonly record struct OuterSize(float Min, float Max, bool IsAuto);

    /// <summary>Where a border box starts in its part of the margin, and its size, along one axis.</summary>
    private readonly record struct Extent(float Offset, float Size);

    /// <summary>One margin box. Its axes here are those of the paper: inline is horizontal, and block vertical.</summary>
    private sealed class Box(BoxStyle style, Typesetter typesetter, CancellationToken cancellation)
    {
        private readonly BoxNode _root = typesetter.Prepare(needsAllText: true, cancellation);
        private TextFrame? _frame;

        public BoxStyle Style => style;

        public AttributedString? Content { get; init; }

        private BoxNode Node => (BoxNode)_root.Children[0];

        /// <summary>
        /// A box that is narrower than the margin lies next to the page area, unless its margins are automatic (5.3.3).
        /// </summary>
        public Extent FixedDimension(Axis axis, SKRect cell, bool isBeforeArea)
        {
            var space = SpaceOf(cell.Size);
            var box = new BoxModel(Node, space);
            var size = Sizing.Constraints(box, axis, space, Pass(cell.Size)).Resolve(Sizing.StretchedSize(box, axis, space) ?? 0);
            var share = BoxAlignment.AutoMarginShare(box.AutoMargins(axis)) ?? (isBeforeArea ? 1 : 0);
            return new(box.Margin.Start(axis) + (share * (space[axis].Available!.Value - size - box.Margin.Sum(axis))), size);
        }

        public OuterSize OuterSizeOf(Axis axis, SKRect cell, float fixedSize)
        {
            var space = SpaceOf(cell.Size).WithFixedSize(axis.Other, fixedSize);
            var box = new BoxModel(Node, space);
            var limits = Sizing.Constraints(box, axis, space, Pass(cell.Size));
            var sizes = limits.Preferred is { } size ? new(size) : Sizing.ContentSizes(box, axis, space, Pass(cell.Size));
            var margins = box.Margin.Sum(axis);
            return new(limits.Clamp(sizes.Min) + margins, limits.Clamp(sizes.Max) + margins, limits.Preferred is null);
        }

        /// <summary>Its extent along its side of the page (5.3.2).</summary>
        public Extent VariableDimension(Axis axis, SKRect cell, float outerSize, float share, float fixedSize)
        {
            var space = SpaceOf(cell.Size).WithFixedSize(axis.Other, fixedSize);
            var box = new BoxModel(Node, space);
            var size = Sizing.Constraints(box, axis, space, Pass(cell.Size)).Clamp(outerSize - box.Margin.Sum(axis));
            return new(box.Margin.Start(axis) + (share * (space[axis].Available!.Value - size - box.Margin.Sum(axis))), size);
        }

        public (TextFrame Frame, SKPoint Corner) Place(SKRect cell, Extent x, Extent y) =>
            (LayOut(new(x.Size, y.Size), cell.Size), cell.Location + new SKPoint(x.Offset, y.Offset));

        public TextFrame LayOut(SKSize size, SKSize container)
        {
            if (_frame?.Root.Size == size)
                return _frame;
            var space = SpaceOf(container).WithFixedSize(Axis.Inline, size.Width).WithFixedSize(Axis.Block, size.Height) with
            {
                ContentShare = style.VerticalAlign switch { VerticalAlign.Middle => 0.5f, VerticalAlign.Bottom => 1, _ => 0 },
            };
            var pass = Pass(container);
            var builder = new BoxBuilder(new(_root, space), size.Width, token: null, pass);
            builder.Add(pass.Layout(Node, space).Fragment, default);
            var root = builder.Finish(space, SizeConstraints.Exactly(size.Height), new(size.Height)).Fragment;
            return _frame = new(typesetter, PageFloat.TakeFrom(root).Fragment, cut: null);
        }

        private static ConstraintSpace SpaceOf(SKSize container) => new(default, container.Width, container.Height);

        private LayoutPass Pass(SKSize viewport) => new(typesetter.Resources, viewport, cancellation);
    }
}
