namespace Galley.Engine;

/// <summary>Reads a picture format that Skia lacks, such as SVG. One decoder may be used by many threads at once.</summary>
public interface IImageDecoder
{
    /// <summary>Whether the bytes look like this decoder's format.</summary>
    bool CanDecode(ReadOnlySpan<byte> data);

    /// <summary>Reads a picture.</summary>
    /// <param name="data">The bytes of its file.</param>
    /// <param name="context">The only way to what the picture refers to, and the limits that hold for it.</param>
    /// <exception cref="GalleyException">The picture is damaged. The message is reported and the document goes on.</exception>
    IVectorImage Decode(ReadOnlyMemory<byte> data, ImageDecoderContext context);
}
