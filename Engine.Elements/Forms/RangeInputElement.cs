namespace Galley.Engine.Elements;

/// <summary>A slider: a thumb on a track, which is filled up to it.</summary>
internal sealed class RangeInputElement(ElementContext context) : InputElement(context)
{
    private const float NaturalLength = 129;
    private const string TrackCss = "display:flex;align-items:start;flex:auto;box-sizing:border-box;min-inline-size:0";
    private const string NativeThumbCss = "flex:none;position:relative;width:16px;height:16px;border-radius:50%";

    /// <summary>The two halves of the groove meet under the thumb.</summary>
    private const string GrooveCss = "align-self:center;box-sizing:border-box;block-size:8px;border-radius:4px;";

    protected override ControlKind Kind => ControlKind.Mark;

    /// <summary>How far along its range the value is, after it has been moved to the nearest step.</summary>
    private float Share
    {
        get
        {
            var min = NumberOf("min") ?? 0;
            var span = (NumberOf("max") ?? 100) - min;
            if (span is not (> 0 and < double.MaxValue))
                return 0;

            var offset = Math.Clamp((NumberOf("value") - min) ?? span / 2, 0, span);
            var step = NumberOf("step") is > 0 and var given ? given : 1;

            // Without a minimum, steps are counted from the value itself.
            if (AttributeValues.Keyword(GetAttribute("step")) != "any" && (HasAttribute("min") || !HasAttribute("value")))
                offset = Math.Min(Math.Floor((offset / step) + 0.5), Math.Floor((span / step) + 1e-9)) * step;
            return (float)Math.Min(1, offset / span);
        }
    }

    protected override BoxStyle Decorate(BoxStyle box)
    {
        if (Style.Form.Appearance == Appearance.None)
            return box;
        var (top, right, bottom, left) = box.Border;
        return box with { Background = Background.None, Border = new(Unseen(top), Unseen(right), Unseen(bottom), Unseen(left)) };

        static BorderSide Unseen(BorderSide side) => side with { Color = default };
    }

    protected override void AppendContent(ParagraphBuilder builder)
    {
        var share = Share;
        var track = Part(PseudoElement.SliderTrack, TrackCss);
        var thumb = Part(PseudoElement.SliderThumb, "appearance:auto;flex:none;box-sizing:border-box", track);
        if (thumb.Form.Appearance != Appearance.None)
        {
            var native = WithColor(Part(NativeThumbCss, track), Colors.Accent);
            thumb = native with { Box = native.Box with { Margin = thumb.Box.Margin } };
        }

        builder.BeginBox(WithInlineSize(track with { Box = track.Box with { Display = Display.Flex } }, NaturalLength * Zoom));
        AppendGroove(builder, share, isFilled: true);
        AppendShape(builder, thumb);
        AppendGroove(builder, 1 - share, isFilled: false);
        builder.EndBox();
    }

    private void AppendGroove(ParagraphBuilder builder, float share, bool isFilled)
    {
        var groove = Part("");
        if (Style.Form.Appearance != Appearance.None)
        {
            groove = Part(GrooveCss + (isFilled ? "margin-inline:1px -8px" : "margin-inline:-8px 1px"));
            groove = WithColor(groove, isFilled ? Colors.Accent : Colors.Track);
            groove = groove with { Box = groove.Box with { Shadows = [Colors.TrackOutline] } };
        }

        // Each half starts with the length that lies under the thumb.
        var flex = new FlexStyle { Grow = share, Basis = Style.Form.Appearance == Appearance.None ? 0 : 7 * Zoom };
        AppendShape(builder, groove with { Box = groove.Box with { Flex = flex } });
    }
}
