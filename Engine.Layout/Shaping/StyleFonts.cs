namespace Galley.Engine.Layout;

/// <summary>The sized fonts and the shaping plans of one text style.</summary>
internal sealed class StyleFonts
{
    private const float MaxSize = 1_000_000;
    private const float SmallCapsScale = 0.7f;

    // Letters that stand apart cannot also be joined.
    private static readonly FontSetting[] NoLigatures = [new("liga", 0), new("clig", 0), new("calt", 0)];
    private static readonly FontSetting[] SmallCaps = [new("smcp")];

    // What HarfBuzz does by itself from top to bottom, for a font that has no metrics to be shaped that way.
    private static readonly FontSetting[] Stacked = [new("vert"), new("kern", 0), .. NoLigatures];

    private readonly TextFont _font;
    private readonly float? _aspect;
    private readonly TextLanguage _language;
    private readonly bool _isSpaced;
    private readonly float _size;
    private volatile RunFont[] _runFonts = [];

    public StyleFonts(TextFont font, FontChooser chooser, TextLanguage language, bool isSpaced)
    {
        _font = font;
        _language = language;
        _isSpaced = isSpaced;

        // Chromium keeps sizes to a hundredth of a pixel.
        _size = font.Size > 0 ? MathF.Floor(Math.Min(font.Size, MaxSize) * 100) / 100 : 0;
        IsAllSmallCaps = font.IsSmallCaps && font.Features.Contains(new("c2sc"));
        Chooser = chooser;
        if (font.SizeAdjust is { } adjust)
            _aspect = adjust.Aspect ?? AspectOf(chooser.List.Primary, adjust.Metric);
        Primary = chooser.List.Primary.At(SizeOf(chooser.List.Primary), font.Variations);
        Faults = [.. chooser.List.Faults];
    }

    public FontChooser Chooser { get; }

    public SizedFont Primary { get; }

    /// <summary>The fonts that were skipped on the way.</summary>
    public Diagnostic[] Faults { get; }

    public bool IsSmallCaps => _font.IsSmallCaps;

    public bool IsMathItalic => _font.IsMathItalic;

    public bool IsForFormulas => _font.Families is [FamilyDefaults.Math];

    /// <summary>Whether, as in <c>all-small-caps</c>, small capitals that are made up shrink every character.</summary>
    public bool IsAllSmallCaps { get; }

    /// <summary>How to shape a run.</summary>
    public RunFont For(FontChoice choice, UnicodeScript script, bool isRightToLeft)
    {
        var known = _runFonts;
        foreach (var font in known)
        {
            if (font.Choice == choice && font.Plan.Settings.Script == script && font.Plan.Settings.IsRightToLeft == isRightToLeft)
                return font;
        }

        // A race can lose an entry, which is then made again.
        var made = Create(choice, script, isRightToLeft);
        _runFonts = [.. known, made];
        return made;
    }

    /// <summary>The size after <c>font-size-adjust</c> (CSS Fonts 5, 2.6).</summary>
    private float SizeOf(MatchedFont font) => _aspect is { } wanted && AspectOf(font, _font.SizeAdjust!.Metric) is > 0 and var own
        ? MathF.Floor(Math.Min(_size * wanted / own, MaxSize) * 100) / 100
        : _size;

    private float AspectOf(MatchedFont font, FontMetric metric)
    {
        const float Size = 1024;
        var units = font.At(Size, _font.Variations).MeasureUnits();
        return metric switch
        {
            FontMetric.ExHeight => units.Ex / Size,
            FontMetric.CapHeight => units.Cap / Size,
            FontMetric.ChWidth => units.Ch / Size,
            _ => units.Ic / Size,
        };
    }

    private RunFont Create(FontChoice choice, UnicodeScript script, bool isRightToLeft)
    {
        var size = SizeOf(choice.Font!);
        var font = choice.Font!.At(choice.IsShrunk ? MathF.Floor(size * SmallCapsScale + 0.5f) : size, _font.Variations);
        var isStacked = choice.IsUpright && !choice.Font.Face.HasVerticalMetrics;
        var hasSmallCaps = IsSmallCaps && choice.Font.Face.HasSmallCaps;
        var settings = new ShapingSettings(script, isRightToLeft, _language)
        {
            Features =
                [.. isStacked ? Stacked : _isSpaced ? NoLigatures : [], .. hasSmallCaps ? SmallCaps : [], .. _font.Features],
            HasOwnFeatures = _font.Features.Count > 0,
            Mapping = choice.Mapping,
            IsUpright = choice.IsUpright,
        };
        return new RunFont(choice, font, ShapingPlan.For(font.Instance, settings));
    }
}

/// <summary>What a grapheme is set in.</summary>
/// <param name="Font">Null for a character that line layout gives its room.</param>
/// <param name="IsShrunk">Whether it is drawn at the size of small capitals, for a font that has none.</param>
/// <param name="Mapping">Which other letter is drawn for it.</param>
internal readonly record struct FontChoice(MatchedFont? Font, bool IsShrunk, LetterMapping Mapping)
{
    public bool IsUpright { get; init; }

    public bool Equals(FontChoice other) =>
        ReferenceEquals(Font, other.Font) && IsShrunk == other.IsShrunk && Mapping == other.Mapping
            && IsUpright == other.IsUpright;

    public override int GetHashCode() => HashCode.Combine(Font, IsShrunk, Mapping, IsUpright);
}

/// <summary>The font and the plan that a choice comes to in one script and direction.</summary>
internal sealed record RunFont(FontChoice Choice, SizedFont Font, ShapingPlan Plan);
