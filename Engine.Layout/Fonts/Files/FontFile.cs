using HarfBuzzSharp;
using SkiaSharp;

namespace Galley.Engine.Layout;

/// <summary>The bytes of a font or a collection of fonts, in unmanaged memory that HarfBuzz and Skia share.</summary>
/// <remarks>A damaged file throws <see cref="InvalidDataException"/>, whose message finishes <see cref="Skipped"/>.</remarks>
internal sealed class FontFile
{
    private const int MaxFaces = 256;

    private FontFile(SKData data, bool isCopy)
    {
        Data = data;
        var length = checked((int)data.Size);

        // The collector cannot see a copy's size, and would be in no hurry to free the fonts of old documents.
        if (isCopy)
            GC.AddMemoryPressure(length);
        Blob = new CollectedBlob(data.Data, length, () =>
        {
            data.Dispose();
            if (isCopy)
                GC.RemoveMemoryPressure(length);
        });
    }

    /// <summary>The bytes as TTF, OTF or TTC. Keep this object alive while reading them.</summary>
    public SKData Data { get; }

    public Blob Blob { get; }

    /// <summary>Maps a file, so that only the parts in use are ever read.</summary>
    public static FontFile Open(string path)
    {
        if (SKData.Create(path) is not { } mapped)
            return Copy(File.ReadAllBytes(path));
        if (mapped.Size > int.MaxValue)
            throw new InvalidDataException("it is too large");
        if (!Woff.IsWoff(mapped.AsSpan()) && !Woff2.IsWoff2(mapped.AsSpan()))
            return Share(mapped);
        using (mapped)
            return Copy(mapped.AsSpan());
    }

    /// <summary>Copies a font, and unpacks a web font if it stays within the limit on the size of a resource.</summary>
    public static FontFile Copy(ReadOnlySpan<byte> bytes, Limits? limits = null)
    {
        var maxSize = (limits ?? Limits.Default).MaxInputSize;
        var font = Woff.IsWoff(bytes) ? Woff.Unpack(bytes, maxSize) : Woff2.IsWoff2(bytes) ? Woff2.Unpack(bytes, maxSize) : bytes;
        return font.IsEmpty ? throw new InvalidDataException("it is empty") : new FontFile(SKData.CreateCopy(font), isCopy: true);
    }

    public static FontFile Share(SKData data) => new(data, isCopy: false);

    public static Diagnostic Skipped(string name, string cause) =>
        new(DiagnosticKind.Font, $"The font '{name}' was skipped: {cause.TrimEnd('.')}.");

    public FontFace[] ReadFaces()
    {
        var faces = new FontFace[Math.Clamp(Blob.FaceCount, 1, MaxFaces)];
        for (var index = 0; index < faces.Length; index++)
            faces[index] = new FontFace(this, index);
        return faces;
    }
}
