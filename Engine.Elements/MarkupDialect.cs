namespace Galley.Engine.Elements;

/// <summary>The meaning of tags and attributes.</summary>
public enum MarkupDialect
{
    /// <summary>HTML and CSS, as in a browser.</summary>
    Html,

    /// <summary>
    /// Labels styled by attributes such as <c>font</c>, <c>size</c> and <c>color</c>, with white space as typed.
    /// </summary>
    Compact,
}
