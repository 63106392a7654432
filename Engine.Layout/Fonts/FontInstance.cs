using HarfBuzzSharp;
using SkiaSharp;

namespace Galley.Engine.Layout;

/// <summary>A face with its axes set, alike in HarfBuzz and in Skia. It serves every size.</summary>
internal sealed class FontInstance
{
    private const int PlansPerSpareFace = 32;

    private readonly BoundedCache<SizeKey, SizedFont> _sizes = new(256);

    private Face? _spareFace;
    private int _sparePlans;

    public FontInstance(FontFace face, ValueList<float> coordinates)
    {
        Face = face;
        Coordinates = coordinates;
        Font = CreateFont(face.ShapingFace);
    }

    public FontFace Face { get; }

    /// <summary>A value for each of the face's axes.</summary>
    public ValueList<float> Coordinates { get; }

    public Font Font { get; }

    public SKTypeface Typeface => field ??= CreateTypeface();

    public SizedFont At(float size, bool isSyntheticBold, bool isSyntheticItalic) => _sizes.GetOrAdd(
        new SizeKey(size, isSyntheticBold, isSyntheticItalic),
        static (key, instance) => new(instance, key.Size) { IsSyntheticBold = key.Bold, IsSyntheticItalic = key.Italic },
        this);

    /// <summary>
    /// A font for features that a document names. A HarfBuzz face keeps data on every set of features that it meets, and
    /// documents can make up any number, so these go to a face that is replaced now and then.
    /// </summary>
    public (Face Face, Font Font) SpareFont()
    {
        var face = _spareFace;
        if (face is null || Interlocked.Increment(ref _sparePlans) % PlansPerSpareFace == 0)
            _spareFace = face = new CollectedFace(Face.File.Blob, Face.Index);
        return (face, CreateFont(face));
    }

    /// <summary>An advance as it is drawn: a bitmap's is a whole number of its own pixels.</summary>
    public float Drawn(int advance) => Face.StrikeSize == 0
        ? advance
        : MathF.Round((float)advance * Face.StrikeSize / Face.UnitsPerEm) * Face.UnitsPerEm / Face.StrikeSize;

    private CollectedFont CreateFont(Face face)
    {
        var font = new CollectedFont(face);
        if (Coordinates.Count > 0)
            font.SetVariationCoordsDesign(Coordinates.AsSpan());
        return font;
    }

    private SKTypeface CreateTypeface()
    {
        var typeface = Face.Typeface ?? SKTypeface.Empty;
        var position = new SKFontVariationPositionCoordinate[Coordinates.Count];
        for (var i = 0; i < position.Length; i++)
            position[i] = new() { Axis = (uint)Face.Axes[i].Tag, Value = Coordinates[i] };
        return position.Length == 0 ? typeface : typeface.Clone(position) ?? typeface;
    }

    private sealed record SizeKey(float Size, bool Bold, bool Italic);
}
