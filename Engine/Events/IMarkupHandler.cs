namespace Galley.Engine;

/// <summary>Receives a document as events, in order. Every element that starts also ends, innermost first.</summary>
public interface IMarkupHandler
{
    /// <summary>Return true to stop early: no further event arrives, and the rest of the input is not read.</summary>
    bool IsDone => false;

    /// <summary>Comes before all other events, and says what language they were read from.</summary>
    void StartDocument(MarkupFormat format)
    {
    }

    /// <summary>Comes after all other events, unless the handler stopped early or the input was refused.</summary>
    void EndDocument()
    {
    }

    /// <summary>The document type declaration, with the name of the root that it announces.</summary>
    void Doctype(string name)
    {
    }

    /// <summary>An element starts. Copy the attributes to keep them past the call.</summary>
    void StartElement(MarkupName name, ReadOnlySpan<MarkupAttribute> attributes);

    /// <summary>An element ends. Empty and void elements end too.</summary>
    void EndElement(MarkupName name);

    /// <summary>Text, with entities expanded. One stretch of text may arrive in several calls.</summary>
    void Characters(string text);

    /// <summary>A CDATA section. By default it is passed to <see cref="Characters"/>.</summary>
    void CData(string text) => Characters(text);

    /// <summary>A comment.</summary>
    void Comment(string text)
    {
    }

    /// <summary>A processing instruction.</summary>
    void Instruction(string target, string data)
    {
    }

    /// <summary>A fault in the markup. Unless it is repaired, an exception follows.</summary>
    void Fault(Diagnostic fault)
    {
    }
}
