using Markdig.Parsers;

namespace Galley.Engine;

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
