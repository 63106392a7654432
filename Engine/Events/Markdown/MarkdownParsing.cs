using System.Collections.Concurrent;
using Markdig;
using Markdig.Extensions.EmphasisExtras;
using Markdig.Extensions.Tables;
using Markdig.Parsers;
using Markdig.Parsers.Inlines;
using Markdig.Syntax;

namespace Galley.Engine;

/// <summary>Runs Markdig with the extensions that the options ask for.</summary>
internal static class MarkdownParsing
{
    /// <summary>Markdig gives up past this depth whatever it is told.</summary>
    private const int MarkdigDepth = 10_240;

    /// <summary>The options are a few switches, so there are only so many pipelines.</summary>
    private static readonly ConcurrentDictionary<MarkdownOptions, MarkdownPipeline> Pipelines = new();

    public static MarkdownDocument Parse(string markdown, MarkupOptions options, CancellationToken cancellationToken)
    {
        try
        {
            return Markdown.Parse(markdown, Pipelines.GetOrAdd(options.Markdown, Build), new MarkdownRun(options, cancellationToken));
        }
        catch (ArgumentException fault) when (fault.Message.Contains("depth limit", StringComparison.Ordinal))
        {
            throw ParsingLimits.TooDeep(Math.Min(options.Limits.MaxDepth, MarkdigDepth));
        }
    }

    private static MarkdownPipeline Build(MarkdownOptions options)
    {
        var builder = new MarkdownPipelineBuilder { MaximumNestingDepth = int.MaxValue };
        builder.BlockParsers.Replace<ThematicBreakParser>(new QuickRuleParser());
        builder.InlineParsers.Add(new CancellationWatch());
        if (options.Extensions)
        {
            builder.UsePipeTables(new PipeTableOptions { UseGfmRules = true })
                .UseTaskLists().UseEmphasisExtras(EmphasisExtraOptions.Strikethrough).UseFootnotes();
        }

        if (options.DetectLinks)
            builder.InlineParsers.Insert(0, new BareLinkParser());
        if (options.HtmlAsText)
            builder.DisableHtml();
        if (options.ImageSizes)
            builder.InlineParsers.InsertBefore<LinkInlineParser>(new SizedImageParser());
        return builder.Build();
    }
}
