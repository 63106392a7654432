namespace Galley.Engine.Elements;

/// <summary>A bar that is filled in part. The text in the element is for programs that cannot draw one.</summary>
internal abstract class GaugeElement(ElementContext context) : ControlElement(context)
{
    /// <summary>The native groove takes the middle half of the box.</summary>
    protected const string GrooveCss =
        "position:relative;inset-block-start:25%;block-size:50%;box-sizing:border-box;overflow:clip;";

    protected override ControlKind Kind => ControlKind.None;

    protected override BoxStyle Decorate(BoxStyle box) => box;

    /// <summary>Appends a bar, and in it the part that is filled.</summary>
    protected void AppendBar(ParagraphBuilder builder, ComputedStyle bar, ComputedStyle filled, double share)
    {
        if (bar.Box.Display == Display.None)
            return;
        builder.BeginBox(bar);
        AppendShape(builder, WithInlineSize(filled, Length.FromPercent(double.IsFinite(share) ? (float)share * 100 : 0)));
        builder.EndBox();
    }
}

/// <summary>A progress bar. Without a value it is indeterminate, and shows a moment of its animation.</summary>
internal sealed class ProgressElement(ElementContext context) : GaugeElement(context)
{
    private const double IndeterminateShare = 0.2;

    protected override void AppendContent(ParagraphBuilder builder)
    {
        var max = NumberOf("max") is > 0 and var given ? given : 1;
        var share = HasAttribute("value") ? Math.Clamp((NumberOf("value") ?? 0) / max, 0, 1) : (double?)null;
        if (Style.Form.IsNative)
        {
            var groove = WithColor(Part(GrooveCss + "border-radius:40px"), Colors.Track);
            var filled = Part(share is null ? "block-size:100%;margin-inline-start:10%;border-radius:40px" : "block-size:100%");
            groove = groove with { Box = groove.Box with { Shadows = [Colors.TrackOutline] } };
            AppendBar(builder, groove, WithColor(filled, Colors.Accent), share ?? IndeterminateShare);
            return;
        }

        var bar = Part(PseudoElement.ProgressBar, "block-size:100%;box-sizing:border-box;background-color:gray");
        AppendBar(
            builder, bar, Part(PseudoElement.ProgressValue, "block-size:100%;box-sizing:border-box;background-color:green", bar),
            share ?? 0);
    }
}

/// <summary>A measurement, which is green, yellow or red by how far it is from the best part of its range.</summary>
internal sealed class MeterElement(ElementContext context) : GaugeElement(context)
{
    private const string PlainBarCss = "background:linear-gradient(#ddd,#eee 20%,#ccc 45% 55%,#ddd)";

    private const string NativeBarCss =
        "border:1px solid light-dark(#7676764d,#858585);border-radius:20px;background:light-dark(#efefef,#3b3b3b)";

    /// <summary>By the distance from the optimum's region: the part, its native colour and its plain one.</summary>
    private static readonly (PseudoElement Part, string Native, string Plain)[] Grades =
    [
        (PseudoElement.MeterOptimum, "light-dark(#107c10,#74b374)", "linear-gradient(#ad7,#cea 20%,#7a3 45% 55%,#ad7)"),
        (PseudoElement.MeterSuboptimum, "light-dark(#ffb900,#f2c812)", "linear-gradient(#fe7,#ffc 20%,#db3 45% 55%,#fe7)"),
        (PseudoElement.MeterEvenLessGood, "light-dark(#d83b01,#e98f6d)", "linear-gradient(#f77,#fcc 20%,#d44 45% 55%,#f77)"),
    ];

    protected override void AppendContent(ParagraphBuilder builder)
    {
        var min = NumberOf("min") ?? 0;
        var max = Math.Max(min, NumberOf("max") ?? 1);
        var value = Math.Clamp(NumberOf("value") ?? 0, min, max);
        var (part, native, plain) = Grades[GradeOf(value, min, max)];

        var isNative = Style.Form.IsNative;
        var bar = Part(PseudoElement.MeterBar, GrooveCss + (isNative ? NativeBarCss : PlainBarCss));
        var filled = Part(part, "block-size:100%;box-sizing:border-box;background:" + (isNative ? native : plain), bar);
        AppendBar(builder, bar, filled, (value - min) / (max - min));
    }

    private int GradeOf(double value, double min, double max)
    {
        var low = Math.Clamp(NumberOf("low") ?? min, min, max);
        var high = Math.Clamp(NumberOf("high") ?? max, low, max);
        var optimum = Math.Clamp(NumberOf("optimum") ?? ((min / 2) + (max / 2)), min, max);
        if (optimum < low)
            return value <= low ? 0 : value <= high ? 1 : 2;
        if (optimum > high)
            return value >= high ? 0 : value >= low ? 1 : 2;
        return value >= low && value <= high ? 0 : 1;
    }
}
