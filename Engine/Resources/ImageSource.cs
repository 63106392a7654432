namespace Galley.Engine;

/// <summary>The encoded bytes of a picture, which may still be on their way. Layout decodes them.</summary>
public sealed class ImageSource
{
    private readonly Task<ReadOnlyMemory<byte>> _data;

    /// <summary>A picture from the bytes of an image file.</summary>
    /// <param name="data">The bytes, which must not change afterwards.</param>
    /// <param name="url">Where they came from.</param>
    public ImageSource(ReadOnlyMemory<byte> data, string? url = null) : this(Task.FromResult(data), url)
    {
    }

    internal ImageSource(Task<ReadOnlyMemory<byte>> data, string? url) => (_data, Url) = (data, url);

    /// <summary>Where it came from.</summary>
    public string? Url { get; }

    /// <summary>Its bytes; empty while they are on their way, and if they could not be had.</summary>
    public ReadOnlyMemory<byte> Data => _data.IsCompletedSuccessfully ? _data.Result : default;

    /// <summary>Ends when the bytes have come or have failed to. A layout after that shows the picture.</summary>
    public Task Loading => _data;
}
