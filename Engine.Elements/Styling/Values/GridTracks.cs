using static Galley.Engine.Elements.CssValues;

namespace Galley.Engine.Elements;

/// <summary>Reads and writes the track lists of a grid (CSS Grid 2, section 7.2).</summary>
internal static class GridTracks
{
    public static TrackList? ReadList(ValueReader reader)
    {
        if (reader.Accept("none"))
            return TrackList.None;

        var isSubgrid = reader.Accept("subgrid");
        if (ReadEntries(reader, isSubgrid, isRepeated: false) is not { } entries)
            return null;

        var automatic = entries.FindAll(entry => entry is TrackRepeat { Kind: not RepeatKind.Count }).Count;
        return automatic == 0 || (automatic == 1 && entries.TrueForAll(HasFixedSize))
            ? new([.. ClampRepeats(entries, reader.Context)], isSubgrid)
            : null;
    }

    public static ValueList<TrackSize>? ReadSizes(ValueReader reader)
    {
        List<TrackSize> sizes = [];
        while (ReadSize(reader) is { } size)
            sizes.Add(size);
        return sizes.Count > 0 ? new ValueList<TrackSize>([.. sizes]) : null;
    }

    /// <summary>A read that fails takes nothing.</summary>
    public static TrackSize? ReadSize(ValueReader reader)
    {
        var start = reader.Position;
        var size = reader.Current.IsFunction("minmax") ? ReadMinMax(reader.Enter())
            : reader.Current.IsFunction("fit-content") ? ReadFitContent(reader.Enter())
            : ReadBreadth(reader);
        if (size is null)
            reader.Position = start;
        return size;
    }

    /// <summary>Null, and takes nothing, unless valid names in brackets come next.</summary>
    public static LineNames? ReadNames(ValueReader reader)
    {
        if (reader.Current.Kind != CssTokenKind.Brackets)
            return null;

        var inside = new ValueReader(reader.Current.Children, reader.Context);
        List<string> names = [];
        while (ReadName(inside) is { } name)
            names.Add(name);
        if (!inside.IsAtEnd)
            return null;

        reader.Next();
        return new([.. names]);
    }

    public static string? ReadName(ValueReader reader) => reader.ReadCustomName("span", "auto");

    public static int Clamp(int number, ValueContext context, int limit = GridStyle.MaxTracks)
    {
        if (number > limit || number < -limit)
            context.Report(StyleFaults.Clamped("grid line, span or repeat", $"{GridStyle.MaxTracks} tracks"));
        return Math.Clamp(number, -limit, limit);
    }

    public static string Write(TrackList list) =>
        list.IsSubgrid ? Words("subgrid", Write(list.Entries)) : list.Entries.Count == 0 ? "none" : Write(list.Entries);

    public static string Write(IEnumerable<TrackEntry> entries) => string.Join(' ', entries.Select(entry => entry switch
    {
        LineNames line => $"[{string.Join(' ', line.Names.Select(Identifier))}]",
        TrackRepeat { Kind: RepeatKind.Count } repeat => $"repeat({Integer(repeat.Count)},{Write(repeat.Entries)})",
        TrackRepeat repeat =>
            $"repeat({(repeat.Kind == RepeatKind.AutoFill ? "auto-fill" : "auto-fit")},{Write(repeat.Entries)})",
        _ => Write((TrackSize)entry),
    }));

    private static string Write(TrackSize size) => size switch
    {
        { FitContent: { } limit } => $"fit-content({limit})",
        { Flex: { } factor } => size.Min.IsAuto ? $"{Number(factor)}fr" : $"minmax({size.Min},{Number(factor)}fr)",
        _ => size.Min == size.Max ? $"{size.Min}" : $"minmax({size.Min},{size.Max})",
    };

    private static List<TrackEntry>? ReadEntries(ValueReader reader, bool isSubgrid, bool isRepeated)
    {
        List<TrackEntry> entries = [];
        while (!reader.IsAtEnd && !reader.Current.Is('/'))
        {
            TrackEntry? entry = reader.Current switch
            {
                { Kind: CssTokenKind.Brackets } => isSubgrid || entries is not [.., LineNames] ? ReadNames(reader) : null,
                { Kind: CssTokenKind.Function, Text: "repeat" } => isRepeated ? null : ReadRepeat(reader.Enter(), isSubgrid),
                _ => isSubgrid ? null : ReadSize(reader),
            };
            if (entry is null)
                return null;
            entries.Add(entry);
        }

        return isSubgrid || entries.Exists(entry => entry is not LineNames) ? entries : null;
    }

    private static TrackRepeat? ReadRepeat(ValueReader reader, bool isSubgrid)
    {
        var kind = reader.Accept("auto-fill") ? RepeatKind.AutoFill
            : !isSubgrid && reader.Accept("auto-fit") ? RepeatKind.AutoFit
            : RepeatKind.Count;
        return (kind == RepeatKind.Count ? reader.ReadCount() : 0) is { } count && reader.Accept(',')
            && ReadEntries(reader, isSubgrid, isRepeated: true) is [_, ..] entries && reader.IsAtEnd
            ? new(kind, count, [.. entries])
            : null;
    }

    /// <summary>The repeats of a list share the limit, so that writing them out is always cheap.</summary>
    private static List<TrackEntry> ClampRepeats(List<TrackEntry> entries, ValueContext context)
    {
        var left = GridStyle.MaxTracks;
        for (var index = 0; index < entries.Count; index++)
        {
            if (entries[index] is not TrackRepeat { Kind: RepeatKind.Count } repeat)
                continue;

            var tracks = repeat.Entries.Count(entry => entry is TrackSize) is > 0 and var sizes ? sizes : repeat.Entries.Count;
            var count = Clamp(repeat.Count, context, Math.Max(1, left / tracks));
            entries[index] = repeat with { Count = count };
            left -= count * tracks;
        }

        return entries;
    }

    private static bool HasFixedSize(TrackEntry entry) => entry switch
    {
        TrackRepeat repeat => repeat.Entries.All(HasFixedSize),
        TrackSize size => size.Min.Kind <= LengthKind.Relative || size.Max.Kind <= LengthKind.Relative,
        _ => true,
    };

    private static TrackSize? ReadMinMax(ValueReader reader) =>
        ReadBreadth(reader) is { Flex: null } min && reader.Accept(',') && ReadBreadth(reader) is { } max && reader.IsAtEnd
            ? max with { Min = min.Min }
            : null;

    private static TrackSize? ReadFitContent(ValueReader reader) =>
        reader.ReadSize() is { } limit && reader.IsAtEnd ? new(Length.Auto, Length.MaxContent) { FitContent = limit } : null;

    private static TrackSize? ReadBreadth(ValueReader reader)
    {
        if (reader.Current is { Kind: CssTokenKind.Dimension, Text: "fr", Number: >= 0 })
            return TrackSize.Auto with { Flex = reader.Next().Number };

        var breadth = reader.ReadSize() ?? reader.Keyword() switch
        {
            "auto" => Length.Auto,
            "min-content" => Length.MinContent,
            "max-content" => Length.MaxContent,
            _ => (Length?)null,
        };
        return breadth is { } length ? new(length, length) : null;
    }
}
