namespace Galley.Engine.Layout;

/// <summary>Sorts the values of <see cref="Display"/> by their place in a table.</summary>
internal static class TableDisplays
{
    extension(Display display)
    {
        public bool IsRowGroup => display is Display.TableRowGroup or Display.TableHeaderGroup or Display.TableFooterGroup;

        public bool IsRowOrGroup => display == Display.TableRow || display.IsRowGroup;

        /// <summary>Whether it belongs directly in a table.</summary>
        public bool IsTableChild =>
            display.IsRowGroup || display is Display.TableCaption or Display.TableColumn or Display.TableColumnGroup;

        /// <summary>Whether it belongs in a table, at any depth.</summary>
        public bool IsTablePart => display.IsTableChild || display is Display.TableRow or Display.TableCell;
    }
}
