using Galley.Engine.Elements;
using Galley.Engine.Layout;
using SkiaSharp;

namespace Galley.Engine.Tests;

/// <summary>
/// The least host of a controller: a live text 200px wide, a clock that is moved by hand, and what was asked of it.
/// </summary>
/// <remarks>Characters are 10px wide and lines 20px high.</remarks>
internal sealed class Reader
{
    private const string Sheet = "body, pre { font: 16.664px/20px 'Liberation Mono' } p, pre { margin: 0 }";

    private readonly LiveText _live;
    private readonly ManualClock _clock = new();
    private TextLayouter _layouter;

    public Reader(string markup, bool isMarkdown = false)
    {
        SynchronizationContext.SetSynchronizationContext(new AtOnce());
        var options = new HtmlOptions { IsInteractive = true, StyleSheet = Sheet };
        _live = isMarkdown ? LiveText.Markdown(options) : LiveText.Html(options);
        _layouter = new(_live.Text, PinnedFonts.Collection);
        Controller = new() { Clock = _clock, ShowsCopyButtons = true, Viewport = SKRect.Create(200, 200) };
        Controller.CopyRequested += (_, text) => Copied.Add(text.ToPlainText());
        Controller.ScrollPassed += (_, distance) => Passed += distance;
        Controller.ScrollRequested += (_, request) => Requests.Add(request);
        Controller.StateChanged += (_, _) => Restyles++;
        Append(markup);
    }

    public TextController Controller { get; }

    public List<string> Copied { get; } = [];

    public List<ScrollRequest> Requests { get; } = [];

    public SKPoint Passed { get; private set; }

    public int Restyles { get; private set; }

    public bool HasTimer => _clock.Timers.Count > 0;

    public string Selected => Controller.GetSelectedText().ToPlainText();

    /// <summary>The frame, after the text has been read again with the controller's state.</summary>
    public TextFrame Frame
    {
        get
        {
            if (_live.State != Controller.State)
                Append("");
            return Controller.Frame!;
        }
    }

    public void Append(string chunk)
    {
        _live.Append(chunk);
        _live.State = Controller.State;
        _layouter = _layouter.Update(_live.Text);
        Controller.Update(_layouter.Layout(200));
    }

    /// <summary>The corner of a word's first letter.</summary>
    public SKPoint PlaceOf(string word) =>
        Frame.GetCaret(new(Frame.Text.Text.IndexOf(word, StringComparison.Ordinal)))!.Value.Location;

    public void Click(float x, float y, bool isTouch = false, int count = 1)
    {
        Controller.Press(new(new(x, y)) { IsTouch = isTouch, ClickCount = count });
        Controller.Release(new(x, y));
    }

    public void Wait(int milliseconds)
    {
        for (; milliseconds > 0; milliseconds--)
            _clock.Step();
    }

    public SKColor Pixel(int x, int y)
    {
        using var bitmap = new SKBitmap(200, 200);
        using var canvas = new SKCanvas(bitmap);
        canvas.Clear(SKColors.White);
        Frame.Draw(canvas);
        Controller.Overlay.Draw(canvas, Frame);
        return bitmap.GetPixel(x, y);
    }

    private sealed class AtOnce : SynchronizationContext
    {
        public override void Post(SendOrPostCallback d, object? state) => d(state);
    }

    private sealed class ManualClock : TimeProvider
    {
        private long _now;

        public List<Alarm> Timers { get; } = [];

        public override long TimestampFrequency => 1000;

        public override long GetTimestamp() => _now;

        public override ITimer CreateTimer(TimerCallback callback, object? state, TimeSpan dueTime, TimeSpan period)
        {
            Timers.Add(new(this, _now + (long)dueTime.TotalMilliseconds, () => callback(state)));
            return Timers[^1];
        }

        public void Step()
        {
            _now++;
            Timers.FindAll(timer => timer.Due == _now).ForEach(timer => timer.Ring());
        }
    }

    private sealed record Alarm(ManualClock Clock, long Due, Action Ring) : ITimer
    {
        public bool Change(TimeSpan dueTime, TimeSpan period) => throw new NotSupportedException();

        public void Dispose() => Clock.Timers.Remove(this);

        public ValueTask DisposeAsync() => throw new NotSupportedException();
    }
}
