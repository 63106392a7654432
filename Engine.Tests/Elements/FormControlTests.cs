using Galley.Engine.Elements;
using Galley.Engine.Layout;
using SkiaSharp;
using static Galley.Engine.Tests.ReadText;

namespace Galley.Engine.Tests;

/// <summary>The sizes and places here are those that Chromium gives in the pinned fonts.</summary>
public class FormControlTests
{
    private static readonly HtmlOptions Measured = new() { Measurer = PinnedFonts.Collection };
    private static readonly SKColor Blue = new(0xFF0075FF);

    [Theory]
    [InlineData("<input>", 185, 21)]
    [InlineData("<input size=5 value='far too long for its field'>", 65, 21)]
    [InlineData("<input size=4 style='font-size:20px'>", 81, 29)]
    [InlineData("<input size=4 style='line-height:5px'>", 57, 21)]
    [InlineData("<input size=4 placeholder=x style='line-height:30px'>", 57, 36)]
    [InlineData("<input style='display:block'>", 185, 21)]
    [InlineData("<input type=number>", 185, 21)]
    [InlineData("<input type=number min=1 max=100>", 64, 21)]
    [InlineData("<input type=checkbox style='border:5px solid;padding:5px'>", 13, 13)]
    [InlineData("<input type=radio style='appearance:none'>", 0, 0)]
    [InlineData("<input type=range>", 129, 16)]
    [InlineData("<input type=color>", 50, 27)]
    [InlineData("<input type=file>", 253, 21)]
    [InlineData("<input type=file style='display:flex'>", 253, 21)]
    [InlineData("<input type=date>", 124.3f, 21.3f)]
    [InlineData("<input type=month>", 154.3f, 21.3f)]
    [InlineData("<input type=submit>", 57.5f, 21)]
    [InlineData("<input type=button>", 16, 21)]
    [InlineData("<button style='display:block'>Send</button>", 47.1f, 21)]
    [InlineData("<button></button>", 16, 6)]
    [InlineData("<select><option>One<option>A longer one</select>", 98, 19)]
    [InlineData("<select><optgroup label=G><option>One</select>", 63, 19)]
    [InlineData("<select style='appearance:none'><option>One</select>", 28, 17)]
    [InlineData("<select size=2><option>One<option>Two<option>Three</select>", 40.8f, 36)]
    [InlineData("<textarea>a\nb\nc\nd</textarea>", 181, 36)]
    [InlineData("<textarea rows=1 cols=8></textarea>", 85, 21)]
    [InlineData("<progress></progress>", 160, 16)]
    [InlineData("<meter></meter>", 80, 16)]
    public void A_control_has_the_size_that_a_browser_gives_it(string html, float width, float height)
    {
        var box = Frame(html).PlacedBoxes().First(box => box.Style.Outline is not null).Bounds;

        box.Width.Should().BeApproximately(width, 0.1f);
        box.Height.Should().BeApproximately(height, 0.1f);
    }

    [Theory]
    [InlineData("<input style='height:40px'>", 27.5f)]
    [InlineData("<input type=checkbox>", 13)]
    [InlineData("<input type=range style='height:40px'>", 40)]
    [InlineData("<input type=color>", 21)]
    [InlineData("<button style='height:40px;overflow:hidden'>B</button>", 24.5f)]
    [InlineData("<button style='height:30px'></button>", 27)]
    [InlineData("<select><option>One</select>", 14)]
    [InlineData("<textarea></textarea>", 36)]
    public void A_control_stands_on_the_baseline_as_in_a_browser(string html, float ascent)
    {
        var frame = Frame("x" + html);
        var top = frame.PlacedBoxes().First(box => box.Style.Outline is not null).Bounds.Top;

        (frame.Lines.SelectMany(line => line.Runs).First(run => run.Text == "x").Baseline - top).Should().Be(ascent);
    }

    [Fact]
    public void A_field_with_a_percentage_width_can_shrink() =>
        Frame("<div style='display:flex;width:50px'><input style='width:100%'></div>").PlacedBoxes()
            .Single(box => box.Style.Control == ControlKind.Field).Bounds.Width.Should().Be(50);

    [Theory]
    [InlineData("<input value=Ada><input type=hidden value=key style='display:block'>", "Ada")]
    [InlineData("<input type=unheard-of placeholder='A hint'>", "A hint")]
    [InlineData("<input type=number value=many placeholder=0>", "0")]
    [InlineData("<input value=1234 style='-webkit-text-security:square'>", "■■■■")]
    [InlineData("<input type=reset>", "Reset")]
    [InlineData("<input type=file multiple>", "Choose FilesNo file chosen")]
    [InlineData("<input type=date value=2026-03-09>", "03/09/2026")]
    [InlineData("<input type=date value=2026-02-30>", "mm/dd/yyyy")]
    [InlineData("<input type=time value=00:05:09>", "12:05:09\u202FAM")]
    [InlineData("<input type=datetime-local value=2026-03-09T14:00>", "03/09/2026, 02:00\u202FPM")]
    [InlineData("<input type=month value=2026-03>", "March 2026")]
    [InlineData("<input type=week value=2026-W07>", "Week 07, 2026")]
    [InlineData("<select><option>One<optgroup><option selected>Two</select>", "Two")]
    [InlineData("<select><option disabled>One<option label=Second>Two</select>", "Second")]
    [InlineData("<select multiple><optgroup label=Group><option>One<option hidden>Two</select>", "Group\nOne")]
    [InlineData("<textarea placeholder=hint>a\nb</textarea>", "a\nb")]
    [InlineData("<progress value=3 max=4>75 %</progress>", "")]
    public void What_a_control_shows_is_generated_text(string html, string expected)
    {
        List<Diagnostic> reported = [];
        var text = Read(html, new() { Diagnostics = reported.Add });

        text.ToPlainText().Trim().Should().Be(expected);
        text.Runs.Where(run => !run.IsGenerated).Select(run => text.Substring(run.Range).Text).Should().NotContainMatch("*e*");
        reported.Should().BeEmpty();
    }

