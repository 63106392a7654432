using System.Collections.Immutable;

namespace Galley.Engine.Elements;

/// <summary>Applies a reader's state to an interactive document, and notes the parts that answer the reader.</summary>
internal sealed class Hotspots
{
    private readonly List<(Hotspot Spot, DomNode Node)> _found = [];
    private readonly DocumentPiece _piece;

    public Hotspots(DocumentPiece piece, ReaderState state)
    {
        _piece = piece;
        Actions = new(piece.ElementAt(state.Hovered), piece.ElementAt(state.Active), piece.ElementAt(state.Focused));
        foreach (var element in state.Toggled.Select(number => piece.ElementAt(number)).OfType<DomElement>())
        {
            element.Attributes = element.HasAttribute("open")
                ? Array.FindAll(element.Attributes, attribute => attribute.Name != "open")
                : [.. element.Attributes, new("open", "")];
        }
    }

    public UserActions Actions { get; }

    /// <summary>Notes the text that an element has given since <paramref name="start"/>.</summary>
    public void Add(HotspotKind kind, HtmlElement element, int start, ParagraphBuilder builder, string? title = null)
    {
        if (builder.Length > start)
            _found.Add((new(kind, TextRange.Between(start, builder.Length)) { Title = title }, element.Dom));
    }

    public void Clear() => _found.Clear();

    /// <summary>Inner elements come before those around them.</summary>
    public ImmutableArray<Hotspot> In(AttributedString text) =>
    [
        .. _found.Where(found => found.Spot.Kind != HotspotKind.RestyledLink || Actions.Tested.Contains(found.Node))
            .Select(found => found.Spot with
            {
                Range = Trimmed(text, found.Spot.Range),
                Element = found.Spot.Kind == HotspotKind.Tooltip ? 0 : _piece.NumberOf(found.Node),
            }),
    ];

    /// <summary>
    /// A block's text begins by ending the paragraph before it, and a space at its end may have collapsed since.
    /// </summary>
    private static TextRange Trimmed(AttributedString text, TextRange range)
    {
        range = range.Intersect(new(0, text.Length));
        return range.Length > 1 && text.Text[range.Start] == Characters.ParagraphEnd
            ? TextRange.Between(range.Start + 1, range.End)
            : range;
    }
}
