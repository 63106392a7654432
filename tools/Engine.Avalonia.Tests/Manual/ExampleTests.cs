using Markdig;
using Markdig.Syntax;

namespace Galley.Engine.Tests;

/// <summary>The manual's C# examples. They are tested here because this project already has Avalonia.</summary>
public sealed class ExampleTests
{
    public static TheoryData<string> PagesWithExamples =>
    [
        .. Directory.EnumerateFiles(Path.Combine(Repository.Root, "docs"), "*.md")
            .Select(path => $"docs/{Path.GetFileName(path)}")
            .Prepend("README.md")
            .Where(page => ExamplesIn(page).Any()),
    ];

    [Theory]
    [MemberData(nameof(PagesWithExamples))]
    public void Every_example_on_a_page_compiles(string page)
    {
        // Markdig counts lines from zero, and the code starts below the fence.
        var errors = ExamplesIn(page)
            .SelectMany(block => ExampleCompiler.FindErrors(block.Lines.ToString(), page, block.Line + 2));

        string.Join('\n', errors).Should().BeEmpty();
    }

    [Theory]
    [InlineData("var text = AttributedString.Empty;\ntext.Vanish();")]
    [InlineData("var frame = new TextLayouter(AttributedString.Empty).Layout(1);\n_ = frame.Typesetter;")]
    public void An_example_that_leaves_the_public_API_is_found_with_its_line(string code) =>
        ExampleCompiler.FindErrors(code, "page.md", 7).Should().ContainSingle().Which.Should().StartWith("page.md(8,");

    private static IEnumerable<FencedCodeBlock> ExamplesIn(string page) =>
        Markdown.Parse(File.ReadAllText(Path.Combine(Repository.Root, page)))
            .Descendants<FencedCodeBlock>()
            .Where(block => block.Info is "csharp" or "cs");
}
