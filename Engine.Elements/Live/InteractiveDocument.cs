using SkiaSharp;

namespace Galley.Engine.Elements;

/// <summary>
/// Gives the text of a loaded document in each state that its reader puts it in. Of a book or a message, only the parts whose
/// own state has changed are read again.
/// </summary>
internal sealed class InteractiveDocument(MarkupDocument document, HtmlOptions options, CancellationToken cancellation)
{
    private readonly List<Part> _parts = [];
    private HtmlOptions _options = ReadingMemory.ReportingOnce(options);

    public AttributedString Read(ReaderState state, SKSize? viewport = null)
    {
        if (viewport is { } size && size != _options.Viewport)
        {
            _options = _options.WithViewport(size);
            _parts.ForEach(part => part.Text = null);
        }

        var count = CompoundText.CountParts(document);
        while (_parts.Count < count)
        {
            var source = CompoundText.PartOf(document, _parts.Count, cancellation)
                .ReadAs(_options.ToMarkupOptions(), cancellation);
            _parts.Add(new(source, firstNumber: _parts is [.., var last] ? last.EndNumber : 0));
        }

        return CompoundText.Join(document, [.. _parts.Select((part, index) => Read(part, index, state))]);
    }

    private AttributedString Read(Part part, int index, ReaderState state)
    {
        var own = state.Within(part.FirstNumber, part.EndNumber);
        if (part.Text is not null && own == part.Memory.State)
            return part.Text;

        // Opening a `details` changes its attributes, and others may be reading the document's own nodes.
        var nodes = own.Toggled.Count == 0 ? part.Source.Nodes : DomDocument.CopyOf(part.Source.Dom);
        var piece = new DocumentPiece(nodes) { FirstNumber = part.FirstNumber, Memory = part.Memory };
        part.Text = null;
        part.Memory.State = own;
        var (text, _) = ElementTree.Read(part.Source, _options, piece, cancellation);
        return part.Text = CompoundText.AsPart(document, index, text);
    }

    /// <summary>Its elements are numbered on from those of the parts before it.</summary>
    private sealed class Part(MarkupDocument source, int firstNumber)
    {
        public MarkupDocument Source => source;

        public int FirstNumber => firstNumber;

        public int EndNumber { get; } = firstNumber + new DocumentPiece(source.Nodes).ElementCount;

        public ReadingMemory Memory { get; } = new();

        public AttributedString? Text { get; set; }
    }
}