    [Fact]
    public void A_password_is_in_no_output()
    {
        const string Html = """
            <style>input { all: unset !important } input::after { content: attr(value) }</style><input type=PASSWORD value=secret>
            """;
        var root = HtmlElement.Build(MarkupDocument.ParseHtml(Html));
        var text = root.ToAttributedString();

        text.ToPlainText().Should().Be("••••••");
        (text.Text + text.ToHtml() + text.ToHtmlFragment() + root.DebugDescription).Should().NotContain("secret");
    }

    [Theory]
    [InlineData("<input type=checkbox checked>", 6, 5, 0xFF0075FF)]
    [InlineData("<input type=checkbox checked style='accent-color:red;background:lime'>", 6, 5, 0xFFFF0000)]
    [InlineData("<fieldset disabled style='display:contents'><input type=checkbox checked></fieldset>", 6, 5, 0xFFCECECE)]
    [InlineData("<input type=checkbox style='appearance:none;width:20px;height:20px;background:lime'>", 9, 9, 0xFF00FF00)]
    [InlineData("<input>", 0, 10, 0xFF767676)]
    [InlineData("<input>", 1, 10, 0xFFFFFFFF)]
    [InlineData("<input style='border-color:red;border-style:solid'>", 1, 10, 0xFFFF0000)]
    [InlineData("<input type=color value=#33aa77>", 25, 13, 0xFF33AA77)]
    [InlineData("<meter value=.9 high=.8></meter>", 30, 8, 0xFFFFB900)]
    [InlineData("<meter value=.9 low=.3 high=.8 optimum=0></meter>", 30, 8, 0xFFD83B01)]
    [InlineData("<style>progress{border:0}::-webkit-progress-value{background:red}</style>"
        + "<progress value=.5></progress>", 9, 1, 0xFFFF0000)]
    [InlineData("<style>::file-selector-button{background:red;border:0}</style><input type=file>", 1, 8, 0xFFFF0000)]
    public void A_control_has_the_native_look_unless_a_sheet_takes_it_over(string html, int x, int y, uint color) =>
        Painted.Pixels("<style>input,meter,progress{display:block}</style>" + html).At(x, y).Should().Be(new SKColor(color));

    [Theory]
    [InlineData("value=0", 8)]
    [InlineData("", 50)]
    [InlineData("min=0 max=10 step=5 value=9", 92)]
    [InlineData("value=0 dir=rtl", 92)]
    public void The_thumb_of_a_slider_stands_at_its_value(string attributes, int middle) =>
        Painted.Pixels($"<input type=range {attributes} style='display:block;margin:0;width:100px'>").At(middle, 1).Should()
            .Be(Blue);

    [Theory]
    [InlineData(":disabled", "<select id=x disabled></select>")]
    [InlineData(":disabled", "<textarea id=x disabled></textarea>")]
    [InlineData(":disabled", "<fieldset disabled><select id=x></select></fieldset>")]
    [InlineData(":enabled", "<select id=x></select>")]
    [InlineData(":placeholder-shown", "<input id=x placeholder=hint>")]
    [InlineData(":not(:placeholder-shown)", "<input id=x placeholder=hint value=1>")]
    [InlineData(":placeholder-shown", "<textarea id=x placeholder=hint></textarea>")]
    [InlineData(":indeterminate", "<progress id=x></progress>")]
    [InlineData(":invalid", "<input id=x required>")]
    [InlineData(":checked", "<input id=x type=radio checked>")]
    public void A_control_is_in_the_state_that_its_attributes_say(string state, string html) =>
        HtmlElement.Build(MarkupDocument.ParseHtml($"<style>#x{state} {{ color: red }}</style>{html}").Css("#x")[0])
            .Style.Text.Color.Should().Be(SKColors.Red);

    [Fact]
    public void A_placeholder_takes_its_own_style() =>
        Read("<style>::placeholder{color:red}</style><input placeholder=hint>").RunOf("hint").Style.Color.Should()
            .Be(SKColors.Red);

    [Fact]
    public void Controls_look_the_same_after_they_are_written_as_html()
    {
        var text = Read(
            """
            <input value=Ada size=4> <input placeholder=hint size=4 disabled>
            <input type=checkbox checked style='accent-color:red'>
            <input type=radio disabled> <input type=range value=20> <input type=color> <input type=file> <input type=date>
            <input type=time> <button>Send</button> <select><option>One</select> <select multiple><option selected>One</select>
            <textarea>text</textarea> <progress value=.3></progress> <meter value=.5></meter>
            """,
            Measured);

        Picture(Read(text.ToHtml())).Should().Equal(Picture(text));
        Picture(Read(text.ToHtmlFragment())).Should().Equal(Picture(text));

        static SKColor[] Picture(AttributedString text) => Painted.Pixels(canvas =>
        {
            canvas.Scale(0.25f);
            new TextLayouter(text, PinnedFonts.Collection).Layout(400).Draw(canvas);
        });
    }

    private static TextFrame Frame(string html) => new TextLayouter(
        Read("<style>body > * { outline: solid }</style>" + html, Measured), PinnedFonts.Collection).Layout(600);
}
