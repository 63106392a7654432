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

/// <summary>Hands out a text's anchors in order, as the writer passes them.</summary>
internal sealed class AnchorQueue(AttributedString text)
{
    private int _next;

    /// <summary>Where the next anchor is.</summary>
    public int NextPosition => _next < text.Anchors.Length ? text.Anchors[_next].Position : int.MaxValue;

    /// <summary>The name of the next anchor, if it is at or before a position.</summary>
    public string? Take(int position) => NextPosition <= position ? text.Anchors[_next++].Name : null;

    /// <summary>Writes an empty element for each anchor up to a position.</summary>
    public void WriteUpTo(int position, TagWriter tags)
    {
        // A parser would move an element out of a row, so there the next cell takes the anchor.
        while (tags.Subject is not BlockFacts { Tag.Display: Display.TableRow } && Take(position) is { } name)
        {
            tags.Html.Append("<span");
            tags.WriteAttribute("id", name);

            // Without a box it cannot become an item of a flex or grid container.
            tags.WriteAttribute("style", tags.Subject is BlockFacts { HasItems: true } ? "display:contents" : null);
            tags.Html.Append("></span>");
        }
    }
}
