using Galley.Engine.Layout;

namespace Galley.Engine.Benchmarks;

/// <summary>HTML to finished layout for ten times the input against once. Linear growth gives ratios near 10.</summary>
public class Growth
{
    private const string Pages = "pages";

    private static readonly Dictionary<string, Func<Prose, int, string>> Generators = new()
    {
        ["paragraphs"] = (prose, count) => Documents.Repeat(count, _ => $"<p>{prose.Sentence()}</p>"),
        ["one paragraph"] = (prose, count) => Documents.Repeat(count, _ => $"{prose.Sentence()} "),
        ["one word"] = (prose, count) => Documents.Repeat(count * 15, _ => prose.Word()),
        ["table rows"] = (prose, count) => $"<table>{Documents.Repeat(count, i => $"<tr><td>{i}<td>{prose.Words(8)}")}</table>",
        ["list items"] = (prose, count) => $"<ol>{Documents.Repeat(count, _ => $"<li>{prose.Sentence()}")}</ol>",
        ["floats"] = (prose, count) =>
            Documents.Repeat(count, _ => $"<div style='float: left; width: 90px'>{prose.Words(2)}</div>{prose.Sentence()}"),
        ["spans"] = (prose, count) =>
            Documents.Repeat(count, _ => $"<span style='color: teal'>{prose.Word()}</span> {prose.Word()} "),
        ["CSS rules"] = (prose, count) => Styled(prose, count, ""),
        ["descendant rules"] = (prose, count) => Styled(prose, count, " b"),
        ["grid items"] = (prose, count) =>
            "<div style='display: grid; grid-template-columns: repeat(4, 1fr)'>"
            + Documents.Repeat(count, _ => $"<div>{prose.Words(6)}</div>"),
        ["columns"] = (prose, count) => $"<div style='columns: 3'>{Documents.Repeat(count, _ => $"<p>{prose.Sentence()}")}",
        [Pages] = (prose, count) => Documents.Repeat(count, _ => $"<p>{prose.Sentence()}</p>"),

        // A term has ten elements.
        ["formulas"] = (prose, count) => Documents.Repeat(count / 10, i => $"<p>{prose.Words(3)} <math>{Term(i)}</math>"),
        ["one formula"] = (_, count) => $"<math display=block>{Documents.Repeat(count / 10, Term)}</math>",
        ["attribute rules"] = (prose, count) =>
            $"<style>{Documents.Repeat(count, i => $"[data-k='{i}'] {{ color: #{i:x6} }}")}</style>"
            + Documents.Repeat(count, i => $"<p data-k={i}>{prose.Words(4)}"),
    };

    private string _once = "";
    private string _tenfold = "";
    private int _calls;

    public static IEnumerable<string> Kinds => Generators.Keys;

    [ParamsSource(nameof(Kinds))]
    public string Kind { get; set; } = "";

    /// <summary>The smaller ends before a collection comes, so only its tenfold pays for objects that survive one.</summary>
    [Params(500, 5_000)]
    public int Count { get; set; }

    [GlobalSetup]
    public void Prepare()
    {
        _once = Generators[Kind](new(), Count);
        _tenfold = Generators[Kind](new(), Count * 10);
    }

    [Benchmark(Baseline = true)]
    public object Once() => LayOutAfresh(_once);

    [Benchmark]
    public object Tenfold() => LayOutAfresh(_tenfold);

    /// <summary>A sheet that is new each time, or the caches would serve the smaller size alone.</summary>
    private object LayOutAfresh(string html) => Kind == Pages
        ? new Paginator(Documents.Layouter(AttributedString.FromHtml(html)), new(Documents.Width, 1000)).CountPages()
        : Documents.LayOut(html.Replace("<style>", $"<style>/* {_calls++} */", StringComparison.Ordinal));

    private static string Term(int number) =>
        $"<mo>+</mo><mo>(</mo><mfrac><mn>{number}</mn><msqrt><msup><mi>x</mi><mn>2</mn></msup></msqrt></mfrac><mo>)</mo>";

    private static string Styled(Prose prose, int count, string subject) =>
        $"<style>{Documents.Repeat(count, i => $".c{i}{subject} {{ color: #{i:x6} }}")}</style>"
        + Documents.Repeat(count, i => $"<p class=c{i}><b>{prose.Words(4)}</b>");
}
