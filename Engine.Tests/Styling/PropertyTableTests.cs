using Galley.Engine.Elements;
using Galley.Engine.Layout;

namespace Galley.Engine.Tests;

public sealed class PropertyTableTests
{
    [Theory]
    [InlineData("grid-template-columns:[a] 1FR repeat(2, [b] minmax(1em, 2fr))", "[a] 1fr repeat(2,[b] minmax(16px,2fr))")]
    [InlineData("grid-template-columns:repeat(auto-fit, minmax(10%, auto)) 5px", "repeat(auto-fit,minmax(10%,auto)) 5px")]
    [InlineData("grid-template-columns:repeat(auto-fit, 1fr)", "none")]
    [InlineData("grid-template-columns:minmax(1fr, 2fr)", "none")]
    [InlineData("grid-template-columns:repeat(99999, 1px 2px)", "repeat(5000,1px 2px)")]
    [InlineData("grid-template-rows:subgrid [a] [] repeat(auto-fill, [b c])", "subgrid [a] [] repeat(auto-fill,[b c])")]
    [InlineData("grid-template-areas:'a a ...' 'b . c'", "'a a .' 'b . c'")]
    [InlineData("grid-template-areas:'a a' 'a b'", "none")]
    [InlineData("grid-template-rows:1px; grid:[t] 'a' 2em [m] [n] 'b' / 1fr", "[t] 32px [m n] auto")]
    [InlineData("grid-auto-flow:row; grid:1px / dense auto-flow 2px", "column dense")]
    [InlineData("grid-auto-rows:fit-content(2px) min-content", "fit-content(2px) min-content")]
    [InlineData("grid-column-end:1; grid-area:a / b", "b")]
    [InlineData("grid-row-end:1; grid-row:2 / span x 99999", "span 10000 x")]
    [InlineData("grid-row-start:span 0", "auto")]
    [InlineData("justify-content:left; place-content:last baseline", "start")]
    [InlineData("align-self:safe self-end", "safe self-end")]
    [InlineData("align-items:left", "normal")]
    [InlineData("justify-items:center legacy", "legacy center")]
    [InlineData("column-gap:0; grid-gap:1px normal", "normal")]
    [InlineData("column-width:1px; columns:auto 2em", "32px")]
    [InlineData("column-rule-width:1px; column-rule:thick dotted", "5px")]
    [InlineData("break-after:auto; -webkit-column-break-after:always", "column")]
    [InlineData("display:grid inline", "inline-grid")]
    [InlineData("display:inline; writing-mode:tb-rl", "inline-block")]
    [InlineData("overflow-x:visible; overflow-y:scroll", "auto")]
    [InlineData("height:-webkit-fill-available", "stretch")]
    [InlineData("height:1px; inline-size:2px; writing-mode:vertical-lr", "2px")]
    [InlineData("margin-right:1px; margin-block-start:2px; writing-mode:vertical-rl", "2px")]
    [InlineData("padding-bottom:1px; padding-inline:2px 3px; writing-mode:sideways-lr", "2px")]
    [InlineData("border-bottom-right-radius:0; border-start-end-radius:2px; writing-mode:vertical-rl", "2px")]
    [InlineData("font-variant-numeric:ordinal tabular-nums", "ordinal tabular-nums")]
    [InlineData("width:2rlh; font-size:50px", "36.8px")]
    public void The_first_property_computes_to(string declarations, string expected)
    {
        var longhand = (Longhand)PropertyTable.Find(declarations.Split(':')[0])!;

        longhand.Write(StyledPage.StyleOf(declarations)).Should().Be(expected);
    }

    [Fact]
    public void Every_longhand_reads_what_it_writes()
    {
        var style = StyledPage.StyleOf("");

        PropertyTable.Longhands.Where(longhand => !IsValid(longhand)).Select(longhand => longhand.Name).Should().BeEmpty();

        bool IsValid(Longhand longhand) =>
            Declaration.Create(longhand, CssTokenizer.Tokenize(longhand.Write(style)), isImportant: false) is not null;
    }

    [Theory]
    [InlineData("display:grid; grid:[a] 'x y' 1fr / 1px minmax(0,1fr); place-items:safe end; grid-area:\\31 a / span 2")]
    [InlineData("columns:3 9em; column-rule:1px solid transparent; column-fill:auto; break-before:recto; page:wide")]
    [InlineData("writing-mode:vertical-rl; position:sticky; top:0; overflow:auto; contain:paint; container:a b / size")]
    [InlineData("border:0 solid red; border-left:2px dotted transparent; visibility:collapse; flex:content; min-height:stretch")]
    public void A_box_survives_being_written(string declarations)
    {
        var text = AttributedString.FromHtml($"<div style=\"{declarations}\">x</div>");

        var again = AttributedString.FromHtml(text.ToHtml());

        again.Paragraphs[0].Block!.Style.Should().Be(text.Paragraphs[0].Block!.Style);
    }

    [Fact]
    public void The_root_takes_the_writing_mode_of_the_body_and_the_viewport_its_overflow()
    {
        var text = AttributedString.FromHtml("<body style='writing-mode:vertical-rl; overflow:scroll'>x");

        var body = text.Paragraphs[0].Block!;
        (body.Style.IsBody, body.Style.IsScrollContainer).Should().Be((true, false));
        (body.Parent!.Style.IsRoot, body.Parent.Style.WritingMode).Should().Be((true, WritingMode.VerticalRl));
        text.Info.ViewportOverflow.Should().Be((Overflow.Scroll, Overflow.Scroll));
    }

    [Fact]
    public void A_measurer_gives_ch_the_width_of_the_real_zero()
    {
        const string Html = "<p style='font:100px Unknown; width:1ch'>x";
        var onlyLiberationSans = new FontCollection(includeSystemFonts: false);

        WidthWith(null).Should().Be(50);
        WidthWith(onlyLiberationSans).Should().BeApproximately(55.6f, 0.1f);

        static float WidthWith(LayoutMeasurer? measurer) =>
            AttributedString.FromHtml(Html, new() { Measurer = measurer }).Paragraphs[0].Block!.Style.Width.Pixels;
    }
}
