namespace Galley.Engine;

/// <summary>What is done with the spaces, tabs and line ends in a node's text. No-break spaces always stay.</summary>
public enum TextSpacing
{
    /// <summary>They stay as written.</summary>
    Raw,

    /// <summary>They are removed from both ends.</summary>
    Trimmed,

    /// <summary>They are removed from both ends, and each stretch of them within becomes one space.</summary>
    Collapsed,
}
