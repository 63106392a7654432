namespace Galley.Engine;

/// <summary>Input went past one of the <see cref="Limits"/>.</summary>
public sealed class LimitExceededException : GalleyException
{
    internal LimitExceededException(string limit, string cause) : base($"{cause} (limit: {limit})") => Limit = limit;

    /// <summary>The name of the property of <see cref="Limits"/> that was exceeded.</summary>
    public string Limit { get; }
}
