namespace Galley.Engine.Elements;

/// <summary>The properties that turn OpenType features on and off, and set variation axes.</summary>
internal static class FontVariantProperties
{
    public static readonly Longhand<ValueList<FontSetting>> Caps = Variant("font-variant-caps", CapsFeatures);

    private const string SmallCapsTag = "smcp";

    private static readonly Longhand<ValueList<FontSetting>>[] Variants =
    [
        Caps,
        Variant("font-variant-ligatures", LigatureFeatures),
        Variant("font-variant-numeric", NumericFeatures),
        Variant("font-variant-east-asian", EastAsianFeatures),
        Variant("font-variant-position", keyword => keyword switch { "sub" => "subs", "super" => "sups", _ => null }),
    ];

    /// <summary>From the weakest to the strongest.</summary>
    private static readonly Longhand<ValueList<FontSetting>>[] Features =
    [
        .. Variants,
        Variant("font-kerning", keyword => keyword switch { "auto" => "", "none" => "-kern", _ => null }),
        new("font-feature-settings", ReadSettings, rootValue: "normal"),
    ];

    private static readonly Longhand<ValueList<FontSetting>> Variations =
        new("font-variation-settings", ReadSettings, rootValue: "normal");

    /// <summary>Starts with <see cref="Caps"/>.</summary>
    public static Longhand[] Longhands => [.. Features, Variations];

    public static Property[] All => [.. Longhands, Shorthand.AnyOrder("font-variant", [.. Variants])];

    public static ComputedStyle Apply(ComputedStyle style, DeclaredValues values)
    {
        if (values.Get(Variations) is { } variations)
            style = style with { Text = style.Text with { Font = style.Text.Font with { Variations = variations } } };
        if (!Array.Exists(Features, values.Has))
            return style;
        var groups = new ValueList<FontSetting>[Features.Length];
        for (var index = 0; index < groups.Length; index++)
            groups[index] = values.Get(Features[index])
                ?? (style.State.FontFeatures is { Count: > 0 } old ? old[index] : default);

        // Small capitals are not left to the feature, since layout makes them for a font that lacks it.
        var features = groups[0].Where(setting => setting.Tag != SmallCapsTag).Concat(groups.Skip(1).SelectMany(group => group));
        var font = style.Text.Font with { Features = [.. features], IsSmallCaps = groups[0].Contains(new(SmallCapsTag)) };
        return style with { Text = style.Text with { Font = font }, State = style.State with { FontFeatures = new(groups) } };
    }

    /// <summary>A property whose keywords stand for feature tags; a minus before a tag turns it off.</summary>
    private static Longhand<ValueList<FontSetting>> Variant(string name, Func<string, string?> tagsOf) =>
        new(name, reader => ReadVariant(reader, tagsOf), rootValue: "normal");

    private static ValueList<FontSetting>? ReadVariant(ValueReader reader, Func<string, string?> tagsOf)
    {
        if (reader.Accept("normal"))
            return default(ValueList<FontSetting>);
        var start = reader.Position;
        List<FontSetting> settings = [];
        while (reader.Current is { Kind: CssTokenKind.Name } keyword && tagsOf(keyword.Text.ToLowerInvariant()) is { } tags)
        {
            reader.Next();
            foreach (var tag in tags.Split(' ', StringSplitOptions.RemoveEmptyEntries))
                settings.Add(tag[0] == '-' ? new(tag[1..], 0) : new(tag));
        }
        return reader.Position > start ? new ValueList<FontSetting>([.. settings]) : null;
    }

    private static ValueList<FontSetting>? ReadSettings(ValueReader reader) =>
        reader.Accept("normal") ? default(ValueList<FontSetting>) : reader.CommaList(ReadSetting);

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
