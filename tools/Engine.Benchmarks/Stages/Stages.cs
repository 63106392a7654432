using Galley.Engine.Layout;
using SkiaSharp;

namespace Galley.Engine.Benchmarks;

/// <summary>Each stage from HTML to pixels, given the result of the one before.</summary>
public class Stages
{
    private string _html = null!;
    private MarkupDocument _document = null!;
    private AttributedString _text = null!;
    private TextLayouter _layouter = null!;
    private TextFrame _frame = null!;
    private SKSurface _screen = null!;
    private int _resizes;

    [Params("message", "mail", "article")]
    public string Document { get; set; } = "";

    [GlobalSetup]
    public void Prepare()
    {
        _html = Document switch { "mail" => Documents.Mail, "article" => Documents.Article, _ => new Prose().Message() };
        _document = Parse();
        _text = StyleAndBuild();
        _layouter = Documents.Layouter(_text);
        _frame = _layouter.Layout(Documents.Width);
        _screen = SKSurface.Create(new SKImageInfo((int)Documents.Width, 1000));
    }

    [GlobalCleanup]
    public void Release() => _screen.Dispose();

    [Benchmark]
    public MarkupDocument Parse() => MarkupDocument.ParseHtml(_html);

    [Benchmark]
    public AttributedString StyleAndBuild() => AttributedString.FromNode(_document);

    [Benchmark]
    public TextFrame ShapeAndLayOut() => Documents.Layouter(_text).Layout(Documents.Width);

    [Benchmark]
    public TextFrame Resize() => _layouter.Layout(Documents.Width - 1 - (_resizes++ % 200));

    [Benchmark]
    public void PaintScreen() => _frame.Draw(_screen.Canvas);
}
