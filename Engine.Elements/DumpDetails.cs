namespace Galley.Engine.Elements;

/// <summary>What <see cref="HtmlElement.Describe"/> adds to each line.</summary>
[Flags]
public enum DumpDetails
{
    /// <summary>Nothing.</summary>
    None = 0,

    /// <summary>The name of the node's class.</summary>
    Class = 1,

    /// <summary>The element's resolved style.</summary>
    Style = 2,
}
