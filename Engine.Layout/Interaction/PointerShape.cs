namespace Galley.Engine.Layout;

/// <summary>What the mouse pointer should look like.</summary>
public enum PointerShape
{
    /// <summary>The usual arrow.</summary>
    Arrow,

    /// <summary>The I-beam, over text that can be selected.</summary>
    Text,

    /// <summary>The hand, over a link.</summary>
    Hand,
}
