using System.Reflection;
using Markdig.Syntax;

namespace Galley.Engine.Tests;

/// <summary>The manual's C# examples. They are tested here because this project already has Avalonia.</summary>
[Collection(nameof(ExampleTests))]
[CollectionDefinition(nameof(ExampleTests), DisableParallelization = true)]
public sealed class ExampleTests : IDisposable
{
    private readonly string _formerFolder = Environment.CurrentDirectory;
    private readonly ScratchFolder _folder = new();

    /// <summary>Examples run in a folder with the files that they name. The current folder is the whole process's.</summary>
    public ExampleTests()
    {
        _folder.Write("assets/logo.png", SampleImages.RedBlue());
        _folder.Write("book.epub", new SampleBook().Pack());
        _folder.Write("fonts/Inter.ttf", File.ReadAllBytes(Repository.Fixture("Fonts", "Inter-Variable.ttf")));
        _folder.Write("hyph-cs.tex", @"\patterns{a1b}");
        _folder.Write("message.html", "<p style='position: fixed'>Hello");
        _folder.Write("order.eml", "Subject: Your order\n\nIt has shipped.");
        Environment.CurrentDirectory = _folder.Root;
    }

    public static TheoryData<string> PagesWithExamples => [.. ManualPages.All.Where(page => ExamplesIn(page).Any())];

    [AvaloniaTheory]
    [MemberData(nameof(PagesWithExamples))]
    public async Task Every_example_on_a_page_compiles_and_runs(string page)
    {
        foreach (var block in ExamplesIn(page))
        {
            // Markdig counts lines from zero, and the code starts below the fence.
            var line = block.Line + 2;
            var program = ExampleCompiler.Compile(block.Lines.ToString(), page, line, out var errors);

            errors.Should().BeEmpty();
            await FluentActions.Awaiting(() => Run(program!)).Should().NotThrowAsync($"{page} shows it at line {line}");
        }
    }

    [Theory]
    [InlineData("var text = AttributedString.Empty;\ntext.Vanish();")]
    [InlineData("var frame = new TextLayouter(AttributedString.Empty).Layout(1);\n_ = frame.Typesetter;")]
    public void An_example_that_leaves_the_public_API_is_found_with_its_line(string code)
    {
        ExampleCompiler.Compile(code, "page.md", 7, out var errors).Should().BeNull();

        errors.Should().ContainSingle().Which.Should().StartWith("page.md(8,");
    }

    [Theory]
    [InlineData("File.ReadAllText(\"missing\");")]
    [InlineData("await Task.Yield(); File.ReadAllText(\"missing\");")]
    public Task An_example_that_throws_is_found(string code) => FluentActions
        .Awaiting(() => Run(ExampleCompiler.Compile(code, "page.md", 1, out _)!)).Should().ThrowAsync<FileNotFoundException>();

    public void Dispose()
    {
        Environment.CurrentDirectory = _formerFolder;
        _folder.Dispose();
    }

    /// <summary>Calls the statements' own method: the entry point of an example that awaits would block the UI thread.</summary>
    private static Task Run(Assembly program) => program.EntryPoint?.DeclaringType!
        .GetMethod("<Main>$", BindingFlags.Static | BindingFlags.NonPublic)!
        .Invoke(null, BindingFlags.DoNotWrapExceptions, null, [Array.Empty<string>()], null) as Task ?? Task.CompletedTask;

    private static IEnumerable<FencedCodeBlock> ExamplesIn(string page) =>
        ManualPages.Parse(page).Descendants<FencedCodeBlock>().Where(block => block.Info is "csharp" or "cs");
}
