namespace Galley.Engine.Elements;

/// <summary>CSS Multi-column Layout.</summary>
internal static class ColumnProperties
{
    private static readonly StylePart<ColumnStyle> Columns =
        StyleParts.Box.Part(box => box.Columns, (box, columns) => box with { Columns = columns });

    private static readonly Longhand Count = Columns.Value("column-count", Grammar.Optional("auto", Grammar.Count),
        columns => columns.Count, (columns, value) => columns with { Count = value });

    private static readonly Longhand Width = Columns.Value("column-width", Grammar.Optional("auto", Grammar.PixelSize),
        columns => columns.Width, (columns, value) => columns with { Width = value });

    private static readonly LineProperties Rule = new("column-rule", style => style.Box.Columns.Rule);

    public static Property[] All =>
    [
        Count, Width, .. Rule.All,
        new Shorthand("columns", [Count, Width], ReadColumns),
        Columns.Keyword("column-fill", "auto | balance balance-all",
            columns => columns.Balances, (columns, value) => columns with { Balances = value }),
        Columns.Keyword("column-span", "none | all",
            columns => columns.SpansAll, (columns, value) => columns with { SpansAll = value }),
    ];

    public static ComputedStyle Apply(ComputedStyle style, DeclaredValues values)
    {
        var box = style.Box;
        if (Rule.Compute(values) is { Width: > 0 } rule)
            box = box with { Columns = box.Columns with { Rule = rule } };

        // Between columns of text, a normal gap is 1em.
        if (box is { Columns.IsMultiColumn: true, Alignment.ColumnGap.IsAuto: true } && !box.Display.HasItems())
            box = box with { Alignment = box.Alignment with { ColumnGap = style.Text.Font.Size } };
        return ReferenceEquals(box, style.Box) ? style : style with { Box = box };
    }

    /// <summary>An <c>auto</c> goes to whichever of the two is not otherwise given.</summary>
    private static object?[]? ReadColumns(ValueReader reader)
    {
        object? count = null, width = null;
        for (var given = 0; given < 2 && !reader.IsAtEnd; given++)
        {
            if (!reader.Accept("auto") && !Fill(ref count, Count) && !Fill(ref width, Width))
                return null;
        }

        return [count, width];

        bool Fill(ref object? value, Longhand part) => value is null && (value = part.ReadOne(reader)) is not null;
    }
}
