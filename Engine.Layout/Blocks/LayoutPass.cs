using SkiaSharp;

namespace Galley.Engine.Layout;

/// <summary>The making of one frame. It sends each box that starts a formatting context to the layout of its kind.</summary>
internal sealed class LayoutPass(Typesetter typesetter, CancellationToken cancellation)
{
    private Dictionary<(BoxNode, Space), BoxFragment>? _trials;

    public Typesetter Typesetter { get; } = typesetter;

    public ContentMeasurer Widths => field ??= new(Typesetter, Cancellation);

    public CancellationToken Cancellation { get; } = cancellation;

    public SKSize? PageSize { get; init; }

    /// <summary>Where paragraphs gather their lines before they know how many there are.</summary>
    public List<LineBox> LineBuffer { get; } = [];

    /// <summary>Lays out a box. One that stacks blocks does so in the given flow, or else in one without a budget.</summary>
    public BoxFragment LayOut(BoxNode node, in Space space, BlockFlow? flow = null)
    {
        if (StackGuard.IsLow)
        {
            return StackGuard.Continue(
                static call => call.Pass.LayOut(call.node, call.space, call.flow), (Pass: this, node, space, flow));
        }

        var box = new BoxFragment(node, space.PercentWidth) { IsOrigin = true };
        if (node.Replaced is not null)
            return ReplacedLayout.FitPage(ReplacedLayout.LayOut(box, space, this), space, PageSize);
        if (node.IsTable)
            return TableLayout.LayOut(box, space, this);

        box.Width = Sizing.UsedWidth(box, space, Widths);
        if (node.IsFlex)
            FlexLayout.LayOut(box, space, this);
        else if (node.Style.Display == Display.Ruby)
            RubyLayout.LayOut(box, this);
        else
            BlockLayout.LayOutRoot(box, space, flow ?? new(this));
        return box;
    }

    /// <summary>
    /// Lays out a box whose parent may try it in several rooms. Results are kept, or nested trials would multiply.
    /// </summary>
    public BoxFragment LayOutTrial(BoxNode node, in Space space)
    {
        _trials ??= [];
        if (!_trials.TryGetValue((node, space), out var box))
            _trials[(node, space)] = box = LayOut(node, space);
        return box.Copy();
    }
}
