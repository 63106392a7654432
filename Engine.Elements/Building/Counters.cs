namespace Galley.Engine.Elements;

/// <summary>The CSS counters in scope while a document is walked in order.</summary>
internal sealed class Counters(GenerationBudget budget)
{
    /// <summary>The counter that numbers list items.</summary>
    public const string ListItem = "list-item";

    private readonly Dictionary<string, Counter> _innermost = [];
    private readonly Stack<Counter> _byAge = new();

    /// <summary>Resets, increments and sets counters, in that order, as the style of an element at a depth says.</summary>
    public void Apply(ComputedStyle style, int depth)
    {
        budget.Spend(style.CounterReset.Count + style.CounterIncrement.Count + style.CounterSet.Count);
        foreach (var (name, value) in style.CounterReset.AsSpan())
            Reset(name, value, depth);

        var countsItself = style.Box.Display == Display.ListItem;
        foreach (var (name, value) in style.CounterIncrement.AsSpan())
        {
            Get(name, depth).Add(value);
            countsItself &= name != ListItem;
        }
        if (countsItself)
            Get(ListItem, depth).Advance();

        foreach (var (name, value) in style.CounterSet.AsSpan())
            Get(name, depth).Value = value;
    }

    /// <summary>
    /// Makes a counter for an element at a depth. Later siblings see it too, unless it hides an ancestor's.
    /// </summary>
    public Counter Reset(string name, int value, int depth)
    {
        var counter = _innermost.GetValueOrDefault(name);
        if (counter?.Depth != depth)
        {
            _innermost[name] = counter = new(name, depth, outer: counter);
            _byAge.Push(counter);
        }
        counter.Value = value;
        counter.Step = 1;
        return counter;
    }

    /// <summary>The innermost counter of a name, which starts at zero on the asking element if there is none.</summary>
    public Counter Get(string name, int depth) => _innermost.GetValueOrDefault(name) ?? Reset(name, 0, depth);

    /// <summary>The values of all counters of a name, the outermost first.</summary>
    public IReadOnlyCollection<int> Nested(string name, int depth)
    {
        var values = new Stack<int>();
        for (var counter = Get(name, depth); counter is not null; counter = counter.Outer)
            values.Push(counter.Value);
        return values;
    }

    /// <summary>The value of every counter in scope, the outermost of a name first.</summary>
    public CounterChange[] Snapshot()
    {
        budget.Spend(_byAge.Count);
        return [.. _byAge.Reverse().Select(counter => new CounterChange(counter.Name, counter.Value))];
    }

    /// <summary>Ends the counters whose scope ends with an element at a depth.</summary>
    public void Leave(int depth)
    {
        List<Counter>? kept = null;
        while (_byAge.TryPeek(out var counter) && (counter.Depth > depth || (counter.Depth == depth && !counter.IsForSiblings)))
        {
            _byAge.Pop();
            if (counter.Outer is not null)
                _innermost[counter.Name] = counter.Outer;
            else if (counter.Depth > depth || counter.EndsWithElement)
                _innermost.Remove(counter.Name);
            else
                (kept ??= []).Add(counter);
        }

        if (kept is null)
            return;
        foreach (var counter in kept)
        {
            counter.IsForSiblings = true;
            _byAge.Push(counter);
        }
    }
}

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
