namespace Galley.Engine;

/// <summary>One call to an <see cref="IMarkupHandler"/>.</summary>
/// <param name="Kind">Which call it was.</param>
/// <param name="Name">The name of the element, the doctype's name or the instruction's target.</param>
/// <param name="Text">The characters, or the content of the section, comment, instruction or fault.</param>
public sealed record MarkupEvent(MarkupEventKind Kind, MarkupName? Name = null, string? Text = null)
{
    /// <summary>The attributes of an element that starts.</summary>
    public ValueList<MarkupAttribute> Attributes { get; init; } = [];

    /// <summary>The event on one line, such as <c>start a href="/"</c> or <c>text "Home"</c>.</summary>
    public override string ToString()
    {
        var kind = Kind switch
        {
            MarkupEventKind.StartDocument => "start-document",
            MarkupEventKind.EndDocument => "end-document",
            MarkupEventKind.StartElement => "start",
            MarkupEventKind.EndElement => "end",
            MarkupEventKind.Characters => "text",
            _ => Kind.ToString().ToLowerInvariant(),
        };
        var attributes = Attributes.Select(attribute => $"{attribute.Name}={Spacing.Quote(attribute.Value)}");
        string?[] parts = [kind, Name?.ToString(), .. attributes, Text is null ? null : Spacing.Quote(Text)];
        return string.Join(' ', parts.OfType<string>());
    }
}

/// <summary>The methods of <see cref="IMarkupHandler"/>.</summary>
public enum MarkupEventKind
{
    /// <summary>The document starts.</summary>
    StartDocument,

    /// <summary>The document ends.</summary>
    EndDocument,

    /// <summary>The document type declaration.</summary>
    Doctype,

    /// <summary>An element starts.</summary>
    StartElement,

    /// <summary>An element ends.</summary>
    EndElement,

    /// <summary>Text.</summary>
    Characters,

    /// <summary>A CDATA section.</summary>
    CData,

    /// <summary>A comment.</summary>
    Comment,

    /// <summary>A processing instruction.</summary>
    Instruction,

    /// <summary>A fault in the markup.</summary>
    Fault,
}
