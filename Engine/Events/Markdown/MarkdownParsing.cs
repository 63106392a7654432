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
    /// <summary>The options are a few switches, so there are only so many pipelines.</summary>
    private static readonly ConcurrentDictionary<MarkdownOptions, MarkdownPipeline> Pipelines = new();

    public static MarkdownDocument Parse(string markdown, MarkupOptions options, CancellationToken cancellationToken)
    {
        MarkdownLimits.Check(markdown, options);
        var pipeline = Pipelines.GetOrAdd(options.Markdown, Build);
        try
        {
            return Markdown.Parse(markdown, pipeline, new MarkdownRun(options, cancellationToken));
        }
        catch (ArgumentException fault) when (fault.Message.Contains("depth limit", StringComparison.Ordinal))
        {
            throw MarkdownLimits.TooDeep(options.Limits);
        }
    }

    private static MarkdownPipeline Build(MarkdownOptions options)
    {
        var builder = new MarkdownPipelineBuilder { MaximumNestingDepth = int.MaxValue };
        builder.BlockParsers.Replace<ThematicBreakParser>(new QuickRuleParser());
        builder.InlineParsers.Add(new CancellationWatch());
        if (options.UsesExtensions)
        {
            builder.UsePipeTables(new PipeTableOptions { UseGfmRules = true })
                .UseTaskLists().UseEmphasisExtras(EmphasisExtraOptions.Strikethrough).UseFootnotes();
        }

        if (options.HasFormulas)
        {
            builder.BlockParsers.Insert(0, new FormulaBlockParser());
            builder.InlineParsers.Insert(0, new FormulaInlineParser());
        }

        if (options.DetectsLinks)
            builder.InlineParsers.Insert(0, new BareLinkParser());
        if (options.ShowsHtmlAsText)
            builder.DisableHtml();
        if (options.ReadsImageSizes)
            builder.InlineParsers.InsertBefore<LinkInlineParser>(new SizedImageParser());
        return builder.Build();
    }
}
