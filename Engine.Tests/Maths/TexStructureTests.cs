using System.Diagnostics;
using System.Text;
using System.Xml.Linq;

namespace Galley.Engine.Tests;

/// <summary>Holds the converter and temml to the same structures, which stand beside the formulas in a fixture.</summary>
public class TexStructureTests
{
    private const string ConvertEachLine = """
        const temml = require(process.env.GALLEY_TEMML + '/dist/temml.cjs');
        for (const tex of require('fs').readFileSync(0, 'utf8').split('\n'))
          console.log(temml.renderToString(tex, { displayMode: true, throwOnError: true }));
        """;

    private static readonly string[][] Cases =
        [.. File.ReadLines(Repository.Fixture("Math", "formulas.tsv")).Select(line => line.Split('\t'))];

    [Fact]
    public void Each_formula_has_its_structure()
    {
        Cases.Should().HaveCountGreaterThanOrEqualTo(200);
        Differences(Cases.Select(pair => ToXml(new TexConverter(Limits.Default).Convert(pair[0], true)))).Should().BeEmpty();
    }

    [Fact]
    public void Temml_gives_the_same_structures()
    {
        var temml = Environment.GetEnvironmentVariable("GALLEY_TEMML");
        Assert.SkipWhen(string.IsNullOrEmpty(temml), "GALLEY_TEMML does not name temml's folder; .ci/install-temml prints it.");
        var utf8 = new UTF8Encoding(encoderShouldEmitUTF8Identifier: false);
        using var node = Process.Start(new ProcessStartInfo("node", ["-e", ConvertEachLine])
        {
            RedirectStandardInput = true,
            RedirectStandardOutput = true,
            StandardInputEncoding = utf8,
            StandardOutputEncoding = utf8,
        })!;
        node.StandardInput.Write(string.Join('\n', Cases.Select(pair => pair[0])));
        node.StandardInput.Close();

        var lines = node.StandardOutput.ReadToEnd().Split('\n', StringSplitOptions.RemoveEmptyEntries);

        lines.Should().HaveSameCount(Cases);
        Differences(lines.Select(line => XElement.Parse(line))).Should().BeEmpty();
    }

    private static string Differences(IEnumerable<XElement> formulas) => string.Join('\n', formulas.Select(Structure).Zip(Cases)
        .Where(pair => pair.First != pair.Second[1])
        .Select(pair => $"{pair.Second[0]} gave {pair.First} and not {pair.Second[1]}"));

    private static XElement ToXml(MathNode node) => new(
        node.Name,
        node.Attributes.Select(attribute => new XAttribute(attribute.Name.LocalName, attribute.Value)),
        node.Text,
        node.Children.Select(ToXml));

    /// <summary>The characters and the layout schemata of a formula, without grouping, spacing and style.</summary>
    private static string Structure(XElement element)
    {
        var parts = element.Elements().Select(Structure).ToArray();
        switch (element.Name.LocalName)
        {
            case "mi" or "mn" or "mo" or "mtext":
                return string.Concat(element.Value.Normalize().Select(Spelled));

            // temml keeps its labels from being too short by stacking them on a space.
            case "munder" or "mover" when element.Elements().Last().Name.LocalName == "mspace":
                return parts[0];

            // TeX puts a script on the last bracket and temml on the whole group, so the base is not marked off.
            case "msub" or "msup" or "msubsup" when parts[0] is [.., ')' or ']' or '}' or '⟩']:
                return $"{parts[0]}{element.Name.LocalName}«¦{string.Join('¦', parts[1..])}»";
            case "mfrac" when element.Attribute("linethickness")?.Value is ['0'] or ['0', 'p' or 'e', ..]:
                return $"stack«{string.Join('¦', parts)}»";
            case "menclose" when element.Attribute("notation")!.Value != "box":
                return $"{element.Attribute("notation")!.Value}«{string.Concat(parts)}»";
            case "mrow" or "menclose" when element.Name == "menclose"
                || Style(element).Contains("border:", StringComparison.Ordinal):
                return $"box«{string.Concat(parts)}»";
            case "msqrt" or "mphantom":
                return $"{element.Name.LocalName}«{string.Concat(parts)}»";

            // The empty columns that centre a numbered equation.
            case "mtr":
                var cells = element.Elements().Zip(parts)
                    .Where(cell => cell.Second.Length > 0 || !Style(cell.First).Contains("width:50%", StringComparison.Ordinal));
                return string.Join('&', cells.Select(cell => cell.Second));

            // temml puts each equation environment in a table of one cell.
            case "mtable" when element.Elements().Elements().Elements().ToArray() is [{ Name.LocalName: "mtable" }]:
                return parts[0];
            case "math" or "mrow" or "mstyle" or "mpadded" or "mspace" or "mtd":
                return string.Concat(parts);
            default:
                return $"{element.Name.LocalName}«{string.Join('¦', parts)}»";
        }
    }

    private static string Style(XElement element) => element.Attribute("style")?.Value ?? "";

    /// <summary>One spelling for characters that mean the same.</summary>
    private static string Spelled(char character) => character switch
    {
        _ when char.IsWhiteSpace(character) => "",
        >= '\u2061' and <= '\u2064' or '\uFE00' or '\uFE0E' or '\u200B' => "",
        '″' => "′′",
        '‴' => "′′′",
        '∣' => "|",
        '‾' => "¯",
        '~' => "˜",
        _ => $"{character}",
    };
}
