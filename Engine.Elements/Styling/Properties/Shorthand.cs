namespace Galley.Engine.Elements;

/// <summary>A property that sets others: a shorthand, a logical property or a legacy name with values of its own.</summary>
internal sealed class Shorthand(string name, Func<FlowDirection, Longhand[]> targets, Func<ValueReader, object?[]?> read)
    : Property(name)
{
    private Longhand[]?[]? _targetsByFlow;

    public Shorthand(string name, Longhand[] targets, Func<ValueReader, object?[]?> read) : this(name, _ => targets, read)
    {
    }

    /// <summary>
    /// Set where <c>ToHtml()</c> must write the longhands together. It gives the shorthand's value, or null if they have to
    /// be listed one by one.
    /// </summary>
    public Func<ComputedStyle, string?>? Writer { get; init; }

    /// <summary>Takes its parts in any order, each at most once.</summary>
    public static Shorthand AnyOrder(string name, Longhand[] parts, Func<ComputedStyle, string?>? writer = null) =>
        new(name, parts, reader => ReadAnyOrder(reader, parts)) { Writer = writer };

    /// <summary>Takes one value, or two, and gives the first to both where there is only one.</summary>
    public static Shorthand Pair(string name, Longhand first, Longhand second) =>
        new(name, [first, second], reader => ReadPair(reader, first, second))
        {
            Writer = style => CssValues.Pair(first.Write(style), second.Write(style)),
        };

    /// <summary>A name for one of some longhands with the same grammar, which the writing mode and direction choose.</summary>
    public static Shorthand Logical(string name, Func<FlowDirection, Longhand> target) =>
        new(name, flow => [target(flow)], reader => target(default).Read(reader));

    /// <summary>A name for one longhand in horizontal text, and for another in vertical text.</summary>
    public static Shorthand Logical(string name, Longhand horizontal, Longhand vertical) =>
        Logical(name, flow => flow.IsVertical ? vertical : horizontal);

    /// <summary>An older name for a longhand, with values of its own.</summary>
    public static Shorthand Legacy(string name, Longhand target, Func<ValueReader, object?> read) =>
        new(name, [target], reader => read(reader) is { } value ? [value] : null);

    public static object?[]? ReadPair(ValueReader reader, Longhand first, Longhand second) =>
        first.ReadOne(reader) is { } value ? [value, second.ReadOne(reader) ?? value] : null;

    public static object?[]? ReadAnyOrder(ValueReader reader, Longhand[] parts)
    {
        var values = new object?[parts.Length];
        var start = reader.Position;
        var goesOn = true;
        while (goesOn && !reader.IsAtEnd)
            goesOn = ReadMissingPart();
        return reader.Position > start ? values : null;

        bool ReadMissingPart()
        {
            for (var index = 0; index < parts.Length; index++)
            {
                if (values[index] is null && parts[index].ReadOne(reader) is { } value)
                {
                    values[index] = value;
                    return true;
                }
            }
            return false;
        }
    }

    /// <summary>One to four values, spread over the sides or corners in CSS's way.</summary>
    public static object?[]? ReadFour(ValueReader reader, Func<ValueReader, object?> read)
    {
        if (read(reader) is not { } first)
            return null;
        var second = read(reader) ?? first;
        return [first, second, read(reader) ?? first, read(reader) ?? second];
    }

    public override Longhand[] Targets(FlowDirection flow) =>
        (_targetsByFlow ??= new Longhand[FlowDirection.Count][])[flow.Index] ??= targets(flow);

    protected override object?[]? ReadValues(ValueReader reader) => read(reader);
}
