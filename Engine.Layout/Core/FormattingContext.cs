namespace Galley.Engine.Layout;

/// <summary>One way of laying out the content of a box. A parent never asks which way its child has.</summary>
/// <remarks>Only <see cref="LayoutPass"/> calls it, and always in the axes of the box itself. It keeps no state.</remarks>
internal abstract class FormattingContext
{
    /// <summary>
    /// Whether its box fills the space that it is given when its size is automatic. Tables and pictures do not.
    /// </summary>
    public virtual bool StretchesByDefault => true;

    /// <summary>Whether its box is never smaller than its min-content size, whatever its style or its parent says.</summary>
    public virtual bool HasContentMinimum => false;

    /// <summary>Whether its box can go on in another page or column.</summary>
    public virtual bool CanBreak => true;

    /// <summary>Whether the start of its content is the same whatever follows, so that layout can stop at a limit.</summary>
    public virtual bool CanStopEarly => false;

    /// <summary>The min-content and max-content inline sizes of the content box.</summary>
    /// <param name="node">The box.</param>
    /// <param name="blockSize">What is known of the content box's block size.</param>
    /// <param name="pass">The layout that asks.</param>
    public abstract IntrinsicSizes IntrinsicSizes(BoxNode node, SizeConstraints blockSize, LayoutPass pass);

    /// <summary>Lays out a box, or as much of it as fits, from its start or from where a token says.</summary>
    /// <param name="node">The box.</param>
    /// <param name="space">What its parent gives it.</param>
    /// <param name="token">Null for the first fragment. Otherwise it has the context's own <see cref="ResumePoint"/>.</param>
    /// <param name="pass">The layout that asks.</param>
    public abstract LayoutResult Layout(BoxNode node, in ConstraintSpace space, BreakToken? token, LayoutPass pass);
}
