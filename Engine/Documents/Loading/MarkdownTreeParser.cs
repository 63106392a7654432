using Markdig;

namespace Galley.Engine;

/// <summary>Builds a DOM from Markdown.</summary>
internal static class MarkdownTreeParser
{
    private static readonly MarkdownPipeline Pipeline = new MarkdownPipelineBuilder()
        .UsePipeTables().UseTaskLists().UseEmphasisExtras().UseAutoLinks().UseFootnotes().Build();

    public static ParsedTree Parse(string markdown, MarkupOptions options, CancellationToken cancellation) =>
        HtmlTreeParser.Parse(Markdown.ToHtml(markdown, Pipeline), options, cancellation) with { Lines = null };
}
