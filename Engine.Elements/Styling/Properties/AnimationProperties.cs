namespace Galley.Engine.Elements;

/// <summary>CSS Animations. A page is still, so each animation is shown as it is left once it has stopped.</summary>
internal static class AnimationProperties
{
    private static readonly Grammar<Direction> Directions =
        Grammar.Keywords<Direction>("normal | reverse | alternate | alternate-reverse");

    private static readonly Grammar<FillMode> FillModes = Grammar.Keywords<FillMode>("none | forwards | backwards | both");

    private static readonly Part Duration = new("duration", "0s", ReadDuration);
    private static readonly Part Easing = new("timing-function", "ease", ReadEasing);
    private static readonly Part Delay = new("delay", "0s", reader => reader.ReadQuantity(QuantityKind.Time));

    private static readonly Part Count =
        new("iteration-count", "1", reader => reader.Accept("infinite") ? float.PositiveInfinity : reader.ReadFactor());

    private static readonly Part Order = new("direction", "normal", Directions.ReadBoxed);
    private static readonly Part Fill = new("fill-mode", "none", FillModes.ReadBoxed);
    private static readonly Part IsPaused = new("play-state", "running", reader => reader.Choose("running", "paused"));
    private static readonly Part Name =
        new("name", "none", reader => reader.Read(CssTokenKind.String) ?? reader.ReadCustomName());

    /// <summary>In the order in which the shorthand offers a value to them.</summary>
    private static readonly Part[] Parts = [Duration, Easing, Delay, Count, Order, Fill, IsPaused, Name];

    private enum Direction : byte { Normal, Reverse, Alternate, AlternateReverse }

    private enum FillMode : byte { None, Forwards, Backwards, Both }

    public static Property[] All =>
    [
        .. Parts.Select(part => part.Longhand),
        new Shorthand(
            "animation", [.. Parts.Select(part => part.Longhand)], reader => LayerValues.ReadColumns(reader, ReadAnimation)),
    ];

    /// <summary>The animations that leave a mark, each with the offset of the keyframe at which it stops.</summary>
    public static List<(string Name, float Offset)>? Compute(DeclaredValues values)
    {
        if (values.Get(Name.Longhand) is not { } names)
            return null;
        List<(string, float)>? stopped = null;
        for (var index = 0; index < names.Count; index++)
        {
            if (names[index] is string name and not "none" && FinalOffset(values, index) is { } offset)
                (stopped ??= []).Add((name, offset));
        }
        return stopped;
    }

    /// <summary>Null where the element keeps its own values (Web Animations 1, sections 4.8 and 4.9).</summary>
    private static float? FinalOffset(DeclaredValues values, int index)
    {
        var count = Get(Count, 1f);
        var fill = Get(Fill, FillMode.None);
        var iterations = count;
        if (Get(IsPaused, false))
        {
            var delay = Get(Delay, 0f);
            if (delay > 0 && fill < FillMode.Backwards)
                return null;
            iterations = delay > 0 ? 0 : Get(Duration, 0f) is > 0 and var duration ? Math.Min(count, -delay / duration) : count;
        }
        if (float.IsInfinity(iterations))
            return values.Context.Unsupported<float?>("animation without an end", null);
        var hasEnded = iterations == count;
        if (hasEnded && fill is not (FillMode.Forwards or FillMode.Both))
            return null;

        var current = hasEnded ? Math.Max(0, MathF.Ceiling(iterations) - 1) : MathF.Floor(iterations);
        var isReversed = Get(Order, Direction.Normal) switch
        {
            Direction.Normal => false,
            Direction.Reverse => true,
            var alternating => (current % 2 == 1) == (alternating == Direction.Alternate),
        };
        return isReversed ? 1 - (iterations - current) : iterations - current;

        T Get<T>(Part part, T initial) => values.Get(part.Longhand)?[index] is T value ? value : initial;
    }

    private static object?[]? ReadAnimation(ValueReader reader)
    {
        var values = new object?[Parts.Length];
        var start = reader.Position;
        for (var index = 0; index < Parts.Length && !reader.IsAtEnd; index++)
        {
            if (values[index] is null && (values[index] = Parts[index].Read(reader)) is not null)
                index = -1;
        }
        return reader.Position > start ? values : null;
    }

    private static object? ReadDuration(ValueReader reader) =>
        reader.Accept("auto") ? 0f : reader.Current.Number < 0 ? null : reader.ReadQuantity(QuantityKind.Time);

    /// <summary>Easing changes no keyframe, so it is only checked.</summary>
    private static string? ReadEasing(ValueReader reader) => (reader.Current.Kind, reader.Current.Text.ToLowerInvariant()) switch
    {
        (CssTokenKind.Function, "cubic-bezier" or "steps" or "linear")
            or (CssTokenKind.Name, "linear" or "ease" or "ease-in" or "ease-out" or "ease-in-out" or "step-start"
                or "step-end") =>
            reader.Next().Text,
        _ => null,
    };

    /// <summary>
    /// A longhand, which has a value for each animation. It is spent in the cascade, and written as its initial.
    /// </summary>
    private sealed class Part(string name, string initial, Func<ValueReader, object?> read)
    {
        public Func<ValueReader, object?> Read => read;

        public Longhand<LayerValues> Longhand => field ??= StyleParts.Element.Combined(
            $"animation-{name}",
            reader => (LayerValues?)LayerValues.ReadColumns(reader, item => read(item) is { } value ? [value] : null)?[0],
            _ => initial);
    }
}
