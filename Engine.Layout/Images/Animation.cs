using SkiaSharp;

namespace Galley.Engine.Layout;

/// <summary>A GIF or WebP that is playing. One thread advances it, and any may draw it. It holds one frame at a time.</summary>
internal sealed class Animation : Picture, IDisposable
{
    /// <summary>Browsers give a frame of up to 10 ms this duration, since such files were made for slower players.</summary>
    private const int DefaultDuration = 100, LongestIgnoredDuration = 10;

    private readonly Lock _gate = new();
    private readonly Picture _still;
    private readonly SKCodec _codec;
    private readonly SKCodecFrameInfo[] _frames;
    private SKBitmap? _pixels;
    private SKImage? _image;
    private int _index;
    private int _repeats;

    private Animation(Picture still, SKCodec codec, TimeSpan now)
    {
        _still = still;
        _codec = codec;
        _frames = codec.FrameInfo;
        Due = now + Duration;
    }

    public override NaturalSize Size => _still.Size;

    /// <summary>When the next frame should show; null after the last one.</summary>
    public TimeSpan? Due { get; private set; }

    private TimeSpan Duration =>
        TimeSpan.FromMilliseconds(_frames[_index].Duration > LongestIgnoredDuration ? _frames[_index].Duration : DefaultDuration);

    /// <summary>Null unless the file has several frames.</summary>
    /// <param name="source">The file.</param>
    /// <param name="still">Its first frame, which has passed the limit on pixels.</param>
    /// <param name="now">When it starts.</param>
    public static Animation? Start(ImageSource source, Picture still, TimeSpan now)
    {
        if (RasterFormats.MediaTypeOf(source.Data.Span) is not ("image/gif" or "image/webp"))
            return null;
        using var data = SKData.CreateCopy(source.Data.Span);
        var codec = SKCodec.Create(data);
        if (codec is { FrameCount: > 1 })
            return new(still, codec, now);
        codec?.Dispose();
        return null;
    }

    /// <summary>Goes on to the next frame if that is due, and tells whether it did. A damaged frame ends the animation.</summary>
    public bool Advance(TimeSpan now)
    {
        if (Due is not { } due || now < due)
            return false;

        var next = (_index + 1) % _frames.Length;
        var hasEnded = next == 0 && _codec.RepetitionCount >= 0 && _repeats++ >= _codec.RepetitionCount;
        if (hasEnded || !Decode(next))
        {
            Due = null;
            return false;
        }

        // Frames follow each other without drift, but a late one does not make the next ones rush.
        _index = next;
        Due = due + Duration > now ? due + Duration : now + Duration;
        return true;
    }

    public override void Draw(SKCanvas canvas, SKRect bounds)
    {
        lock (_gate)
        {
            if (_image is null)
                _still.Draw(canvas, bounds);
            else
                canvas.DrawImage(_image, bounds, RasterPicture.Sampling(canvas, _image, bounds.Size));
        }
    }

    public void Dispose()
    {
        Show(null);
        _pixels?.Dispose();
        _codec.Dispose();
    }

    private bool Decode(int index)
    {
        // Without a prior frame, Skia decodes the frames that this one is drawn over.
        var buildsOnLast = _pixels is not null && _frames[index].RequiredFrame >= 0
            && _frames[_index].DisposalMethod != SKCodecAnimationDisposalMethod.RestorePrevious;
        _pixels ??= new(new SKImageInfo(_codec.Info.Width, _codec.Info.Height));
        if (_codec.GetPixels(_pixels.Info, _pixels.GetPixels(), new(index, buildsOnLast ? _index : -1)) != SKCodecResult.Success)
            return false;
        Show(SKImage.FromPixelCopy(_pixels.Info, _pixels.GetPixels()));
        return true;
    }

    private void Show(SKImage? image)
    {
        lock (_gate)
        {
            _image?.Dispose();
            _image = image;
        }
    }
}
