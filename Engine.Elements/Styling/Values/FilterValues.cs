using static Galley.Engine.Elements.CssValues;

namespace Galley.Engine.Elements;

/// <summary>Reads and writes the functions of <c>filter</c> and <c>backdrop-filter</c>.</summary>
internal static class FilterValues
{
    /// <summary>Skia works through a chain of filters by recursion, so a longer one is cut short.</summary>
    private const int MostFunctions = 64;

    /// <summary>In the order of <see cref="ColorFilterKind"/>.</summary>
    private static readonly string[] ColorFilterNames =
        ["brightness", "contrast", "grayscale", "hue-rotate", "invert", "opacity", "saturate", "sepia"];

    public static Grammar<ValueList<FilterFunction>> Filters { get; } =
        Grammar.Of(ReadList, filters => string.Join(' ', filters.Select(Write))).Or("none", default);

    private static ValueList<FilterFunction>? ReadList(ValueReader reader)
    {
        List<FilterFunction> filters = [];
        do
        {
            if (reader.Read(CssTokenKind.Url) is { } url)
                AddReference(filters, url, reader.Context);
            else if (ReadFunction(reader) is { } filter)
                filters.Add(filter);
            else
                return null;
        }
        while (!reader.IsAtEnd);

        if (filters.Count > MostFunctions)
            reader.Context.Report(StyleFaults.Unsupported($"filter with more than {MostFunctions} functions"));
        return new ValueList<FilterFunction>([.. filters.Take(MostFunctions)]);
    }

    /// <summary>A filter may take its source many times over, so the work of a chain of them multiplies.</summary>
    private static void AddReference(List<FilterFunction> filters, string url, ValueContext context)
    {
        const int MostSteps = 4096;
        if (filters.Count > MostFunctions || context.LoadSvgFilter(url) is not { } filter)
            return;
        if (filters.Aggregate((long)filter.Steps, (steps, earlier) => steps * earlier.Steps) <= MostSteps)
            filters.Add(filter);
        else
            context.Report(StyleFaults.Unsupported($"filter: url() in a chain of more than {MostSteps} steps"));
    }

    private static FilterFunction? ReadFunction(ValueReader reader)
    {
        if (reader.Current is not { Kind: CssTokenKind.Function, Text: var name })
            return null;
        var arguments = reader.Enter();
        FilterFunction? filter = name switch
        {
            "blur" => new BlurFilter(arguments.ReadPixelSize() ?? 0),

            // Here the third length is the standard deviation itself, and not twice that as in a shadow property.
            "drop-shadow" => arguments.ReadShadows(ofBox: false) is [var shadow]
                ? new DropShadowFilter(new(shadow.OffsetX, shadow.OffsetY), shadow.Blur, shadow.Color)
                : null,
            _ => Array.IndexOf(ColorFilterNames, name) is >= 0 and var kind
                ? ReadColorFilter((ColorFilterKind)kind, arguments)
                : null,
        };
        return arguments.IsAtEnd ? filter : null;
    }

    private static ColorFilter? ReadColorFilter(ColorFilterKind kind, ValueReader arguments)
    {
        if (kind == ColorFilterKind.HueRotate)
            return new(kind, arguments.ReadAngle() ?? 0);
        var isUnbounded = kind is ColorFilterKind.Brightness or ColorFilterKind.Contrast or ColorFilterKind.Saturate;
        return arguments.Current.Number < 0
            ? null
            : new(kind, Math.Clamp(arguments.ReadNumberOrPercentage(1) ?? 1, 0, isUnbounded ? float.MaxValue : 1));
    }

    private static string Write(FilterFunction filter) => filter switch
    {
        SvgFilter svg => $"url({CssText.Quote(svg.Url)})",
        BlurFilter blur => $"blur({Pixels(blur.Sigma)})",
        DropShadowFilter shadow => $"drop-shadow({Shadows([new(shadow.Offset.X, shadow.Offset.Y, shadow.Sigma, shadow.Color)])})",
        ColorFilter { Kind: ColorFilterKind.HueRotate } hue => $"hue-rotate({Number(hue.Amount)}deg)",
        ColorFilter color => $"{ColorFilterNames[(int)color.Kind]}({Number(color.Amount)})",
        _ => "",
    };
}
