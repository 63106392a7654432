using System.Text;
using System.Text.RegularExpressions;

namespace Galley.Engine;

/// <summary>Rewrites the everyday part of mhchem's <c>\ce</c> as TeX: formulas, charges, states, bonds and reactions.</summary>
internal static partial class Chemistry
{
    public static string ToTex(List<string> tokens)
    {
        var tex = new StringBuilder();
        var word = new StringBuilder();
        var depth = 0;
        foreach (var token in tokens.Append(" "))
        {
            depth += token is "{" or "[" ? 1 : token is "}" or "]" ? -1 : 0;
            if (token != " " || depth > 0)
            {
                word.Append(token).Append(TexInput.IsCommand(token) && char.IsLetter(token[1]) ? " " : "");
                continue;
            }
            tex.Append(Word(word.ToString())).Append(' ');
            word.Clear();
        }
        return tex.Append(word).ToString();
    }

    private static string Word(string word) => word switch
    {
        "+" or "=" or "-" or "" => word,
        "^" => @"\uparrow",
        "v" => @"\downarrow",
        "*" or "." => @"\cdot",
        _ when Arrow().Match(word) is { Success: true } arrow => ArrowOf(arrow),
        _ => Part().Replace(word, PartOf),
    };

    private static string ArrowOf(Match arrow)
    {
        var command = arrow.Groups["arrow"].Value switch
        {
            "->" => @"\xrightarrow",
            "<-" => @"\xleftarrow",
            "<->" => @"\xleftrightarrow",
            "<-->" => @"\xrightleftarrows",
            _ => @"\xrightleftharpoons",
        };
        var below = arrow.Groups["below"].Success ? $"[{Label("below")}]" : "";
        return $"{command}{below}{{{(arrow.Groups["above"].Success ? Label("above") : @"\quad")}}}";

        string Label(string name) => Part().Replace(arrow.Groups[name].Value, PartOf).Replace("$", "");
    }

    private static string PartOf(Match part) => part.Groups.Values.Skip(1).First(group => group.Success).Name switch
    {
        "amount" => part.Value + @"\,",
        "count" => $"_{{{part.Value}}}",
        "charge" => $"^{{{part.Value.TrimStart('^')}}}",
        "bond" => part.Value switch { "#" => @"{\equiv}", "*" or "." => @"{\cdot}", _ => $"{{{part.Value}}}" },
        _ => part.Value,
    };

    [GeneratedRegex(@"\A(?<arrow><-->|<->|->|<-|<=>>?|<<=>)(\[(?<above>[^\]]*)\](\[(?<below>[^\]]*)\])?)?\z")]
    private static partial Regex Arrow();

    [GeneratedRegex(
        """
        (?<asWritten> [_^]\{[^{}]*\} | _\d+ )
        | (?<amount> (?<=\A|[*.]) (?>\d+([./]\d+)?) (?=[A-Za-z(\[]) )
        | (?<charge> \^(?>\d*)[+-]? | (?<=[\w)\]]) [+-] (?=\z|\([a-z]+\)) )
        | (?<count> (?<=[A-Za-z)\]]) \d+ )
        | (?<bond> [-=\#*] | \.(?=\d*[A-Z]) )
        """,
        RegexOptions.ExplicitCapture | RegexOptions.IgnorePatternWhitespace)]
    private static partial Regex Part();
}
