using Galley.Engine.Elements;
using Galley.Engine.Hyphenation;
using Galley.Engine.Layout;
using Galley.Engine.MathFont;
using Galley.Engine.Svg;

namespace Galley.Engine.Tests;

/// <summary>Every HTML file in Fixtures is a case. Set GALLEY_ACCEPT=1 to make what the cases give now their goldens.</summary>
public sealed class GoldenTests
{
    private const float Width = 720;

    private static readonly GoldenFiles Goldens = new(
        Repository.Fixture("Golden"),
        failures: Path.Combine(Repository.Root, "TestResults", "Golden"),
        accepts: Environment.GetEnvironmentVariable("GALLEY_ACCEPT") == "1");

    private static readonly FontCollection Fonts = PinnedFonts.Create().AddMathFont();

    private static readonly HtmlOptions Options = new()
    {
        ViewportWidth = Width,
        FileRoots = [Repository.Fixture()],
        Measurer = PinnedFonts.Collection,
        ImageDecoders = [new SvgImageDecoder()],
    };

    public static TheoryData<string> Cases => [.. Names];

    private static IEnumerable<string> Names =>
        Directory.EnumerateFiles(Repository.Fixture(), "*.html").Select(path => Path.GetFileNameWithoutExtension(path)).Order();

    [Theory]
    [MemberData(nameof(Cases))]
    public void A_fixture_looks_like_its_golden_image(string name)
    {
        Assert.SkipUnless(OperatingSystem.IsLinux(), "The goldens' glyphs are FreeType's, which Skia uses only on Linux.");
        var frame = new TextLayouter(Build(name).ToAttributedString(), Fonts, new() { Hyphenation = StandardPatterns.Find })
            .Layout(Width);

        Goldens.CompareImage(name, frame.ToPicture(cancellationToken: TestContext.Current.CancellationToken)).Should().BeNull();
    }

    [Theory]
    [MemberData(nameof(Cases))]
    public void A_fixture_dumps_like_its_golden_dump(string name) =>
        Goldens.CompareDump(name, Build(name).DebugDescription).Should().BeNull();

    [Fact]
    public void Every_golden_has_a_fixture() => Goldens.Orphans(Names).Should().BeEmpty();

    private static HtmlElement Build(string name) =>
        HtmlElement.Build(MarkupDocument.Load(Repository.Fixture(name + ".html")), Options);
}
