using Galley.Engine.Layout;

namespace Galley.Engine.Tests;

public class SegmentationConformanceTests
{
    [Fact]
    public void Every_case_of_GraphemeBreakTest_passes() => ConformanceFile.Check("auxiliary/GraphemeBreakTest", 1_093, line =>
    {
        var (text, breaks) = ConformanceFile.Segmentation(line);
        return Marked.Where(text, position => Graphemes.IsBoundary(text, position)).SequenceEqual(breaks)
            && Marked.Walk(text, position => Graphemes.Next(text, position)).SequenceEqual(breaks);
    });

    [Fact]
    public void Every_case_of_WordBreakTest_passes() => ConformanceFile.Check("auxiliary/WordBreakTest", 1_826, line =>
    {
        var (text, breaks) = ConformanceFile.Segmentation(line);
        return Marked.Where(text, position => Words.IsBoundary(text, position)).SequenceEqual(breaks)
            && Marked.Walk(text, position => Words.Next(text, position)).SequenceEqual(breaks);
    });

    [Fact]
    public void Every_case_of_LineBreakTest_passes() => ConformanceFile.Check("auxiliary/LineBreakTest", 16_672, line =>
    {
        var (text, breaks) = ConformanceFile.Segmentation(line);
        var rules = new LineBreakRules(text, LineBreakTailoring.None);
        var found = new List<int>();
        for (var position = 1; position < text.Length; position++)
        {
            if (!CodePoints.SplitsPair(text, position) && rules.Allows(position))
                found.Add(position);
        }
        return found.SequenceEqual(breaks);
    });
}
