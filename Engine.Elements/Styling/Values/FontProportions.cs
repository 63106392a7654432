namespace Galley.Engine.Elements;

/// <summary>What <c>ex</c>, <c>ch</c> and <c>cap</c> are in ems. The cascade sees no fonts, so it goes by their names.</summary>
internal sealed record FontProportions(float XHeight, float DigitWidth, float CapHeight)
{
    private const float Em = 2048;

    private static readonly FontProportions Times = new(940 / Em, 1024 / Em, 1341 / Em);
    private static readonly FontProportions Arial = new(1082 / Em, 1139 / Em, 1409 / Em);
    private static readonly FontProportions Courier = new(1082 / Em, 1229 / Em, 1349 / Em);

    public static FontProportions Of(TextFont font) =>
        font.Families.Select(OfFamily).FirstOrDefault(known => known is not null) ?? Times;

    private static FontProportions? OfFamily(string family) => family.ToLowerInvariant() switch
    {
        "serif" or "times" or "times new roman" or "liberation serif" => Times,
        "sans-serif" or "system-ui" or "arial" or "helvetica" or "liberation sans" => Arial,
        "monospace" or "courier" or "courier new" or "liberation mono" => Courier,
        _ => null,
    };
}
