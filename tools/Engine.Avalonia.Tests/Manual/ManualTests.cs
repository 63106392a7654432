using Galley.Engine.Elements;
using Galley.Engine.Layout;
using Markdig;
using Markdig.Extensions.AutoIdentifiers;
using Markdig.Renderers.Html;
using Markdig.Syntax;
using Markdig.Syntax.Inlines;

namespace Galley.Engine.Tests;

public sealed class ManualTests
{
    [Theory]
    [InlineData(typeof(HtmlOptions), "docs/options.md", "HtmlOptions")]
    [InlineData(typeof(LayoutOptions), "docs/options.md", "LayoutOptions")]
    [InlineData(typeof(MarkupOptions), "docs/options.md", "MarkupOptions")]
    [InlineData(typeof(MarkdownOptions), "docs/markdown.md", "Options")]
    [InlineData(typeof(PictureOptions), "docs/images.md", "Write a picture")]
    public void Every_option_has_a_row_in_its_table(Type options, string page, string heading)
    {
        var rows = File.ReadLines(Path.Join(Repository.Root, page))
            .SkipWhile(line => line != $"## {heading}").Skip(1)
            .TakeWhile(line => !line.StartsWith("## ", StringComparison.Ordinal))
            .Where(line => line.StartsWith("| `", StringComparison.Ordinal))
            .Select(line => line.Split('`')[1])
            .Where(name => name != options.Name && !name.EndsWith(')'));

        rows.Should().BeEquivalentTo(options.GetProperties().Where(member => member.CanWrite).Select(member => member.Name));
    }

    [Fact]
    public void The_README_lists_every_page() =>
        LinksOn("README.md").Should().Contain(ManualPages.All.Where(page => page != "README.md"));

    [Fact]
    public void Every_link_leads_to_a_file_and_a_heading_that_exist()
    {
        var broken = ManualPages.All
            .SelectMany(page => LinksOn(page).Where(url => !Resolves(page, url)).Select(url => $"{page}: {url}"));

        string.Join('\n', broken).Should().BeEmpty();
    }

    private static IEnumerable<string> LinksOn(string page) =>
        ManualPages.Parse(page).Descendants<LinkInline>().Select(link => link.Url!).Where(url => !url.Contains(':'));

    private static bool Resolves(string page, string url)
    {
        var parts = url.Split('#');
        var target = parts[0] == "" ? page : Path.Join(Path.GetDirectoryName(page), parts[0]);
        return Path.Exists(Path.Join(Repository.Root, target)) && (parts is not [_, var anchor]
            || ManualPages.Parse(target).Descendants<HeadingBlock>().Any(heading => heading.GetAttributes().Id == anchor));
    }
}

/// <summary>The README and the pages under <c>docs</c>, by their paths from the root.</summary>
internal static class ManualPages
{
    private static readonly MarkdownPipeline AsOnGitHub =
        new MarkdownPipelineBuilder().UseAutoIdentifiers(AutoIdentifierOptions.GitHub).Build();

    public static IEnumerable<string> All => Directory.EnumerateFiles(Path.Join(Repository.Root, "docs"), "*.md")
        .Select(path => $"docs/{Path.GetFileName(path)}")
        .Prepend("README.md");

    public static MarkdownDocument Parse(string page) =>
        Markdown.Parse(File.ReadAllText(Path.Join(Repository.Root, page)), AsOnGitHub);
}
