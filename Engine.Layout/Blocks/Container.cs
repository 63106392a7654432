namespace Galley.Engine.Layout;

/// <summary>The content box that the children of a block are laid out in.</summary>
internal readonly record struct Container(BoxStyle Style, float Left, float Width, float? Height)
{
    public float Right => Left + Width;

    public Space Space => new(Width, Width, Height);
}
