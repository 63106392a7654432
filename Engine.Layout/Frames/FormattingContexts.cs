namespace Galley.Engine.Layout;

/// <summary>The one list of formatting contexts.</summary>
internal static class FormattingContexts
{
    public static FormattingContext Of(BoxNode node) => node switch
    {
        { Replaced: not null } => ReplacedContext.Instance,
        { Role: BoxRole.TableWrapper } => TableWrapperContext.Instance,
        { Role: BoxRole.ColumnContainer } => ColumnContext.Instance,
        _ => node.InnerDisplay switch
        {
            Display.Table => TableContext.Instance,
            Display.Flex => FlexContext.Instance,
            Display.Grid => GridContext.Instance,
            Display.Ruby => RubyContext.Instance,
            Display.Math when MathContext.For(node) is { } math => math,
            _ => BlockContext.Instance,
        },
    };
}
