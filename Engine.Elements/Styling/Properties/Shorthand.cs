namespace Galley.Engine.Elements;

/// <summary>A property that sets others: a shorthand, a logical property or a legacy name with values of its own.</summary>
internal sealed class Shorthand(string name, Longhand[] targets, Func<ValueReader, object?[]?> read) : Property(name)
{
    /// <summary>The targets in right-to-left text, where they differ.</summary>
    public Longhand[]? Mirrored { get; init; }

    /// <summary>Takes its parts in any order, each at most once.</summary>
    public static Shorthand AnyOrder(string name, params Longhand[] parts) =>
        new(name, parts, reader => ReadAnyOrder(reader, parts));

    /// <summary>Takes one value, or two, and gives the first to both where there is only one.</summary>
    public static Shorthand Pair(string name, Longhand first, Longhand second, bool mirrors = false) =>
        new(name, [first, second], reader => first.ReadOne(reader) is { } value ? [value, second.ReadOne(reader) ?? value] : null)
        {
            Mirrored = mirrors ? [second, first] : null,
        };

    /// <summary>A name for one longhand, or for another in right-to-left text.</summary>
    public static Shorthand Logical(string name, Longhand target, Longhand? mirrored = null) =>
        new(name, [target], target.Read) { Mirrored = mirrored is null ? null : [mirrored] };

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

    public override Longhand[] Targets(bool isRightToLeft) => isRightToLeft ? Mirrored ?? targets : targets;

    protected override object?[]? ReadValues(ValueReader reader) => read(reader);
}
