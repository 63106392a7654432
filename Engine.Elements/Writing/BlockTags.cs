namespace Galley.Engine.Elements;

/// <summary>
/// Picks the tag for a block. One that an HTML parser would close early or move, such as a <c>p</c> around a block or a
/// <c>tr</c> outside a table, gives way to a <c>div</c> with the same style.
/// </summary>
internal static class BlockTags
{
    /// <summary>The tag of the block's parent must have been picked already.</summary>
    public static HtmlTag Choose(BlockFacts facts) => MathOrTablePart(facts) ?? facts.Block!.Meaning switch
    {
        _ when facts is { Display: Display.Ruby } => HtmlTag.Ruby,
        _ when facts is { Display: Display.RubyText, Parent.Display: Display.Ruby } => HtmlTag.RubyText,
        _ when facts is { Display: Display.FlowRoot or Display.InlineBlock, Children: [{ Block.Style.IsLegend: true }, ..] } =>
            HtmlTag.Fieldset,
        _ when facts.Block.Style.IsLegend && facts.Parent!.Tag == HtmlTag.Fieldset => HtmlTag.Legend,
        { Role: BlockRole.Paragraph } when HoldsOnlyPhrases(facts) => HtmlTag.Paragraph,
        { Role: BlockRole.Heading } meaning when facts.Parent!.Block?.Meaning.Role != BlockRole.Heading =>
            HtmlTag.Heading(meaning.Number),
        { Role: BlockRole.Quotation } => HtmlTag.Quotation,
        { Role: BlockRole.Preformatted } => HtmlTag.Preformatted,
        { Role: BlockRole.OrderedList } => HtmlTag.OrderedList,
        { Role: BlockRole.UnorderedList } => HtmlTag.UnorderedList,
        { Role: BlockRole.ListItem } when IsList(facts.Parent!.Tag) => HtmlTag.ListItem,
        { Role: BlockRole.Rule } when IsEmpty(facts) => HtmlTag.Rule,
        _ when IsTable(facts) => HtmlTag.Table,
        _ => IsPhrase(facts) ? HtmlTag.Span : HtmlTag.Div,
    };

    private static HtmlTag? MathOrTablePart(BlockFacts facts) =>
        (facts.Block!.Meaning.Math is null ? null : MathTags.Choose(facts)) ?? InTable(facts);

    private static HtmlTag? InTable(BlockFacts facts)
    {
        var parent = facts.Parent!.Tag;
        if (parent == HtmlTag.Row)
            return facts.Block!.Meaning.Role == BlockRole.HeaderCell ? HtmlTag.HeaderCell : HtmlTag.Cell;
        if (parent is null || facts.Parent.Block?.Meaning.Math is not null
            || !(parent.Display.IsTable() || parent.Display.IsTableTrack()))
        {
            return null;
        }

        return facts.Display switch
        {
            Display.TableCaption => HtmlTag.Caption,
            Display.TableColumnGroup => HtmlTag.ColumnGroup,
            Display.TableColumn => HtmlTag.Column,
            Display.TableHeaderGroup => HtmlTag.HeaderGroup,
            Display.TableRowGroup => HtmlTag.RowGroup,
            Display.TableFooterGroup => HtmlTag.FooterGroup,
            _ => HtmlTag.Row,
        };
    }

    private static bool IsList(HtmlTag? tag) => tag == HtmlTag.OrderedList || tag == HtmlTag.UnorderedList;

    private static bool IsEmpty(BlockFacts facts) => !facts.HasText && facts.Children.Count == 0;

    private static bool HoldsOnlyPhrases(BlockFacts facts) =>
        !facts.WrapsParagraphs && !facts.HasCustomAttachment
        && facts.Children.TrueForAll(child => IsPhrase(child) || child.Block!.Meaning.Math is { Kind: MathKind.Formula });

    /// <summary>Ruby, and a plain box of text in a line, can be written with tags that are at home in a paragraph.</summary>
    private static bool IsPhrase(BlockFacts facts) =>
        facts.Block is { Style.IsAnchoredInText: true, Meaning.Role: BlockRole.Division }
        && !facts.WrapsParagraphs && !facts.HasCustomAttachment
        && (facts.Children is [] || facts is { Display: Display.Ruby, Children: [{ Display: Display.RubyText, Children: [] }] });

    private static bool IsTable(BlockFacts facts) =>
        !facts.HasText && facts.Children.Count > 0 && facts.Children.TrueForAll(IsTablePart);

    private static bool IsTablePart(BlockFacts facts) => facts.Display switch
    {
        Display.TableCaption => true,
        Display.TableColumnGroup =>
            !facts.HasText && facts.Children.TrueForAll(child => child.Display == Display.TableColumn && IsEmpty(child)),
        Display.TableHeaderGroup or Display.TableRowGroup or Display.TableFooterGroup =>
            !facts.HasText && facts.Children.TrueForAll(IsRow),
        _ => IsRow(facts),
    };

    private static bool IsRow(BlockFacts facts) =>
        facts is { Display: Display.TableRow, HasWords: false, WrapsParagraphs: false };
}
