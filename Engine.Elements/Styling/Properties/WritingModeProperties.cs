using static Galley.Engine.Elements.StyleParts;

namespace Galley.Engine.Elements;

/// <summary>Which way lines run and stack, how letters stand in vertical ones, and where ruby goes.</summary>
internal static class WritingModeProperties
{
    public static readonly Longhand<bool> Direction =
        Box.Inherited.Combined("direction", Grammar.Keywords<bool>("ltr | rtl"), style => style.Box.IsRightToLeft);

    public static readonly Longhand<WritingMode> Mode = Box.Inherited.Combined(
        "writing-mode",
        Grammar.Keywords<WritingMode>(
            "horizontal-tb lr lr-tb rl rl-tb | vertical-rl tb tb-rl | vertical-lr | sideways-rl | sideways-lr"),
        style => style.Box.WritingMode);

    private static readonly Longhand CombineUpright = Text.Inherited.Keyword("text-combine-upright", "none | all",
        text => text.CombinesUpright, (text, value) => text with { CombinesUpright = value });

    private static readonly Longhand RubyPosition = Text.Inherited.Keyword("ruby-position", "over | under",
        text => text.HasRubyUnder, (text, value) => text with { HasRubyUnder = value });

    public static Property[] All =>
    [
        Direction, Mode, CombineUpright,
        Shorthand.Legacy("-webkit-text-combine", CombineUpright, reader => reader.Choose("none", "horizontal")),
        Text.Inherited.Keyword("text-orientation", "mixed vertical-right | upright | sideways sideways-right",
            text => text.Orientation, (text, value) => text with { Orientation = value }),
        RubyPosition,
        Shorthand.Legacy("-webkit-ruby-position", RubyPosition, reader => reader.Choose("before", "after")),
        Text.Inherited.Keyword("ruby-align", "space-around | start | center | space-between",
            text => text.RubyAlign, (text, value) => text with { RubyAlign = value }),
    ];
}
