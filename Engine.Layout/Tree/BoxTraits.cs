using SkiaSharp;

namespace Galley.Engine.Layout;

/// <summary>What a box's style means for stacking, clipping and positioning.</summary>
internal static class BoxTraits
{
    extension(BoxStyle style)
    {
        /// <summary>Whether the layers inside it are ordered among themselves, and painted as one with it.</summary>
        /// <remarks>A flex or grid item with a <c>z-index</c> is one too, which its style alone cannot tell.</remarks>
        public bool IsStackingContext => style.HasEffects || style.ContainsFixedBoxes
            || style.Effects is { IsIsolated: true } or { ClipPath: not null } or { WillChange: not WillChange.Nothing }
            || style.Position switch
            {
                Positioning.Static => false,
                Positioning.Relative or Positioning.Absolute => style.ZIndex is not null,
                _ => true,
            };

        /// <summary>Whether it is painted apart from the flow that it is in (CSS 2, appendix E, steps 3, 8 and 9).</summary>
        public bool IsLayer => style.Position != Positioning.Static || style.IsStackingContext;

        /// <summary>Whether it and all that it holds are painted as a group, which is then changed as one picture.</summary>
        public bool HasEffects =>
            style.Opacity < 1 || style.HasFilters || style.Effects is { Masks.Count: > 0 } or { Blend: not SKBlendMode.SrcOver };

        /// <summary>Whether a transform moves it, or it gives its children a perspective or a place in 3D.</summary>
        public bool IsTransformed => !ReferenceEquals(style.Transform, TransformStyle.None)
            && style.Transform is { HasMatrix: true } or { Perspective: not null } or { Preserves3D: true }
            && style.Display is not (Display.TableColumn or Display.TableColumnGroup);

        /// <summary>
        /// The used <c>transform-style</c>, which a grouping property makes flat (CSS Transforms 2, section 7.1).
        /// </summary>
        public bool Preserves3D => style.Transform.Preserves3D && !style.HasEffects && !style.ClipsOverflow
            && style.Effects is { IsIsolated: false, ClipPath: null } && (style.Effects.Clip is null || !style.IsAbsolute);

        /// <summary>Whether it shows a background, a shadow or a border.</summary>
        public bool HasDecoration => !style.IsHidden && (style.Background.IsVisible || style.Shadows.Count > 0
            || style.BorderImage is not null || Edges.Of(style.Border) != default);

        public bool ClipsOverflow => !style.Display.IsRowOrGroup
            && (style.OverflowX != Overflow.Visible || style.OverflowY != Overflow.Visible || style.Contains(Contain.Paint));

        /// <summary>Whether it is the containing block of the boxes in it that have <c>position: absolute</c>.</summary>
        public bool ContainsAbsoluteBoxes => style.Position != Positioning.Static || style.ContainsFixedBoxes;

        /// <summary>Whether it is the containing block of the boxes in it that have <c>position: fixed</c>.</summary>
        public bool ContainsFixedBoxes =>
            style.IsTransformed || style.Position == Positioning.PageFloat || (style.HasFilters && !style.IsRoot)
            || style.Effects.WillChange == WillChange.ContainingBlock
            || (style.Contains(Contain.Layout | Contain.Paint) && !style.Display.IsRowOrGroup);

        private bool HasFilters => style.Effects is { Filters.Count: > 0 } or { BackdropFilters.Count: > 0 };

        private bool Contains(Contain any) =>
            !ReferenceEquals(style.Containment, Containment.None) && (style.Containment.Used & any) != 0;
    }
}
