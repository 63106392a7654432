namespace Galley.Engine.Layout;

/// <summary>An element of the structure tree (ISO 32000-1, 14.7.2), until it is written.</summary>
/// <remarks>It gets its number, and its place in its parent, with its first content. So an empty one leaves no trace.</remarks>
internal sealed class StructureElement(PdfObjects objects, string type, StructureElement? parent) : IDisposable
{
    private readonly PdfBuffer _kids = new();
    private PdfRef _page;

    public string Type => type;

    public StructureElement? Parent => parent;

    /// <summary>The block that it stands for; null for one that only the rules of PDF call for.</summary>
    public TextBlock? Block { get; init; }

    public PdfRef Id { get; set; }

    public string? AltText { get; init; }

    /// <summary>The entries of its attribute dictionary.</summary>
    public string? Attributes { get; set; }

    public TableTags? Table { get; init; }

    public bool IsEmpty => _kids.Length == 0;

    /// <summary>Puts it into the tree, with those around it.</summary>
    public void Keep()
    {
        for (var element = this; !element.IsKept; element = element.Parent!)
        {
            element.Parent!.Number();
            element.Number();
            element.Parent._kids.Write($"{element.Id} ");
            element.IsKept = true;
        }
    }

    public bool IsKept { get; set; }

    public void Add(MarkedStream stream, int mark)
    {
        Keep();
        stream.Parents[mark] = Id;
        if (!_page.Exists)
            _page = stream.Page;
        _ = stream.Annotation.Exists ? _kids.Write($"<</Type /OBJR /Pg {stream.Page} /Obj {stream.Annotation}>> ")
            : stream.Form.Exists || stream.Page != _page
                ? _kids.Write($"<</Type /MCR /Pg {stream.Page}{("Stm", stream.Form)} /MCID {mark}>> ")
            : _kids.Write($"{mark} ");
    }

    /// <summary>Writes it if it is in the tree.</summary>
    public void Write(PdfBuffer scratch)
    {
        if (IsKept)
        {
            scratch.Clear();
            scratch.Write($"<</S /{type} /P {parent!.Id}{("Pg", _page)} /K [{_kids}]{("Alt", AltText)}");
            if (Attributes is not null)
                scratch.Write($" /A <<{Attributes}>>");
            if (type == "Note")
                scratch.Write($" /ID ({NoteName(Id)})");
            scratch.Write(">>"u8);
            objects.Pack(scratch.Span, Id);
        }

        Dispose();
    }

    /// <summary>These sort as their numbers do, which a name tree needs.</summary>
    public static string NoteName(PdfRef note) => $"note{note.Number:D7}";

    public void Dispose() => _kids.Dispose();

    private void Number()
    {
        if (!Id.Exists)
            Id = objects.Reserve();
    }
}
