namespace Galley.Engine.Layout;

/// <summary>Shares a width out among columns (CSS Tables 3, 3.9.3).</summary>
internal static class ColumnDistribution
{
    /// <summary>Each guess gives one more kind of column what it asks for.</summary>
    private enum Guess { Min, Percentages, GivenWidths, Max }

    /// <summary>Automatic layout: the widths lie between the last guess that fits and the first that does not.</summary>
    public static float[] Automatic(ReadOnlySpan<TableColumn> columns, float width, bool growsGivenWidths)
    {
        var widths = new float[columns.Length];
        var fitting = 0f;
        for (var guess = Guess.Min; guess <= Guess.Max; guess++)
        {
            var total = 0f;
            foreach (var column in columns)
                total += WidthBy(guess, column, width);

            var progress = guess == Guess.Min || total <= width ? 1 : (width - fitting) / (total - fitting);
            for (var index = 0; index < widths.Length; index++)
                widths[index] += (WidthBy(guess, columns[index], width) - widths[index]) * progress;
            if (total >= width)
                return widths;
            fitting = total;
        }

        ShareExtra(widths, columns, width - fitting, growsGivenWidths);
        return widths;
    }

    /// <summary>Fixed layout: given widths first, then percentages, and the rest evenly to the other columns.</summary>
    public static float[] Fixed(ReadOnlySpan<TableColumn> columns, float width)
    {
        float given = 0, percentages = 0;
        var hasOthers = false;
        foreach (var column in columns)
        {
            given += column.HasPixelWidth ? column.Max : 0;
            percentages += column.Percent is null ? 0 : column.PercentOf(width);
            hasOthers |= column.IsUnsized;
        }

        var givenScale = given > 0 && !hasOthers ? Math.Max(1, (width - percentages) / given) : 1;
        var left = Math.Max(0, width - (given * givenScale));
        var percentScale = percentages > 0 && (percentages > left || !hasOthers) ? left / percentages : 1;
        var widths = new float[columns.Length];
        for (var index = 0; index < widths.Length; index++)
        {
            var column = columns[index];
            widths[index] = column.Percent is not null ? column.PercentOf(width) * percentScale
                : column.IsConstrained ? column.Max * givenScale
                : 0;
        }

        left -= percentages * percentScale;
        if (!TryGrow(widths, columns, left, static column => column.IsUnsized ? 1 : null))
            TryGrow(widths, columns, left, static _ => 1);
        return widths;
    }

    /// <summary>What no column asked for goes to those without a width, else to those with pixels, else by percentage.</summary>
    private static void ShareExtra(float[] widths, ReadOnlySpan<TableColumn> columns, float extra, bool growsGivenWidths)
    {
        if (TryGrow(widths, columns, extra, static column => column.IsUnsized ? column.Max : null))
            return;
        if (growsGivenWidths && TryGrow(widths, columns, extra, static column => column.HasPixelWidth ? column.Max : null))
            return;
        TryGrow(widths, columns, extra, static column => column.Percent);
    }

    private static float WidthBy(Guess guess, TableColumn column, float width) => guess switch
    {
        Guess.Min => column.Min,
        _ when column.Percent is not null => column.PercentOf(width),
        Guess.GivenWidths when column.IsConstrained => Math.Max(column.Min, column.Max),
        Guess.Max => Math.Max(column.Min, column.Max),
        _ => column.Min,
    };

    private static bool TryGrow(
        float[] widths, ReadOnlySpan<TableColumn> columns, float extra, Func<TableColumn, float?> weightOf)
    {
        var weights = new float?[columns.Length];
        for (var index = 0; index < weights.Length; index++)
            weights[index] = weightOf(columns[index]);
        return Shares.TryAdd(widths, extra, weights);
    }
}

/// <summary>Shares extra room out by weight.</summary>
internal static class Shares
{
    /// <summary>Adds to the sizes that have a weight, evenly if all weights are zero. False if none has one.</summary>
    public static bool TryAdd(Span<float> sizes, float extra, ReadOnlySpan<float?> weights)
    {
        var count = 0;
        var total = 0f;
        foreach (var weight in weights)
        {
            count = count + (weight is null ? 0 : 1);
            total = total + (weight ?? 0);
        }

        for (var index = 0; index < sizes.Length; index++)
        {
            if (weights[index] is { } weight)
                sizes[index] += total > 0 ? extra * (weight / total) : extra / count;
        }
        return count > 0;
    }
}
