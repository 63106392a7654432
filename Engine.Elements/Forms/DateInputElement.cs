using System.Globalization;

namespace Galley.Engine.Elements;

/// <summary>A field for a date, a time, both, a month or a week, written as in American English.</summary>
internal sealed class DateInputElement(ElementContext context) : InputElement(context)
{
    private const string CalendarCss = """
        box-sizing:border-box;height:0.84em;margin:0.12em 0.12em 0;border:solid;border-width:0.24em 0.09em 0.09em;
        border-radius:0.1em;
        box-shadow:-0.24em -0.47em 0 -0.34em,0.24em -0.47em 0 -0.34em
        """;

    private const string ClockCss = """
        box-sizing:border-box;height:86%;margin:7%;border:0.09em solid;border-radius:50%;background:
        linear-gradient(currentcolor 0 0) 50% 30%/0.09em 40% no-repeat,
        linear-gradient(currentcolor 0 0) 75% 55%/35% 0.09em no-repeat
        """;

    /// <summary>Without a <c>max</c> there is room for a year of six digits.</summary>
    private string WidestYear => HasAttribute("max") ? "0000" : "000000";

    protected override void AppendContent(ParagraphBuilder builder)
    {
        var fields = ReadFields();
        var line =
            Part(PseudoElement.DateFields, "flex:auto;min-inline-size:0;padding-block:1px;white-space:pre;overflow-inline:clip");
        var field = Part("display:inline;padding-inline:1px", line);

        var width =
            fields.Sum(part => MeasureWidest([part.Placeholder, part.Widest ?? ""], line) + (part.IsLiteral ? 0 : 2 * Zoom));

        // As the item of an author's flex box it does not grow, and the icon follows it closely.
        if (Style.Box.Display.HasItems())
            line = line with { Box = line.Box with { Flex = FlexStyle.Default } };
        builder.BeginBox(WithInlineSize(line, width));
        foreach (var part in fields)
        {
            if (part.IsLiteral)
                builder.AppendText(part.Placeholder, line, RunKind.Generated);
            else
                AppendLabel(builder, part.Value ?? part.Placeholder, field);
        }
        builder.EndBox();

        if (!HasAttribute("readonly") && !Colors.IsDisabled)
            AppendPicker(builder);
    }

    private static Field Digits(string placeholder, int? value, string widest = "00") =>
        new(placeholder, widest, value?.ToString(new string('0', placeholder.Length), CultureInfo.InvariantCulture));

    private void AppendPicker(ParagraphBuilder builder)
    {
        var isClock = Type == "time";
        var picker = Part(
            PseudoElement.DatePicker,
            "flex:none;color:canvastext;"
            + (isClock ? "width:1.05em;height:1.05em;padding:3px;margin-inline-start:8px" : "width:1em;height:1em;padding:2px"));
        if (picker.Box.Display == Display.None)
            return;

        // A sheet's own picture takes the place of the icon.
        builder.BeginBox(picker);
        if (picker.Box.Background.Layers.Count == 0)
            AppendShape(builder, Part(isClock ? ClockCss : CalendarCss, picker));
        builder.EndBox();
    }

    private Field[] ReadFields()
    {
        var value = GetAttribute("value");
        switch (Type)
        {
            case "time":
                return TimeFields(FormValues.Time(value));
            case "datetime-local":
                var moment = FormValues.DateAndTime(value);
                return [.. DateFields(moment?.Date), new(", "), .. TimeFields(moment?.Time)];
            case "month":
                var first = FormValues.Date(value + "-01");
                var name = first?.ToString("MMMM", CultureInfo.InvariantCulture);
                return [new("---------", "September", name), new(" "), Digits("----", first?.Year, WidestYear)];
            case "week":
                var week = FormValues.Week(value);
                return [new("Week "), Digits("--", week?.Week), new(", "), Digits("----", week?.Year, WidestYear)];
            default:
                return DateFields(FormValues.Date(value));
        }
    }

    private Field[] DateFields(DateOnly? date) =>
        [Digits("mm", date?.Month), new("/"), Digits("dd", date?.Day), new("/"), Digits("yyyy", date?.Year, WidestYear)];

    /// <summary>Seconds and their fractions are there if the value has them or the step can reach them.</summary>
    private Field[] TimeFields(TimeOnly? time)
    {
        var step = NumberOf("step") is > 0 and var given ? given : 60;
        var hasFraction = time?.Millisecond > 0 || step % 1 != 0;
        var hasSeconds = hasFraction || time?.Second > 0 || step % 60 != 0;
        return
        [
            Digits("--", ((time?.Hour + 11) % 12) + 1), new(":"), Digits("--", time?.Minute),
            .. hasSeconds ? [new(":"), Digits("--", time?.Second)] : Array.Empty<Field>(),
            .. hasFraction ? [new("."), Digits("---", time?.Millisecond, "000")] : Array.Empty<Field>(),
            new("\u202F"), new("--", "AM", time?.ToString("tt", CultureInfo.InvariantCulture)),
        ];
    }

    /// <summary>A part that can be edited, with its widest value; or without that, the text between two such parts.</summary>
    private sealed record Field(string Placeholder, string? Widest = null, string? Value = null)
    {
        public bool IsLiteral => Widest is null;
    }
}
