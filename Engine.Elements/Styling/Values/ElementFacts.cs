namespace Galley.Engine.Elements;

/// <summary>
/// What a few values need of their element, beyond its rules and its parent's style. Elements with equal facts share a style.
/// </summary>
internal sealed record ElementFacts
{
    /// <summary>The attributes that <c>attr()</c> names.</summary>
    public ValueList<(string Name, string? Value)> Attributes { get; init; }

    /// <summary>The size of the nearest query container that has one; null leaves <c>cqw</c> to the viewport.</summary>
    public float? ContainerWidth { get; init; }

    public float? ContainerHeight { get; init; }

    /// <summary>Its place among its siblings, from one, and their number.</summary>
    public (int Index, int Count) Siblings { get; init; } = (1, 1);

    public string? Attribute(string name) => Attributes.FirstOrDefault(attribute => attribute.Name == name).Value;
}

/// <summary>Which of the <see cref="ElementFacts"/> a style depends on.</summary>
[Flags]
internal enum ElementNeeds : byte { None = 0, Attributes = 1, Container = 2, Siblings = 4 }
