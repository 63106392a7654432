namespace Galley.Engine.Elements;

/// <summary>One instance of a CSS counter.</summary>
internal sealed class Counter(string name, int depth, Counter? outer)
{
    public string Name => name;

    /// <summary>The depth of the element that made it.</summary>
    public int Depth => depth;

    /// <summary>The counter of the same name that it hides.</summary>
    public Counter? Outer => outer;

    public int Value { get; set; }

    /// <summary>What a list item adds: one, or minus one in a reversed list.</summary>
    public int Step { get; set; } = 1;

    /// <summary>Set for a list's own counter, which items after the list do not go on with.</summary>
    public bool EndsWithElement { get; set; }

    /// <summary>Whether its element has ended and it lives on for the siblings.</summary>
    public bool IsForSiblings { get; set; }

    public void Add(int amount) => Value = int.CreateSaturating((long)Value + amount);

    public void Advance() => Add(Step);
}
