using System.Globalization;
using System.Text;
using System.Xml;
using System.Xml.Linq;
using SkiaSharp;

namespace Galley.Engine.Elements;

/// <summary>Reads the <c>filter</c> element that a box names with <c>url()</c>.</summary>
internal static class SvgFilterReader
{
    private const int MostPrimitives = 64;
    private const int MostSteps = 256;
    private const int MostDepth = 128;
    private const float LargestNumber = 100_000;
    private const string ColorSpace = "color-interpolation-filters";

    /// <exception cref="GalleyException">It cannot be used. The message is the end of a sentence about it.</exception>
    public static SvgFilter Read(byte[] file, string id)
    {
        var element = Parse(file).Descendants().FirstOrDefault(part => part.Name.LocalName == "filter" && Text(part, "id") == id)
            ?? throw new GalleyException("it is missing");
        if (Text(element, "primitiveUnits") == "objectBoundingBox")
            throw new GalleyException("primitiveUnits=objectBoundingBox is not supported");

        List<FilterPrimitive> primitives = [];
        Dictionary<string, int> results = new()
        {
            ["SourceGraphic"] = FilterPrimitive.SourceGraphic,
            ["SourceAlpha"] = FilterPrimitive.SourceAlpha,
        };
        foreach (var part in element.Elements().Where(part => part.Name.LocalName is ['f', 'e', ..]))
        {
            if (primitives.Count == MostPrimitives)
                throw new GalleyException($"it has more than {MostPrimitives} primitives");
            primitives.Add(ReadPrimitive(part) with
            {
                Inputs = [.. InputsOf(part).Select(name => results.GetValueOrDefault(name ?? "", primitives.Count - 1))],
                Region = ReadRegion(part, isOfBox: false, Length.Auto, Length.Auto),
                IsLinear = Inherited(part, ColorSpace)?.ToLowerInvariant() is not ("srgb" or "auto"),
            });
            if (Text(part, "result") is { Length: > 0 } result)
                results[result] = primitives.Count - 1;
        }

        var region = ReadRegion(
            element, Text(element, "filterUnits") != "userSpaceOnUse", Length.FromPercent(-10), Length.FromPercent(120));
        var filter = new SvgFilter(UrlOf(element), region, [.. primitives]);
        return filter.Steps <= MostSteps ? filter : throw new GalleyException($"it takes more than {MostSteps} steps");
    }

    private static XDocument Parse(byte[] file)
    {
        var settings = new XmlReaderSettings { DtdProcessing = DtdProcessing.Ignore };
        try
        {
            using var scan = XmlReader.Create(new MemoryStream(file), settings);
            while (scan.Read())
            {
                if (scan.Depth > MostDepth)
                    throw new GalleyException($"its elements nest more than {MostDepth} deep");
            }

            using var reader = XmlReader.Create(new MemoryStream(file), settings);
            return XDocument.Load(reader);
        }
        catch (XmlException fault)
        {
            throw new GalleyException($"its XML is not valid: {fault.Message}", fault);
        }
    }

    /// <summary>A file with only this filter in it, and what that inherits.</summary>
    private static string UrlOf(XElement element)
    {
        var copy = new XElement(element);
        copy.SetAttributeValue("id", "f");
        foreach (var name in (ReadOnlySpan<string>)[ColorSpace, "color"])
            copy.SetAttributeValue(name, Inherited(element, name));
        var file = new XElement(element.Name.Namespace + "svg", copy).ToString(SaveOptions.DisableFormatting);
        return WrittenUrls.Embed(Encoding.UTF8.GetBytes(file), "image/svg+xml") + "#f";
    }

    private static IEnumerable<string?> InputsOf(XElement part) => part.Name.LocalName switch
    {
        "feFlood" => [],
        "feBlend" or "feComposite" => [Text(part, "in"), Text(part, "in2")],
        "feMerge" => part.Elements().Where(node => node.Name.LocalName == "feMergeNode").Select(node => Text(node, "in")),
        _ => [Text(part, "in")],
    };

    private static FilterPrimitive ReadPrimitive(XElement part) => part.Name.LocalName switch
    {
        "feGaussianBlur" => new BlurPrimitive(Radii(part, "stdDeviation", 0)),
        "feOffset" => new OffsetPrimitive(new(Number(part, "dx", 0), Number(part, "dy", 0))),
        "feDropShadow" =>
            new ShadowPrimitive(new(Number(part, "dx", 2), Number(part, "dy", 2)), Radii(part, "stdDeviation", 2), Flood(part)),
        "feFlood" => new FloodPrimitive(Flood(part)),
        "feMorphology" => new MorphologyPrimitive(Radii(part, "radius", 0), Text(part, "operator") == "dilate"),
        "feMerge" => new MergePrimitive(),
        "feColorMatrix" => ReadMatrix(part),
        "feComponentTransfer" => new TransferPrimitive(
            [.. "ARGB".Select(channel =>
                ReadTable(part.Elements().LastOrDefault(node => node.Name.LocalName == $"feFunc{channel}")))]),
        "feBlend" => new BlendPrimitive(
            Enum.TryParse<SKBlendMode>(Text(part, "mode")?.Replace("-", "", StringComparison.Ordinal), true, out var mode)
            && mode is >= SKBlendMode.Screen and <= SKBlendMode.Luminosity ? mode : SKBlendMode.SrcOver),
        "feComposite" when Text(part, "operator") == "arithmetic" =>
            new ArithmeticPrimitive(Number(part, "k1", 0), Number(part, "k2", 0), Number(part, "k3", 0), Number(part, "k4", 0)),
        "feComposite" => new BlendPrimitive(Text(part, "operator") switch
        {
            "in" => SKBlendMode.SrcIn,
            "out" => SKBlendMode.SrcOut,
            "atop" => SKBlendMode.SrcATop,
            "xor" => SKBlendMode.Xor,
            "lighter" => SKBlendMode.Plus,
            _ => SKBlendMode.SrcOver,
        }),
        var name => throw new GalleyException($"{name} is not supported on a box"),
    };

