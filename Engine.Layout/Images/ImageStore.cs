using System.Runtime.CompilerServices;

namespace Galley.Engine.Layout;

/// <summary>
/// The pictures of one layouter: measured from their headers, decoded when first painted. Safe for many threads.
/// </summary>
internal sealed class ImageStore(LayoutOptions options)
{
    /// <summary>Later versions of the text share the store, so a picture is kept only as long as some text has it.</summary>
    private ConditionalWeakTable<ImageSource, Lazy<Picture?>>? _pictures;

    public PixelCache Pixels => LazyInitializer.EnsureInitialized(ref field, () => new());

    public NaturalSize Measure(ImageSource source) => Find(source)?.Size ?? default;

    /// <summary>Null while the picture is pending, and if it is damaged or too large, which is reported once.</summary>
    public Picture? Find(ImageSource source) => source.Content is null
        ? null
        : LazyInitializer.EnsureInitialized(ref _pictures, () => []).GetOrAdd(source, Defer, this).Value;

    private static Lazy<Picture?> Defer(ImageSource source, ImageStore store) => new(() => store.Open(source));

    private Picture? Open(ImageSource source) => source.Content?.Vector is { } vector
        ? new VectorPicture(vector, source.Data)
        : RasterPicture.Open(
            source.Content!, options.Limits, Pixels, fault => Report($"The image {Urls.Describe(source.Url)} {fault}"));

    private void Report(string message) => options.Diagnostics?.Invoke(new(DiagnosticKind.Image, message));
}
