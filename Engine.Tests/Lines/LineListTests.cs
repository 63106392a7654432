using Galley.Engine.Layout;

namespace Galley.Engine.Tests;

public class LineListTests
{
    private static readonly LineBox First = new() { ContentEnd = 7, End = 8, Width = 70, Height = 18, Available = new(0, 90) };
    private static readonly LineBox Second = First with { Start = 8, ContentEnd = 11, End = 11, Top = 18, Width = 30.5f };

    [Fact]
    public void Every_kind_of_line_comes_back_as_it_was()
    {
        LineBox[] kinds =
        [
            Second,
            Second with { Start = 9 },
            Second with { X = 4 },
            Second with { Height = 20 },
            Second with { Baseline = 15 },
            Second with { Expansion = 2 },
            Second with { Available = new(10, 90) },
            Second with { Available = new(0, 80) },
            Second with { Edits = new() },
        ];

        foreach (var second in kinds)
            new LineList([First, second])[..].Should().Equal(First, second);
    }
}
