using Galley.Engine.Layout;

namespace Galley.Engine.Benchmarks;

/// <summary>The book's first 1,000 px, asked for as the view does, against shaping and laying out all of it.</summary>
public class FirstScreen
{
    private AttributedString _book = null!;

    [GlobalSetup]
    public void Prepare() => _book = AttributedString.FromHtml(Documents.Book);

    [Benchmark(Baseline = true)]
    public TextFrame WholeBook() => Documents.Layouter(_book).Layout(Documents.Width);

    [Benchmark]
    public TextFrame FirstThousandPixels() =>
        Documents.Layouter(_book).Layout(new FrameOptions(Documents.Width) { MaxHeight = 1000, Ellipsis = null });
}
