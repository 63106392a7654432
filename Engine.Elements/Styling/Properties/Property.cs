namespace Galley.Engine.Elements;

/// <summary>A name that a declaration can have: it reads a value for each of the longhands that it sets.</summary>
internal abstract class Property(string name)
{
    public string Name => name;

    /// <summary>The longhands that it sets. Those of a logical property depend on the element's direction.</summary>
    public abstract Longhand[] Targets(bool isRightToLeft);

    /// <summary>The targets' computed values, or null if not valid. A target whose value is null or missing is reset.</summary>
    public object?[]? Read(ValueReader reader) => ReadValues(reader) is { } values && reader.IsAtEnd ? values : null;

    protected abstract object?[]? ReadValues(ValueReader reader);
}
