namespace Galley.Engine;

/// <summary>A CSS selector or an XPath expression is not valid.</summary>
public sealed class QueryException : GalleyException
{
    internal QueryException(string language, string query, string cause, Exception? innerException = null)
        : base($"Bad {language} {NodeDump.Quote(query)}: {cause}", innerException) => Query = query;

    /// <summary>The selector or expression.</summary>
    public string Query { get; }
}
