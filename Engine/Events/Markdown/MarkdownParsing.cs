using System.Collections.Concurrent;
using Markdig;
using Markdig.Extensions.EmphasisExtras;
using Markdig.Extensions.Tables;
using Markdig.Helpers;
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
                .UseTaskLists().UseEmphasisExtras(EmphasisExtraOptions.Strikethrough).UseFootnotes()
                .UseCjkFriendlyEmphasis();
            builder.InlineParsers.InsertBefore<LinkInlineParser>(new AlertParser());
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

/// <summary>What the shared parsers need to know about the one text that they are reading.</summary>
internal sealed class MarkdownRun(MarkupOptions options, CancellationToken cancellationToken) : MarkdownParserContext
{
    public MarkupOptions Options => options;

    public CancellationToken CancellationToken => cancellationToken;

    /// <summary>No rule starts before this position, since the character there cannot be part of it.</summary>
    public int NoRuleBefore { get; set; }
}

/// <summary>Markdig takes no token, but it offers each stretch of text to a parser that has no opening characters.</summary>
internal sealed class CancellationWatch : InlineParser
{
    public override bool Match(InlineProcessor processor, ref StringSlice slice)
    {
        ((MarkdownRun)processor.Context!).CancellationToken.ThrowIfCancellationRequested();
        return false;
    }
}

/// <summary>Markdig's parser of rules, kept from scanning a line of nested list markers again for each marker.</summary>
internal sealed class QuickRuleParser : ThematicBreakParser
{
    public override BlockState TryOpen(BlockProcessor processor)
    {
        var run = (MarkdownRun)processor.Context!;
        if (processor.Start >= run.NoRuleBefore)
            run.NoRuleBefore = processor.Start + processor.Line.AsSpan().IndexOfAnyExcept(processor.CurrentChar, ' ', '\t');
        return processor.Start < run.NoRuleBefore ? BlockState.None : base.TryOpen(processor);
    }
}
