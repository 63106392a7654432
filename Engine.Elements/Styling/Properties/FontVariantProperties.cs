namespace Galley.Engine.Elements;

/// <summary>The properties that turn OpenType features on and off, and set variation axes.</summary>
internal static class FontVariantProperties
{
    public static readonly Longhand<FontFeatures> Caps = Variant("font-variant-caps", 0, CapsFeatures);

    private const string SmallCapsTag = "smcp";

    private static readonly Grammar<ValueList<FontSetting>> Settings = Grammar.List(
        "normal", Grammar.Of(ReadSetting, setting => $"{CssText.Quote(setting.Tag)} {CssValues.Number(setting.Value)}"));

    private static readonly Longhand<FontFeatures>[] Variants =
    [
        Caps,
        Variant("font-variant-ligatures", 1, LigatureFeatures),
        Variant("font-variant-numeric", 2, NumericFeatures),
        Variant("font-variant-east-asian", 3, EastAsianFeatures),
        Variant("font-variant-position", 4, keyword => keyword switch { "sub" => "subs", "super" => "sups", _ => null }),
    ];

    /// <summary>From the weakest to the strongest.</summary>
    private static readonly Longhand<FontFeatures>[] Features =
    [
        .. Variants,
        Variant("font-kerning", 5, keyword => keyword switch { "auto" => "", "none" => "-kern", _ => null }),
        StyleParts.Text.Inherited.Combined(
            "font-feature-settings",
            Grammar.Of<FontFeatures>(
                reader => Settings.Read(reader) is { } settings ? new(null, settings) : null,
                features => Settings.Write(features.Settings)),
            style => style.State.FontFeatures is [.., var last] ? last : new(null, style.Text.Font.Features)),
    ];

    private static readonly Longhand Variations = StyleParts.Text.Inherited.Value("font-variation-settings", Settings,
        text => text.Font.Variations, (text, value) => text with { Font = text.Font with { Variations = value } });

    private static readonly Grammar<FontMetric> Metrics =
        Grammar.Keywords<FontMetric>("ex-height | cap-height | ch-width | ic-width | ic-height");

    private static readonly Longhand SizeAdjust = StyleParts.Text.Inherited.Value(
        "font-size-adjust",
        Grammar.OfRecord<FontSizeAdjust?>(ReadSizeAdjust, adjust => Write(adjust!)).Or("none", null),
        text => text.Font.SizeAdjust,
        (text, value) => text with { Font = text.Font with { SizeAdjust = value } });

    /// <summary>Starts with <see cref="Caps"/>.</summary>
    public static Longhand[] Longhands => [.. Features, Variations, SizeAdjust];

    public static Property[] All => [.. Longhands, Shorthand.AnyOrder("font-variant", [.. Variants])];

    public static ComputedStyle Apply(ComputedStyle style, DeclaredValues values)
    {
        if (!Array.Exists(Features, values.Has))
            return style;

        var groups = new FontFeatures[Features.Length];
        for (var index = 0; index < groups.Length; index++)
            groups[index] = values.Get(Features[index], style.State.FontFeatures is { Count: > 0 } old ? old[index] : default);

        // Small capitals are not left to the feature, since layout makes them for a font that lacks it.
        var caps = groups[0].Settings;
        var features =
            caps.Where(setting => setting.Tag != SmallCapsTag).Concat(groups.Skip(1).SelectMany(group => group.Settings));
        var font = style.Text.Font with { Features = [.. features], IsSmallCaps = caps.Contains(new(SmallCapsTag)) };
        return style with { Text = style.Text with { Font = font }, State = style.State with { FontFeatures = new(groups) } };
    }

    /// <summary>A property whose keywords stand for feature tags; a minus before a tag turns it off.</summary>
    private static Longhand<FontFeatures> Variant(string name, int index, Func<string, string?> tagsOf) =>
        StyleParts.Text.Inherited.Combined(
            name,
            Grammar.Of(reader => ReadVariant(reader, tagsOf), features => features.Keywords ?? "normal"),
            style => style.State.FontFeatures is { Count: > 0 } groups ? groups[index]
                : index == 0 && style.Text.Font.IsSmallCaps ? new("small-caps", [new(SmallCapsTag)])
                : default);

    private static FontFeatures? ReadVariant(ValueReader reader, Func<string, string?> tagsOf)
    {
        if (reader.Accept("normal"))
            return default(FontFeatures);

        string? keywords = null;
        List<FontSetting> settings = [];
        while (reader.Current is { Kind: CssTokenKind.Name } keyword && tagsOf(keyword.Text.ToLowerInvariant()) is { } tags)
        {
            keywords = CssValues.Words(keywords, reader.Keyword());
            foreach (var tag in tags.Split(' ', StringSplitOptions.RemoveEmptyEntries))
                settings.Add(tag[0] == '-' ? new(tag[1..], 0) : new(tag));
        }
        return keywords is null ? null : new(keywords, [.. settings]);
    }

    private static FontSizeAdjust? ReadSizeAdjust(ValueReader reader)
    {
        var metric = Metrics.Read(reader) ?? FontMetric.ExHeight;
        return reader.Accept("from-font") ? new(metric, null) : reader.ReadFactor() is { } aspect ? new(metric, aspect) : null;
    }

    private static string Write(FontSizeAdjust adjust) =>
        $"{Metrics.Write(adjust.Metric)} {(adjust.Aspect is { } aspect ? CssValues.Number(aspect) : "from-font")}";

    private static FontSetting? ReadSetting(ValueReader reader) =>
        reader.Read(CssTokenKind.String) is { Length: 4 } tag && tag.All(char.IsAscii)
            ? new(tag, reader.ReadNumber() ?? (reader.Choose("off", "on") == false ? 0 : 1))
            : null;

    private static string? CapsFeatures(string keyword) => keyword switch
    {
        "small-caps" or "petite-caps" => SmallCapsTag,
        "all-small-caps" or "all-petite-caps" => $"{SmallCapsTag} c2sc",
        "unicase" => "unic",
        "titling-caps" => "titl",
        _ => null,
    };

    private static string? LigatureFeatures(string keyword) => keyword switch
    {
        "none" => "-liga -clig -calt",
        "common-ligatures" or "contextual" or "no-discretionary-ligatures" or "no-historical-ligatures" => "",
        "no-common-ligatures" => "-liga -clig",
        "no-contextual" => "-calt",
        "discretionary-ligatures" => "dlig",
        "historical-ligatures" => "hlig",
        _ => null,
    };

    private static string? NumericFeatures(string keyword) => keyword switch
    {
        "lining-nums" => "lnum",
        "oldstyle-nums" => "onum",
        "proportional-nums" => "pnum",
        "tabular-nums" => "tnum",
        "diagonal-fractions" => "frac",
        "stacked-fractions" => "afrc",
        "ordinal" => "ordn",
        "slashed-zero" => "zero",
        _ => null,
    };

    private static string? EastAsianFeatures(string keyword) => keyword switch
    {
        "jis78" or "jis83" or "jis90" or "jis04" => $"jp{keyword[^2..]}",
        "simplified" => "smpl",
        "traditional" => "trad",
        "full-width" => "fwid",
        "proportional-width" => "pwid",
        "ruby" => "ruby",
        _ => null,
    };
}

/// <summary>The OpenType features that one property sets, and the keywords that asked for them.</summary>
internal readonly record struct FontFeatures(string? Keywords, ValueList<FontSetting> Settings);
