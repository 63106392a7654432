namespace Galley.Engine.Layout;

/// <summary>What a box's style means for stacking, clipping and positioning.</summary>
internal static class BoxTraits
{
    extension(BoxStyle style)
    {
        /// <summary>Whether the layers inside it are ordered among themselves, and painted as one with it.</summary>
        /// <remarks>A flex or grid item with a <c>z-index</c> is one too, which its style alone cannot tell.</remarks>
        public bool IsStackingContext => style.HasEffects || style.ContainsFixedBoxes || style.Position switch
        {
            Positioning.Static => false,
            Positioning.Relative or Positioning.Absolute => style.ZIndex is not null,
            _ => true,
        };

        /// <summary>Whether it is painted apart from the flow that it is in (CSS 2, appendix E, steps 3, 8 and 9).</summary>
        public bool IsLayer => style.Position != Positioning.Static || style.IsStackingContext;

        /// <summary>Whether it and all that it holds are painted as a group, which is then changed as one picture.</summary>
        public bool HasEffects => style.Opacity < 1;

        public bool ClipsOverflow =>
            (style.OverflowX != Overflow.Visible || style.OverflowY != Overflow.Visible) && !style.Display.IsRowOrGroup;

        /// <summary>Whether it is the containing block of the boxes in it that have <c>position: absolute</c>.</summary>
        public bool ContainsAbsoluteBoxes => style.Position != Positioning.Static || style.ContainsFixedBoxes;

        /// <summary>Whether it is the containing block of the boxes in it that have <c>position: fixed</c>.</summary>
        public bool ContainsFixedBoxes => (style.Containment.Used & (Contain.Layout | Contain.Paint)) != 0;
    }
}
