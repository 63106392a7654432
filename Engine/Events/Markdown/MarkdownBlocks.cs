using System.Text;
using Markdig.Extensions.Footnotes;
using Markdig.Extensions.Tables;
using Markdig.Extensions.TaskLists;
using Markdig.Syntax;
using static System.FormattableString;

namespace Galley.Engine;

/// <summary>Starts the elements of each kind of block. The walk ends them after the block's children.</summary>
internal sealed class MarkdownBlocks(MarkdownOutput output, MarkdownFormulas formulas, MarkupOptions options)
{
    private readonly HeadingIds _ids = options.HeadingIds ?? new();

    public void Start(Block block)
    {
        switch (block)
        {
            case ParagraphBlock { Inline.FirstChild: null, Parent: QuoteBlock alert } when AlertParser.KindOf(alert) is not null:
                break;
            case ParagraphBlock when !IsTight(block):
                output.StartBlock("p");
                break;
            case HeadingBlock heading:
                StartHeading(heading);
                break;
            case ThematicBreakBlock:
                output.StartBlock("hr");
                break;
            case QuoteBlock quote when AlertParser.KindOf(quote) is { } kind:
                StartAlert(kind);
                break;
            case QuoteBlock:
                output.StartBlock("blockquote");
                output.EndLine();
                break;
            case ListBlock list:
                StartList(list);
                break;
            case ListItemBlock item:
                output.StartBlock("li", IsTask(item) ? [new("class", "task-list-item")] : []);
                break;
            case FormulaBlock formula:
                formulas.SendLines(LinesOf(formula));
                break;
            case FencedCodeBlock fence when formulas.IsFence(fence.Info):
                formulas.SendFence(LinesOf(fence));
                break;
            case CodeBlock code:
                StartCode(code);
                break;
            case HtmlBlock html:
                output.EndLine();
                output.Html(LinesOf(html));
                break;
            case Table:
                output.StartBlock("table");
                break;
            case TableRow:
                output.StartBlock("tr");
                break;
            case TableSection section:
                output.StartBlock(section.Tag);
                break;
            case TableCell cell:
                StartCell(cell);
                break;
            case FootnoteGroup:
                StartFootnotes();
                break;
            case Footnote footnote:
                output.StartBlock("li", new MarkupAttribute("id", Invariant($"fn-{footnote.Order}")));
                break;
        }
    }

    private static bool IsTight(Block paragraph) =>
        paragraph.Parent is TableCell or ListItemBlock { Parent: ListBlock { IsLoose: false } };

    private static bool IsTask(ListItemBlock item) => item is [ParagraphBlock { Inline.FirstChild: TaskList }, ..];

    private static string LinesOf(LeafBlock block)
    {
        var text = new StringBuilder();
        foreach (var line in block.Lines.Lines.AsSpan(0, block.Lines.Count))
            text.Append(line.Slice.AsSpan()).Append('\n');
        return text.ToString();
    }

    private void StartHeading(HeadingBlock heading)
    {
        var id = options.Markdown.UsesExtensions ? _ids.Next(MarkdownInlines.TextOf(heading.Inline!)) : "";
        output.StartBlock(Invariant($"h{heading.Level}"), id.Length > 0 ? [new("id", id)] : []);
    }

    /// <summary>The classes are GitHub's, so that sheets made for its pages fit.</summary>
    private void StartAlert(string kind)
    {
        output.StartBlock("div", new MarkupAttribute("class", "markdown-alert markdown-alert-" + kind));
        output.StartBlock("p", new MarkupAttribute("class", "markdown-alert-title"));
        output.Text(char.ToUpperInvariant(kind[0]) + kind[1..]);
        output.EndTo(output.Depth - 1);
    }

    private void StartList(ListBlock list) =>
        output.StartBlock(list.IsOrdered ? "ol" : "ul", list.OrderedStart is { } start and not "1" ? [new("start", start)] : []);

    private void StartCode(CodeBlock code)
    {
        output.StartBlock("pre");
        output.StartInline("code", code is FencedCodeBlock { Info: [_, ..] info } ? [new("class", "language-" + info)] : []);
        output.Text(LinesOf(code));
    }

    private void StartCell(TableCell cell)
    {
        var row = (TableRow)cell.Parent!;
        var alignment = ((Table)row.Parent!).ColumnDefinitions[cell.ColumnIndex].Alignment?.ToString();
        output.StartBlock(row.IsHeader ? "th" : "td", alignment is null ? [] : [new("align", alignment.ToLowerInvariant())]);
    }

    private void StartFootnotes()
    {
        output.StartBlock("section", new MarkupAttribute("class", "footnotes"));
        output.StartBlock("hr");
        output.EndTo(output.Depth - 1);
        output.StartBlock("ol");
    }
}

/// <summary>The head or the body of a table, which Markdig's tree does not have.</summary>
internal sealed class TableSection(string tag, IEnumerable<MarkdownObject> rows) : Block(null)
{
    public string Tag => tag;

    public IEnumerable<MarkdownObject> Rows => rows;

    public static IEnumerable<TableSection> Of(Table table) => table.Cast<TableRow>()
        .GroupBy(row => row.IsHeader ? "thead" : "tbody")
        .Select(section => new TableSection(section.Key, section));
}
