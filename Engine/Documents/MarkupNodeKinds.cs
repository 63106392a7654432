namespace Galley.Engine;

/// <summary>What a node is. A node has one kind; several together choose among nodes.</summary>
[Flags]
public enum MarkupNodeKinds
{
    /// <summary>No node.</summary>
    None = 0,

    /// <summary>An element.</summary>
    Element = 1,

    /// <summary>Text.</summary>
    Text = 2,

    /// <summary>A CDATA section.</summary>
    CData = 4,

    /// <summary>A comment.</summary>
    Comment = 8,

    /// <summary>A processing instruction.</summary>
    Instruction = 16,

    /// <summary>An attribute. It has its element as parent, but is not among the children.</summary>
    Attribute = 32,

    /// <summary>The document itself.</summary>
    Document = 64,

    /// <summary>Every kind.</summary>
    All = Element | Text | CData | Comment | Instruction | Attribute | Document,
}