    private static FilterPrimitive ReadMatrix(XElement part) => Text(part, "type") switch
    {
        "saturate" => new ColorPrimitive(new(ColorFilterKind.Saturate, Number(part, "values", 1))),
        "hueRotate" => new ColorPrimitive(new(ColorFilterKind.HueRotate, Number(part, "values", 0))),
        "luminanceToAlpha" => new MatrixPrimitive([.. new float[15], 0.2125f, 0.7154f, 0.0721f, 0, 0]),
        _ => Numbers(part, "values") is { Length: 20 } values ? new MatrixPrimitive([.. values]) : new OffsetPrimitive(default),
    };

    private static ValueList<byte> ReadTable(XElement? function)
    {
        var transfer = function is null ? level => level : ReadTransfer(function);
        return [.. Enumerable.Range(0, 256).Select(level => byte.CreateSaturating(MathF.Round(transfer(level / 255f) * 255)))];
    }

    private static Func<float, float> ReadTransfer(XElement function)
    {
        var table = Numbers(function, "tableValues");
        var last = table.Length - 1;
        return Text(function, "type") switch
        {
            "table" when last >= 0 => level =>
                float.Lerp(table[(int)(level * last)], table[Math.Min(last, (int)(level * last) + 1)], level * last % 1),
            "discrete" when last >= 0 => level => table[Math.Min(last, (int)(level * table.Length))],
            "linear" => Power(Number(function, "slope", 1), 1, Number(function, "intercept", 0)),
            "gamma" => Power(Number(function, "amplitude", 1), Number(function, "exponent", 1), Number(function, "offset", 0)),
            _ => level => level,
        };

        static Func<float, float> Power(float factor, float exponent, float offset) =>
            level => (factor * MathF.Pow(level, exponent)) + offset;
    }

    private static FilterRegion ReadRegion(XElement element, bool isOfBox, Length start, Length size)
    {
        return new(Read("x") ?? start, Read("y") ?? start, Read("width") ?? size, Read("height") ?? size);

        Length? Read(string name) =>
            Text(element, name) is not { } text || Number(text.AsSpan().TrimEnd("%px")) is not { } number ? null
            : text.EndsWith('%') ? Length.FromPercent(number)
            : isOfBox ? Length.FromPercent(number * 100)
            : Length.FromPixels(number);
    }

    private static SKColor Flood(XElement part)
    {
        var css = Property(part, "flood-color");
        css = "currentcolor".Equals(css, StringComparison.OrdinalIgnoreCase) ? Inherited(part, "color") : css;
        var color = ReaderOf(css).ReadColor() ?? SKColors.Black;
        var opacity = Math.Clamp(ReaderOf(Property(part, "flood-opacity")).ReadNumberOrPercentage(1) ?? 1, 0, 1);
        return color.WithAlpha((byte)MathF.Round(color.Alpha * opacity));

        static ValueReader ReaderOf(string? css) => new(CssTokenizer.Tokenize(css ?? ""), new());
    }

    private static string? Text(XElement element, string name) => element.Attribute(name)?.Value.Trim();

    private static string? Property(XElement element, string name) =>
        Text(element, "style")?.Split(';').Select(declaration => declaration.Split(':', 2, StringSplitOptions.TrimEntries))
            .LastOrDefault(parts => parts.Length == 2 && parts[0] == name)?[1] ?? Text(element, name);

    private static string? Inherited(XElement element, string name) =>
        element.AncestorsAndSelf().Select(outer => Property(outer, name))
            .FirstOrDefault(value => value is not (null or "inherit"));

    private static SKPoint Radii(XElement part, string name, float initial) => Numbers(part, name) switch
    {
        [] => new(initial, initial),
        [>= 0 and var both] => new(both, both),
        [>= 0 and var x, >= 0 and var y] => new(x, y),
        _ => default,
    };

    private static float Number(XElement part, string name, float initial) => Number(Text(part, name)) ?? initial;

    private static float[] Numbers(XElement part, string name) =>
        [.. (Text(part, name) ?? "").Split([' ', ',', '\t', '\n', '\r']).Select(text => Number(text)).OfType<float>()];

    private static float? Number(ReadOnlySpan<char> text) =>
        float.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out var number) && !float.IsNaN(number)
            ? Math.Clamp(number, -LargestNumber, LargestNumber)
            : null;
}
