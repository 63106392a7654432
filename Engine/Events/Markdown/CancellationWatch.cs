using Markdig.Helpers;
using Markdig.Parsers;

namespace Galley.Engine;

/// <summary>Markdig takes no token, but it offers each stretch of text to a parser that has no opening characters.</summary>
internal sealed class CancellationWatch : InlineParser
{
    public override bool Match(InlineProcessor processor, ref StringSlice slice)
    {
        ((MarkdownRun)processor.Context!).CancellationToken.ThrowIfCancellationRequested();
        return false;
    }
}
