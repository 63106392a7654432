namespace Galley.Engine.Tests;

/// <summary>Declarations of every kind that layout reads, with ordinary, negative and absurd values.</summary>
internal static class RandomCss
{
    private static readonly string[] Lengths =
    [
        "0", "1px", "3px", "7.5px", "20px", "60px", "150px", "2em", "50%", "100%", "auto", "-4px", "-90px", "-300%", "0.001px",
        "900%", "1e9px", "-1e9px", "1e38%", "1e30em", "calc(50% - 80px)", "calc(1px / 0)", "min(10%, 2em)", "min-content",
        "fit-content",
    ];

    private static readonly string[] Numbers = ["0", "1", "2", "3", "0.5", "-1", "1e-30", "1e38", "2147483647"];

    /// <summary>A property and its choice of values, in which L stands for a length and N for a number.</summary>
    private static readonly string[] Declarations =
    [
        "display:block|inline|inline-block|flow-root|list-item|contents|grid|ruby|ruby-text|none",
        "display:flex|inline-flex|flex;flex-flow:column wrap|flex;flex-wrap:wrap-reverse|flex;flex-direction:row-reverse",
        "display:grid|inline-grid|grid;grid-auto-flow:column dense|grid;grid-template:subgrid / subgrid|flex;flex-wrap:balance",
        "display:grid;grid-template-columns:L 1fr|repeat(auto-fit, minmax(L, 1fr))|fit-content(L) auto|subgrid",
        "grid-area:N / N|span N / span N|N / N / N / N", "place-self:center|last baseline|stretch", "flex-line-count:N",
        "display:table|inline-table|table-row|table-cell|table-caption|table-row-group|table-header-group|table-column",
        "display:-webkit-box;-webkit-box-orient:vertical;-webkit-line-clamp:N", "float:left|right", "float:left|right",
        "clear:both|left", "position:relative|absolute|fixed|sticky|relative;top:L;left:L|absolute;inset:L L", "z-index:N",
        "opacity:N", "width:L", "height:L", "min-width:L", "max-width:L", "min-height:L", "max-height:L", "aspect-ratio:N / N",
        "box-sizing:border-box", "margin:L|L L|L L L L", "padding:L|L L", "border:L solid|L dashed|1px dotted", "border-radius:L",
        "outline:L solid", "overflow:hidden|auto", "visibility:hidden|visible|collapse",
        "background:red|linear-gradient(red L, blue) 0 0 / L", "box-shadow:L L 2px", "text-shadow:L L",
        "text-decoration:underline|line-through wavy L", "object-fit:cover|none", "flex:N|N N L|none", "order:N", "gap:L",
        "align-items:center|baseline|end", "align-content:center|space-around", "justify-content:space-between|end",
        "border-collapse:collapse", "border-spacing:L", "table-layout:fixed;width:L", "caption-side:bottom", "empty-cells:hide",
        "list-style:inside|upper-roman|square inside|'x'|hebrew", "font-size:L",
        "font:italic bold 14px monospace|small-caps 20px sans-serif", "line-height:L|N", "letter-spacing:L", "word-spacing:L",
        "vertical-align:top|bottom|middle|super|text-top|L", "text-indent:L", "text-align:justify|center|right",
        "text-align-last:justify", "white-space:pre|pre-wrap|pre-line|nowrap|break-spaces", "word-break:break-all|keep-all",
        "overflow-wrap:anywhere|break-word", "text-wrap:balance|pretty", "hyphens:none", "tab-size:N|L",
        "text-transform:uppercase|lowercase|capitalize", "overflow:hidden;white-space:nowrap;text-overflow:ellipsis",
        "direction:rtl|ltr", "unicode-bidi:embed|isolate|bidi-override|plaintext", "break-before:page|avoid",
        "break-inside:avoid", "widows:N;orphans:N", "counter-increment:c N", "counter-reset:c N", "box-decoration-break:clone",
        "text-orientation:upright|sideways", "text-combine-upright:all", "text-indent:L hanging|L each-line", "text-emphasis:dot",
        "text-box:trim-both cap alphabetic", "font-size-adjust:N|from-font", "text-justify:inter-character|none",
        "float:left;shape-outside:circle();shape-margin:L", "ruby-align:start|space-between",
        "ruby-position:under", "columns:N|L|3", "column-span:all", "column-fill:auto", "column-rule:L solid",
        "writing-mode:vertical-rl|vertical-lr|sideways-lr|horizontal-tb", "justify-self:center|stretch|safe end",
    ];

    public static string Block(Random random) => random.Several(4, () => Declaration(random));

    public static string Rule(Random random)
    {
        var pseudo = random.Pick("", "", "::first-line", "::first-letter", "::marker", "::before", "::after");
        var content = random.Pick("", "content:'';", "content:'x ' counters(c, '.');", "content:open-quote;");
        var subject = random.Pick("div", "p", "span", "li", "td", "*", ":first-child");

        // A hidden first line would look like lost text.
        var block = Block(random).Replace("visibility", pseudo == "::first-line" ? "x" : "visibility", StringComparison.Ordinal);
        return $"{subject}{pseudo}{{{content}{block}}}";
    }

    private static string Declaration(Random random)
    {
        var parts = random.Pick(Declarations).Split(':', 2);
        var value = random.Pick(parts[1].Split('|')).Select(letter => letter switch
        {
            'L' => random.Pick(Lengths),
            'N' => random.Pick(Numbers),
            _ => letter.ToString(),
        });
        return $"{parts[0]}:{string.Concat(value)};";
    }
}
