namespace Galley.Engine.Tests;

public class RecordedLayoutTests
{
    public static TheoryData<string, string, string> Cases => new(
        from file in Directory.GetFiles(Repository.Fixture("Layout"), "*.txt")
        from layout in LayoutCase.In(file)
        select ($"{Path.GetFileNameWithoutExtension(file)}: {layout.Title}", layout.Html, layout.Recorded));

    [Theory]
    [MemberData(nameof(Cases))]
    public void Boxes_are_where_Chromium_puts_them(string title, string html, string recorded)
    {
        recorded.Should().NotBeEmpty("Fixtures/Layout/record fills in new cases");

        new LayoutCase(title, html, recorded).Measure().Should().Be(recorded, "Chromium does so with {0}", html);
    }
}
