namespace Galley.Engine.Elements;

/// <summary>What the parts of the HTML writer share during one pass over a text.</summary>
internal sealed class WriterContext
{
    public WriterContext(AttributedString text, bool isDocument, bool decoratesBoxes)
    {
        Text = text;
        Structure = new(text);
        Anchors = new(text);
        Differ = new(decoratesBoxes, isQuirks: isDocument && text.Info.Mode == DocumentMode.Quirks);
        Classes = isDocument ? new() : null;
        Tags = new(Differ, Classes);
    }

    public AttributedString Text { get; }

    public TextStructure Structure { get; }

    public AnchorQueue Anchors { get; }

    public CssDiffer Differ { get; }

    /// <summary>Null for a fragment, which has no sheet.</summary>
    public StyleClasses? Classes { get; }

    public TagWriter Tags { get; }
}
