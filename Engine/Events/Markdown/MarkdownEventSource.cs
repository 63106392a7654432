using Markdig.Extensions.Tables;
using Markdig.Syntax;
using Markdig.Syntax.Inlines;

namespace Galley.Engine;

/// <summary>Walks Markdig's tree, without recursion, and has each block and inline send its events.</summary>
internal static class MarkdownEventSource
{
    public static void Run(string markdown, IMarkupHandler handler, MarkupOptions options, CancellationToken cancellationToken)
    {
        var output = new MarkdownOutput(handler, options);
        var formulas = new MarkdownFormulas(output, options, cancellationToken);
        var blocks = new MarkdownBlocks(output, formulas, options);
        var inlines = new MarkdownInlines(output, formulas, options.Markdown) { MayHoldAddresses = markdown.Contains('@') };
        var open = new Stack<(IEnumerator<MarkdownObject> Children, int Depth)>();
        open.Push((ChildrenOf(MarkdownParsing.Parse(markdown, options, cancellationToken)), 0));
        while (!handler.IsDone && open.TryPeek(out var parent))
        {
            cancellationToken.ThrowIfCancellationRequested();
            if (parent.Children.MoveNext())
            {
                var node = parent.Children.Current;
                var depth = output.Depth;
                if (node is Block block)
                    blocks.Start(block);
                else
                    inlines.Start((Inline)node);
                open.Push((ChildrenOf(node), depth));
            }
            else
            {
                output.EndTo(open.Pop().Depth);
            }
        }

        output.Finish();
    }

    /// <summary>What an image holds is its <c>alt</c> text, not its content.</summary>
    private static IEnumerator<MarkdownObject> ChildrenOf(MarkdownObject node) => (node switch
    {
        Table table => TableSection.Of(table),
        TableSection section => section.Rows,
        ContainerBlock blocks => blocks,
        LeafBlock { Inline: { } inlines } => inlines,
        ContainerInline inlines and not LinkInline { IsImage: true } => inlines,
        _ => Enumerable.Empty<MarkdownObject>(),
    }).GetEnumerator();
}
