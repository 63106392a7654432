namespace Galley.Engine.Elements;

/// <summary>A row of a table.</summary>
internal sealed class TableRowElement(ElementContext context) : TablePartElement(context)
{
    protected override string? GroupBorder => null;
}
