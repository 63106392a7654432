namespace Galley.Engine.Layout;

/// <summary>Lays out the bits of text that layout itself adds to lines.</summary>
internal static class LineTokens
{
    public static LineToken Hyphen(TextStyle style, LayoutPass pass) => pass.Resources.Hyphens.GetOrAdd(
        style, static (key, pass) => new(LayOut(HyphenIn(key), pass), IsHyphen: true), pass);

    /// <summary>The app's token, or an ellipsis in the given style.</summary>
    public static LineToken Ellipsis(TextStyle style, LayoutPass pass, AttributedString? custom = null) =>
        new(LayOut(custom ?? new("…", style), pass), IsHyphen: false);

    /// <summary>The hyphen is not itself hyphenated, whatever a sheet makes it of.</summary>
    private static AttributedString HyphenIn(TextStyle style) =>
        new(style.Hyphenation.Character ?? "-", style with { Hyphenation = new() { Mode = Hyphens.None } });

    /// <summary>Sets the first paragraph of a text on one line.</summary>
    public static ParagraphFragment LayOut(AttributedString text, LayoutPass outer)
    {
        var tree = new BoxTree(text, outer.Resources.Options, outer.Cancellation);
        if (tree.Paragraphs.Count == 0)
            return LayOut(new("\n"), outer);

        var box = new BoxNode(BoxStyle.Block) { Role = BoxRole.InitialContainingBlock };
        box.Add(tree.Paragraphs[0]);
        var pass = new LayoutPass(outer.Resources with { Text = text }, outer.ViewportSize, outer.Cancellation);
        var result = pass.Layout(box, new(default, inlineSize: null, blockSize: null) { FitsContent = true });
        return (ParagraphFragment)result.Fragment.Children[0].Fragment;
    }
}
