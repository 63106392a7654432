namespace Galley.Engine;

/// <summary>A document is not well-formed XML.</summary>
public sealed class MarkupException : GalleyException
{
    internal MarkupException(string cause, int line, int column, Exception? innerException = null)
        : base(FormattableString.Invariant($"Not well-formed XML at line {line}, column {column}: {cause}"), innerException)
    {
        Line = line;
        Column = column;
    }

    /// <summary>The line of the fault, from 1.</summary>
    public int Line { get; }

    /// <summary>The column of the fault, from 1.</summary>
    public int Column { get; }
}
