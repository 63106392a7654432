using System.Runtime.CompilerServices;
using System.Text;
using HarfBuzzSharp;
using Buffer = HarfBuzzSharp.Buffer;

namespace Galley.Engine.Layout;

/// <summary>All that decides how a font shapes a text.</summary>
internal sealed record ShapingSettings(UnicodeScript Script, bool IsRightToLeft, TextLanguage Language)
{
    public ValueList<FontSetting> Features { get; init; }

    /// <summary>Whether the text itself named some of the features.</summary>
    public bool HasOwnFeatures { get; init; }

    public LetterMapping Mapping { get; init; }

    /// <summary>Whether the glyphs stand upright in a vertical line.</summary>
    public bool IsUpright { get; init; }
}

/// <summary>Which other letters are drawn in place of the text's own.</summary>
internal enum LetterMapping : byte
{
    None,
    UpperCase,
    MathItalic,

    /// <summary>Plain letters, for mathematical ones that no font has.</summary>
    MathPlain,
}

/// <summary>One way of shaping with a font. It works in font units, so it serves every size.</summary>
internal sealed class ShapingPlan
{
    private static readonly ConditionalWeakTable<FontInstance, BoundedCache<ShapingSettings, ShapingPlan>> Known = [];
    private static long _lastId;

    public ShapingPlan(FontInstance instance, ShapingSettings settings)
    {
        Instance = instance;
        Settings = settings;
        (Face, Font) = settings.HasOwnFeatures ? instance.SpareFont() : (instance.Face.ShapingFace, instance.Font);
        Features = [.. settings.Features.Select(feature => new Feature(Tag.Parse(feature.Tag), (uint)feature.Value))];
        Direction = settings.IsUpright && instance.Face.HasVerticalMetrics ? Direction.TopToBottom
            : settings.IsRightToLeft ? Direction.RightToLeft
            : Direction.LeftToRight;
        IsCursive = !settings.IsUpright && CursiveScripts.Contains(settings.Script);
        SpaceGlyph = Font.TryGetNominalGlyph(' ', out var space) ? space : uint.MaxValue;
        Punctuation = PunctuationTrimmer.For(this);
    }

    /// <summary>Names the plan in the word cache without keeping its font alive.</summary>
    public long Id { get; } = Interlocked.Increment(ref _lastId);

    public FontInstance Instance { get; }

    public ShapingSettings Settings { get; }

    public Face Face { get; }

    public Font Font { get; }

    public Feature[] Features { get; }

    public Direction Direction { get; }

    /// <summary>Whether letters join their neighbours, even those in another font.</summary>
    public bool IsCursive { get; }

    public uint SpaceGlyph { get; }

    /// <summary>Null unless the font has full-width punctuation to trim.</summary>
    public PunctuationTrimmer? Punctuation { get; }

    /// <summary>Which caches may stand in for it.</summary>
    public LookupSurvey Survey => field ??= new LookupSurvey(this);

    public static ShapingPlan For(FontInstance instance, ShapingSettings settings) =>
        Known.GetValue(instance, static _ => new(128))
        .GetOrAdd(settings, static (settings, instance) => new ShapingPlan(instance, settings), instance);

    /// <summary>Shapes part of a text, with the rest as context. Clusters are positions in the text.</summary>
    public Buffer Shape(ReadOnlySpan<char> text, int start, int length)
    {
        var buffer = ShapingBuffer.Take();
        if (Settings.Mapping == LetterMapping.None)
            buffer.AddUtf16(text, start, length);
        else
            AddMapped(buffer, text, start, start + length);
        buffer.Script = (uint)Settings.Script;
        buffer.Direction = Direction;
        buffer.Language = Settings.Language.Shaping;
        Font.Shape(buffer, Features);
        return buffer;
    }

    private void AddMapped(Buffer buffer, ReadOnlySpan<char> text, int start, int end)
    {
        var isTurkic = Settings.Language.Tag.Split('-')[0] is "tr" or "az";
        buffer.ContentType = ContentType.Unicode;
        for (var position = start; position < end;)
        {
            Rune.DecodeFromUtf16(text[position..end], out var letter, out var length);
            var mapped = letter.Value switch
            {
                _ when Settings.Mapping == LetterMapping.MathItalic => MathAlphabets.Apply(MathVariant.Italic, text[position]),
                _ when Settings.Mapping == LetterMapping.MathPlain => MathAlphabets.Plain(letter.Value) ?? letter.Value,
                'ß' or 'ſ' => 'S',
                'ı' => 'I',
                'i' when isTurkic => 'İ',
                _ => Rune.ToUpperInvariant(letter).Value,
            };
            buffer.Add(mapped, position);
            if (letter.Value == 'ß')
                buffer.Add(mapped, position);
            position += length;
        }
    }
}

/// <summary>The scripts whose letters join.</summary>
internal static class CursiveScripts
{
    private static readonly string[] Tags =
        ["Arab", "Syrc", "Mong", "Nkoo", "Mand", "Phag", "Rohg", "Adlm", "Mani", "Phlp", "Sogd", "Chrs", "Ougr"];

    public static bool Contains(UnicodeScript script) => Tags.Contains(((Tag)(uint)script).ToString());
}
