namespace Galley.Engine;

/// <summary>How a value is compared with the one sought. Case always counts.</summary>
public enum TextMatch
{
    /// <summary>It is the same.</summary>
    Equal,

    /// <summary>It contains it.</summary>
    Contains,

    /// <summary>It starts with it.</summary>
    StartsWith,

    /// <summary>It ends with it.</summary>
    EndsWith,
}
