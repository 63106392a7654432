using Markdig.Extensions.Tables;
using Markdig.Syntax;

namespace Galley.Engine;

/// <summary>The head or the body of a table, which Markdig's tree does not have.</summary>
internal sealed class TableSection(string tag, IEnumerable<MarkdownObject> rows) : Block(null)
{
    public string Tag => tag;

    public IEnumerable<MarkdownObject> Rows => rows;

    public static IEnumerable<TableSection> Of(Table table) => table.Cast<TableRow>()
        .GroupBy(row => row.IsHeader ? "thead" : "tbody")
        .Select(section => new TableSection(section.Key, section));
}
