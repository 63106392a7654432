namespace Galley.Engine.Layout;

/// <summary>A table's header, which comes again on each page that starts in the table's body.</summary>
/// <param name="Table">The table.</param>
/// <param name="Group">Its header rows.</param>
/// <param name="Body">The rest of its rows.</param>
/// <param name="Top">Where it goes on a page: below the headers of the tables around it.</param>
internal sealed record RepeatedHeader(BoxFragment Table, BoxFragment Group, Stretch Body, float Top)
{
    /// <summary>Where on a page the rows go on. The table's top border and spacing come again too.</summary>
    public float Bottom => Top + Body.Top - Table.Y;
}
