namespace Galley.Engine.Layout;

/// <summary>What the inline boxes around an image, a float or an absolute box do to its painting.</summary>
internal readonly record struct InlineEffects(float Opacity, bool IsPositioned)
{
    /// <summary>The effects on each box of a paragraph; null where, as nearly always, there are none.</summary>
    public static Dictionary<Fragment, InlineEffects>? OnBoxes(ParagraphFragment paragraph)
    {
        var nodes = paragraph.Content.Nodes;
        if (!HasAny(nodes.AsSpan(1)))
            return null;

        var inside = new InlineEffects[nodes.Length];
        inside[0] = new(1, false);
        for (var index = 1; index < nodes.Length; index++)
        {
            var (outer, style) = (inside[nodes[index].Parent], nodes[index].Style);
            inside[index] = nodes[index].Box is null
                ? new(outer.Opacity * style.Opacity, outer.IsPositioned || style.Position != Positioning.Static)
                : outer;
        }

        var effects = new Dictionary<Fragment, InlineEffects>();
        foreach (var item in paragraph.Content.Items)
        {
            if (item.Kind is InlineKind.Atomic or InlineKind.Float or InlineKind.Absolute && paragraph.Boxes[item.Box] is { } box)
                effects[box] = inside[item.Node];
        }

        return effects;
    }

    private static bool HasAny(ReadOnlySpan<InlineNode> nodes)
    {
        foreach (ref readonly var node in nodes)
        {
            if (node.Box is null && (node.Style.Opacity < 1 || node.Style.Position != Positioning.Static))
                return true;
        }

        return false;
    }
}
