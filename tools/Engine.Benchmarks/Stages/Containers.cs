using Galley.Engine.Layout;

namespace Galley.Engine.Benchmarks;

/// <summary>Layout of flex boxes and grids, 100 deep against 10, and with 10,000 items against 1,000.</summary>
/// <remarks>The text is shaped beforehand. Linear growth gives ratios near 10.</remarks>
public class Containers
{
    /// <summary>Wide enough for the deepest level to have room.</summary>
    private static readonly FrameOptions Frame = new(8_000);

    private static readonly Dictionary<string, Func<int, string>> Generators = new()
    {
        ["nested flex rows"] = scale => Nested(10 * scale, "display: flex"),
        ["nested flex columns"] = scale => Nested(10 * scale, "display: flex; flex-direction: column"),
        ["nested grids"] = scale => Nested(10 * scale, "display: grid; grid-template-columns: auto 1fr"),
        ["flex items"] = scale => Items(1_000 * scale, "display: flex; flex-wrap: wrap", _ => "flex: 1 1 600px"),
        ["grid items"] = scale => Items(1_000 * scale, "display: grid; grid-template-columns: repeat(12, auto)", _ => ""),
        ["dense grid items"] = scale => Items(
            1_000 * scale,
            "display: grid; grid: auto-flow dense / repeat(auto-fill, minmax(600px, 1fr))",
            index => $"grid-area: span {1 + (index % 2)} / span {1 + (index % 3)}"),
    };

    private TextLayouter _once = null!;
    private TextLayouter _tenfold = null!;

    public static IEnumerable<string> Kinds => Generators.Keys;

    [ParamsSource(nameof(Kinds))]
    public string Kind { get; set; } = "";

    [GlobalSetup]
    public void Prepare()
    {
        _once = Documents.Layouter(AttributedString.FromHtml(Generators[Kind](1)));
        _tenfold = Documents.Layouter(AttributedString.FromHtml(Generators[Kind](10)));
    }

    [Benchmark(Baseline = true)]
    public TextFrame Once() => _once.Layout(Frame);

    [Benchmark]
    public TextFrame Tenfold() => _tenfold.Layout(Frame);

    private static string Nested(int depth, string style) =>
        Documents.Repeat(depth, _ => $"<div style='{style}; padding: 1px'><div>two words</div>");

    private static string Items(int count, string style, Func<int, string> itemStyle) =>
        $"<div style='{style}; gap: 4px'>"
        + Documents.Repeat(count, index => $"<div style='{itemStyle(index)}'>item {index}</div>");
}
