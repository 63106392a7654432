namespace Galley.Engine.Tests;

public sealed class GoldenFilesTests : IDisposable
{
    private readonly ScratchFolder _folder = new();

    public GoldenFilesTests() => _folder.Write("golden/a.png", SampleImages.RedBlue());

    public void Dispose() => _folder.Dispose();

    [Fact]
    public void A_failure_leaves_the_actual_and_a_difference_picture()
    {
        Goldens(accepts: false).CompareImage("a", SampleImages.RedBlue(height: 21)).Should().Contain("40 pixels");
        _folder.Files.Should().BeEquivalentTo("golden/a.png", "failed/a.png", "failed/a.difference.png");
    }

    [Fact]
    public void A_new_case_fails_until_it_is_accepted()
    {
        Goldens(accepts: false).CompareDump("b", "<p />").Should().Contain("missing");
        Goldens(accepts: true).CompareDump("b", "<p />").Should().BeNull();

        Goldens(accepts: false).CompareDump("b", "<p />").Should().BeNull();
        Goldens(accepts: false).CompareDump("b", "<b />").Should().Contain("differs");
    }

    [Fact]
    public void A_golden_without_a_case_is_an_orphan() => Goldens(accepts: false).Orphans(["b"]).Should().Equal("a.png");

    private GoldenFiles Goldens(bool accepts) => new(_folder["golden"], _folder["failed"], accepts);
}
