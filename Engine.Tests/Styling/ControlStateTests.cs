namespace Galley.Engine.Tests;

/// <summary>The expected ids are Chromium's.</summary>
public sealed class ControlStateTests
{
    private const string Radios = """
        <form id=f><input id=a type=radio name=x checked><input id=b type=radio name=x checked><input id=c type=radio name=y>
        <input id=d type=radio name=z required><input id=e type=radio name=z>
        <button id=g type=button></button><button id=h></button><input id=i type=submit></form>
        <input id=j type=radio name=x checked><input id=k type=radio name=y form=f checked><button id=l></button>
        """;

    private const string Selects = """
        <select id=A><option id=a disabled>1<option id=b>2<option id=c>3</select>
        <select id=B required><option id=d selected>1<option id=e selected value="">2</select>
        <select id=C multiple required><option id=f>1</select><select id=D size=3><option id=g>1</select>
        <select id=E required><option id=h value="" selected disabled>1<option id=i>2</select>
        """;

    private const string Fields = """
        <input id=a required><input id=b type=email value=x><input id=c pattern="\d+" value=a><input id=d type=email value=a@b>
        <input id=e type=number min=1 max=3 value=5><input id=f type=number min=1><input id=g minlength=5 value=a>
        <input id=h type=checkbox required><input id=i type=range><input id=j readonly required>
        <input id=k type=date min=2020-01-01 value=2019-01-01><input id=l min=1 value=0><input id=m type=number step=2 value=3>
        <input id=n pattern="(" value=a><input id=o type=hidden required>
        <div id=p contenteditable><b id=q><i id=r contenteditable=false><u id=s></u></i></b></div>
        """;

    [Theory]
    [InlineData(Radios, "checked", "bjk")]
    [InlineData(Radios, "default", "abhjk")]
    [InlineData(Radios, "indeterminate", "de")]
    [InlineData(Radios, "invalid", "fde")]
    [InlineData(Selects, "checked", "beh")]
    [InlineData(Selects, "default", "deh")]
    [InlineData(Selects, "invalid", "CE")]
    [InlineData(Fields, "invalid", "abcehk")]
    [InlineData(Fields, "valid", "dfgilmn")]
    [InlineData(Fields, "in-range", "fi")]
    [InlineData(Fields, "out-of-range", "ek")]
    [InlineData(Fields, "required", "ahj")]
    [InlineData(Fields, "read-write", "abcdefgklmnpq")]
    public void The_controls_in_a_state_are(string html, string state, string ids) =>
        new StyledPage($"<style>:{state} {{ z-index: 1 }}</style>{html}").IdsWhere(style => style.Box.ZIndex == 1).Should()
            .Be(ids);

    [Fact]
    public void Only_the_last_checked_button_of_a_group_is_drawn_so() =>
        Painted.Pixels("<input type=radio name=x checked><input type=radio name=x checked>").Should()
            .Equal(Painted.Pixels("<input type=radio><input type=radio checked>"));
}
