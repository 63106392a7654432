namespace Galley.Engine.Elements;

/// <summary>An element that says something about the whole document, wherever in it it stands.</summary>
internal abstract class MetadataElement(ElementContext context) : InertElement(context)
{
    /// <summary>Tells the document. All such elements do so, in order, before any element is styled.</summary>
    public abstract void Declare();

    /// <summary>It has a box only where a sheet displays it, as one for a feed does its title.</summary>
    protected override void AppendFragment(ParagraphBuilder builder) => AppendBox(builder, Style);

    /// <summary>Whether its <c>type</c>, if it has one, is that of CSS.</summary>
    protected bool IsCss => GetAttribute("type")?.Split(';')[0].Trim().ToLowerInvariant() is null or "" or "text/css";
}
