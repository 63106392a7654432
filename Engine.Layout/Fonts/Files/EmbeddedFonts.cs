using SkiaSharp;

namespace Galley.Engine.Layout;

/// <summary>Liberation Sans, built in so that text is drawn on a machine without fonts.</summary>
internal static class EmbeddedFonts
{
    private static FontFace[]? _family;

    public static FontFace[] Family => LazyInitializer.EnsureInitialized(
        ref _family, () => [Load("Regular"), Load("Bold"), Load("Italic"), Load("BoldItalic")]);

    // A resource is mapped with its assembly and stays in place, so it needs no copy.
    private static unsafe FontFace Load(string style)
    {
        var assembly = typeof(EmbeddedFonts).Assembly;
        using var stream = (UnmanagedMemoryStream)assembly.GetManifestResourceStream($"LiberationSans-{style}.ttf")!;
        return new FontFace(FontFile.Share(SKData.Create((nint)stream.PositionPointer, (int)stream.Length)), 0);
    }
}
