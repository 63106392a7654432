using System.ComponentModel;
using Avalonia;
using Avalonia.Controls;
using Avalonia.Controls.Templates;
using Avalonia.VisualTree;

namespace Galley.Engine.Viewer;

/// <summary>A virtualised list that remembers the height of each message, and has controls only for those in view.</summary>
/// <remarks>
/// The toolkit's own panel estimates every place from the heights in view. So far down a list, an answer that grows by a line
/// moves that estimate by pages, and the panel then recycles the view that the reader is working with.
/// </remarks>
internal sealed class MessageList : Panel
{
    private readonly List<Message> _messages = [];
    private readonly Dictionary<Message, (Control Control, double Top)> _shown = [];
    private readonly Stack<Control> _spare = [];
    private Rect _viewport;

    public MessageList() => EffectiveViewportChanged += (_, change) =>
    {
        _viewport = change.EffectiveViewport;
        InvalidateMeasure();
    };

    public IDataTemplate? ItemTemplate { get; set; }

    /// <summary>It keeps one of the controls in place when a message above turns out to have another height.</summary>
    private ScrollViewer? Anchors => this.FindAncestorOfType<ScrollViewer>();

    public void Add(params IEnumerable<Message> messages)
    {
        _messages.AddRange(messages);
        InvalidateMeasure();
    }

    protected override Size MeasureOverride(Size availableSize)
    {
        var gone = _shown.Keys.ToHashSet();
        var top = 0.0;
        foreach (var message in _messages)
        {
            if (top < _viewport.Bottom && top + message.Height > _viewport.Top)
            {
                var control = gone.Remove(message) ? _shown[message].Control : Realize(message);
                control.Measure(availableSize.WithHeight(double.PositiveInfinity));
                message.Height = control.DesiredSize.Height;
                _shown[message] = (control, top);
            }
            top += message.Height;
        }

        foreach (var message in gone)
        {
            _shown.Remove(message, out var entry);
            Anchors?.UnregisterAnchorCandidate(entry.Control);
            Children.Remove(entry.Control);
            _spare.Push(entry.Control);
        }
        return new(0, top);
    }

    protected override Size ArrangeOverride(Size finalSize)
    {
        foreach (var (message, (control, top)) in _shown)
        {
            control.Arrange(new(0, top, finalSize.Width, message.Height));
            Anchors?.RegisterAnchorCandidate(control);
        }
        return finalSize;
    }

    private Control Realize(Message message)
    {
        var control = _spare.TryPop(out var spare) ? spare : ItemTemplate!.Build(message)!;
        control.DataContext = message;
        Children.Add(control);
        return control;
    }
}

internal sealed class Message(string markdown, bool isOwn) : INotifyPropertyChanged
{
    public event PropertyChangedEventHandler? PropertyChanged;

    public string Markdown { get; private set; } = markdown;

    public bool IsStreaming { get; private set; }

    public bool IsOwn => isOwn;

    /// <summary>Its height when it was last in view, or that of one line.</summary>
    public double Height { get; set; } = 45;

    public void Show(string text, bool isStreaming)
    {
        Markdown = text;
        IsStreaming = isStreaming;
        PropertyChanged?.Invoke(this, new(propertyName: ""));
    }
}
