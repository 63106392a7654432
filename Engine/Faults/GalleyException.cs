namespace Galley.Engine;

/// <summary>Input was refused. Every fault in input is this exception or a subclass, and its message names the cause.</summary>
public class GalleyException : Exception
{
    /// <summary>Makes an exception whose message names the cause.</summary>
    public GalleyException(string message, Exception? innerException = null) : base(message, innerException)
    {
    }
}

/// <summary>Input went past one of the <see cref="Limits"/>.</summary>
public sealed class LimitExceededException : GalleyException
{
    internal LimitExceededException(string limit, string cause) : base($"{cause} (limit: {limit})") => Limit = limit;

    /// <summary>The name of the property of <see cref="Limits"/> that was exceeded.</summary>
    public string Limit { get; }
}
