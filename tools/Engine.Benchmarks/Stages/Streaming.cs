using System.Diagnostics;
using Galley.Engine.Layout;

namespace Galley.Engine.Benchmarks;

/// <summary>From one more word of a Markdown answer to its frame, against reading and laying all of the answer out.</summary>
public class Streaming
{
    /// <summary>Each answer gets only a few words, so that it stays the length that it is named for.</summary>
    private const int Answers = 60, Words = 12, Fresh = 20;

    private static readonly string Short = Answer(2_000);
    private static readonly string Long = Answer(50_000);

    private readonly List<(LiveText Live, TextLayouter Layouter)> _streams = [];

    /// <summary>An iteration is too short for the job's own warm-up to bring the JIT to its last tier.</summary>
    [GlobalSetup]
    public void WarmUp()
    {
        for (var watch = Stopwatch.StartNew(); watch.Elapsed.TotalSeconds < 3;)
            Start(Short);
    }

    [IterationSetup(Target = nameof(AppendTo2000))]
    public void StartShort() => Start(Short);

    [IterationSetup(Target = nameof(AppendTo50000))]
    public void StartLong() => Start(Long);

    [Benchmark(OperationsPerInvoke = Answers * Words)]
    public float AppendTo2000() => Append(Words);

    [Benchmark(OperationsPerInvoke = Answers * Words)]
    public float AppendTo50000() => Append(Words);

    [Benchmark(OperationsPerInvoke = Fresh)]
    public float Afresh50000() => Enumerable.Range(0, Fresh)
        .Sum(_ => Documents.Layouter(AttributedString.FromMarkdown(Long)).Layout(Documents.Width).Height);

    /// <summary>Headings, prose, lists, code and tables. Both lengths end in the same half-written paragraph.</summary>
    private static string Answer(int length)
    {
        var prose = new Prose();
        var ending = prose.Words(40);
        var text = "";
        for (var index = 0; text.Length + ending.Length < length; index++)
        {
            text += (index % 8) switch
            {
                0 => $"## {prose.Words(4)}\n\n",
                2 => Documents.Repeat(4, _ => $"- **{prose.Words(2)}** {prose.Sentence()}\n") + "\n",
                4 => $"```cs\n{Documents.Repeat(6, _ => $"var {prose.Word()} = {prose.Word()}({prose.Word()});\n")}```\n\n",
                6 =>
                    $"| a | b | c |\n|-|-|-|\n{Documents.Repeat(4, row => $"| {row} | {prose.Word()} | {prose.Words(4)} |\n")}\n",
                _ => $"{prose.Paragraph()} `{prose.Word()}` and [{prose.Words(2)}](https://example.org/).\n\n",
            };
        }
        return text + ending;
    }

    private void Start(string answer)
    {
        _streams.Clear();
        for (var index = 0; index < Answers; index++)
        {
            var live = LiveText.Markdown();
            live.Append(answer);
            _streams.Add((live, Documents.Layouter(live.Text)));
        }

        // The stream is under way.
        Append(2);
    }

    private float Append(int words)
    {
        var height = 0f;
        for (var index = 0; index < _streams.Count; index++)
        {
            var (live, layouter) = _streams[index];
            for (var word = 0; word < words; word++)
            {
                live.Append(" word");
                layouter = layouter.Update(live.Text);
                height += layouter.Layout(Documents.Width).Height;
            }
            _streams[index] = (live, layouter);
        }
        return height;
    }
}
