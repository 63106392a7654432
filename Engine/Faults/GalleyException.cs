namespace Galley.Engine;

/// <summary>Input was refused. Every fault in input is this exception or a subclass, and its message names the cause.</summary>
public class GalleyException : Exception
{
    /// <summary>Makes an exception whose message names the cause.</summary>
    public GalleyException(string message, Exception? innerException = null) : base(message, innerException)
    {
    }
}
