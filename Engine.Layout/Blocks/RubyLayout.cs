namespace Galley.Engine.Layout;

/// <summary>
/// Sets a ruby annotation above its base. The narrower of the two is spread out, as <c>ruby-align: space-around</c>.
/// </summary>
internal static class RubyLayout
{
    public static void LayOut(BoxFragment box, LayoutPass pass)
    {
        var flow = new BlockFlow(pass);
        var container = new Container(box.Style, box.Inset.Left, box.ContentWidth, null);
        if (box.Node.Children is not [ParagraphNode baseNode, BoxNode { Style.Display: Display.RubyText } annotationNode])
        {
            BlockLayout.LayOutRoot(box, container.Space, flow);
            return;
        }

        var baseText = ParagraphLayout.LayOut(baseNode, flow, container);
        var annotation = pass.LayOut(annotationNode, container.Space);
        box.Add(baseText);
        box.Add(annotation);
        var (baseline, lastBaseline) = (flow.FirstBaseline ?? 0, flow.LastBaseline ?? 0);
        SpreadOut(baseText);
        if (annotation is { Children: [ParagraphFragment text], LastBaseline: { } annotationBaseline })
        {
            SpreadOut(text);
            annotation.X = container.Left;
            annotation.Y = baseline - EmBox(baseText).Ascent - EmBox(text).Descent - annotationBaseline;
        }

        box.ContentShift = box.Inset.Top;
        (box.FirstBaseline, box.LastBaseline) = (baseline + box.ContentShift, lastBaseline + box.ContentShift);
        box.Height = flow.Y + box.Inset.Vertical;
    }

    /// <summary>How far a box's annotation reaches above the box's baseline; zero if it has none.</summary>
    public static float AnnotationAscent(BoxFragment box) => PartsOf(box) is var (_, annotation, text)
        ? box.LastBaseline!.Value - (box.ContentShift + annotation.Y + annotation.FirstBaseline!.Value - EmBox(text).Ascent)
        : 0;

    /// <summary>How far a box's annotation may reach over the text on either side: up to half of one of its letters.</summary>
    public static float Overhang(BoxFragment box) => PartsOf(box) is ({ Lines: [var line] }, _, var text)
        ? Math.Clamp(line.X, 0, MathF.Floor(text.Content.Root.Font.Size / 2))
        : 0;

    private static (ParagraphFragment Base, BoxFragment Annotation, ParagraphFragment Text)? PartsOf(BoxFragment box) =>
        box is { Style.Display: Display.Ruby, LastBaseline: not null }
        && box.Children is [ParagraphFragment ruby, BoxFragment { Style.Display: Display.RubyText, FirstBaseline: not null } note]
        && note.Children is [ParagraphFragment text]
            ? (ruby, note, text)
            : null;

    /// <summary>The em boxes of a paragraph's fonts in whole pixels, within the ascent and descent of its first font.</summary>
    private static Extent EmBox(ParagraphFragment paragraph)
    {
        var (box, metrics) = (default(Extent), paragraph.Content.Root.Font.Metrics);
        foreach (ref readonly var item in paragraph.Content.Items.AsSpan())
            box = box.Unite(item.Font.EmBox);
        return new(Math.Min(MathF.Ceiling(box.Ascent), metrics.Ascent), Math.Min(MathF.Ceiling(box.Descent), metrics.Descent));
    }

    /// <summary>Spreads a single line over its room, with half a gap at either end.</summary>
    private static void SpreadOut(ParagraphFragment paragraph)
    {
        if (paragraph.Lines.Length != 1 || paragraph.Lines[0].Width >= paragraph.Width)
            return;

        ref var line = ref paragraph.Lines.Edit(0);
        var spare = paragraph.Width - line.Width;
        var gaps = Justification.Count(paragraph.Content, line) + 1;
        var inset = spare / gaps / 2;
        (line.X, line.Stretch, line.Width) = (inset, spare - (2 * inset), paragraph.Width - (2 * inset));
        InlineBoxPlacement.Place(paragraph, line);
    }
}
