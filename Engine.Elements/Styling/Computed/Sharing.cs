namespace Galley.Engine.Elements;

/// <summary>Keeps equal styles as one instance, which saves memory and lets later stages compare by reference.</summary>
internal static class Sharing
{
    public static T Reuse<T>(T known, T fresh) where T : class, IEquatable<T> => known.Equals(fresh) ? known : fresh;

    /// <summary>The style with the parent's or the default instances in place of equal ones; perhaps the parent itself.</summary>
    public static ComputedStyle ReuseParts(ComputedStyle style, ComputedStyle parent)
    {
        var text = Reuse(parent.Text, style.Text with { Font = Reuse(parent.Text.Font, style.Text.Font) });
        var plain = style.Box.Display == Display.Inline ? BoxStyle.Inline : BoxStyle.Block;
        return Reuse(parent, style with
        {
            Text = text,
            Box = Reuse(plain, Reuse(parent.Box, style.Box)),
            Paragraph = Reuse(parent.Paragraph, style.Paragraph with { Strut = text }),
            State = Reuse(parent.State, style.State),
        });
    }
}

/// <summary>Names the instance that is in the cache of all documents. It has no part in a style's equality.</summary>
internal readonly record struct SharingMark(object? Owner)
{
    public bool Equals(SharingMark other) => true;

    public override int GetHashCode() => 0;
}
