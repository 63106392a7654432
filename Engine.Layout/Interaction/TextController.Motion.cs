using SkiaSharp;

namespace Galley.Engine.Layout;

public sealed partial class TextController
{
    /// <summary>
    /// A fling loses this share of its speed each second, as a power of e, and stops below this many pixels a second.
    /// </summary>
    private const float Friction = 3, LeastSpeed = 30;

    private static readonly TimeSpan Beat = TimeSpan.FromMilliseconds(16);

    private readonly AnimationSet _animations = new();
    private (SKPoint Velocity, TimeSpan Time)? _fling;
    private (ITimer Timer, TimeSpan Due)? _alarm;

    /// <summary>
    /// The part of the frame that is on the screen; null if that is not known. Pictures play only inside it, and a drag that is
    /// held outside it goes on scrolling. Make it empty when the view is hidden or closed, so that nothing keeps running.
    /// </summary>
    public SKRect? Viewport
    {
        get;
        set
        {
            if (value == field)
                return;
            field = value;
            PlayWhatShows();
        }
    }

    /// <summary>Whether animated GIF and WebP pictures play while they are in the <see cref="Viewport"/>.</summary>
    public bool PlaysAnimations
    {
        get;
        set
        {
            field = value;
            PlayWhatShows();
            Changed?.Invoke(this, EventArgs.Empty);
        }
    } = true;

    /// <summary>The clock for what moves by itself. Its timers call back through the thread's synchronization context.</summary>
    internal TimeProvider Clock { get; init; } = TimeProvider.System;

    private TimeSpan Now => Clock.GetElapsedTime(0);

    private void PlayWhatShows()
    {
        var inView = PlaysAnimations && _traits.HasAttachments && Viewport is { Width: > 0, Height: > 0 } viewport
            ? Frame!.GetAttachments(viewport).Select(shown => shown.Attachment.ShownImage).OfType<ImageSource>()
            : [];
        if (_animations.Play(inView, _laidOut?.Content.Typesetter.Images, Now))
            Compose();
        Schedule();
    }

    private void Fling(SKPoint velocity)
    {
        _fling = velocity.Length < LeastSpeed ? null : (velocity, Now);
        Schedule();
    }

    /// <summary>Sets the timer for the next thing that is due. While nothing moves there is none.</summary>
    private void Schedule()
    {
        var isScrolling = Viewport is { Width: > 0, Height: > 0 } && (_fling is not null || _gesture is { IsPastEdge: true });
        var due = isScrolling && !(_animations.Due < Now + Beat) ? Now + Beat : _animations.Due;
        if (_alarm?.Due <= due)
            return;
        _alarm?.Timer.Dispose();
        _alarm = null;
        if (due is not { } time || SynchronizationContext.Current is not { } thread)
            return;
        var delay = TimeSpan.FromMilliseconds(Math.Ceiling(Math.Max(1, (time - Now).TotalMilliseconds)));
        _alarm = (Clock.CreateTimer(_ => thread.Post(_ => Tick(), null), null, delay, Timeout.InfiniteTimeSpan), time);
    }

    private void Tick()
    {
        _alarm?.Timer.Dispose();
        _alarm = null;
        if (_animations.Advance(Now))
        {
            Compose();
            Changed?.Invoke(this, EventArgs.Empty);
        }

        if (_fling is var (velocity, time))
        {
            var decay = MathF.Exp(-Friction * (float)(Now - time).TotalSeconds);
            Pan(new(velocity.X * (1 - decay) / Friction, velocity.Y * (1 - decay) / Friction));
            Fling(new(velocity.X * decay, velocity.Y * decay));
        }
        else if (_gesture is { IsPastEdge: true } gesture && Viewport is { } viewport)
        {
            DragSelection(gesture, viewport.Location + gesture.Place);
        }
        Schedule();
    }

    /// <summary>
    /// The animations that are in view. One that leaves it lets go of its pixels, and starts again when it is back.
    /// </summary>
    private sealed class AnimationSet
    {
        /// <summary>Null for a picture that has only one frame.</summary>
        private Dictionary<ImageSource, Animation?> _inView = [];

        /// <summary>Null if there are none. It is never changed, so another thread may draw with it.</summary>
        public IReadOnlyDictionary<ImageSource, Picture>? Playing { get; private set; }

        public TimeSpan? Due => _inView.Count == 0 ? null : _inView.Values.Min(animation => animation?.Due);

        public void Clear() => Play([], null, default);

        /// <summary>Starts and stops animations to suit the pictures in view, and tells whether any did.</summary>
        public bool Play(IEnumerable<ImageSource> sources, ImageStore? store, TimeSpan now)
        {
            var before = _inView;
            var hasChanged = false;
            _inView = [];
            foreach (var source in sources.Distinct())
            {
                if (before.Remove(source, out var known))
                    _inView[source] = known;
                else if (store?.Find(source) is { } still)
                    hasChanged |= (_inView[source] = Animation.Start(source, still, now)) is not null;
            }

            foreach (var animation in before.Values.OfType<Animation>())
            {
                animation.Dispose();
                hasChanged = true;
            }

            if (hasChanged)
            {
                var playing = _inView.Where(entry => entry.Value is not null).ToList();
                Playing = playing.Count == 0 ? null : playing.ToDictionary(entry => entry.Key, Picture (entry) => entry.Value!);
            }
            return hasChanged;
        }

        public bool Advance(TimeSpan now)
        {
            var hasChanged = false;
            foreach (var animation in _inView.Values)
                hasChanged |= animation?.Advance(now) == true;
            return hasChanged;
        }
    }
}
