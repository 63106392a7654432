namespace Galley.Engine;

/// <summary>Records events in order, for tests; or hands each one on as a value.</summary>
public sealed class EventRecorder : IMarkupHandler
{
    private readonly List<MarkupEvent> _events = [];
    private readonly Action<MarkupEvent> _record;

    /// <summary>Makes a recorder that keeps the events in <see cref="Events"/>.</summary>
    public EventRecorder() => _record = _events.Add;

    /// <summary>Makes a recorder that passes each event on and keeps none, for input of any length.</summary>
    public EventRecorder(Action<MarkupEvent> record) => _record = record ?? throw new ArgumentNullException(nameof(record));

    /// <summary>The events so far.</summary>
    public IReadOnlyList<MarkupEvent> Events => _events;

    /// <summary>Set it to stop the source.</summary>
    public bool IsDone { get; set; }

    /// <inheritdoc/>
    public void StartDocument(MarkupFormat format) => _record(new(MarkupEventKind.StartDocument));

    /// <inheritdoc/>
    public void EndDocument() => _record(new(MarkupEventKind.EndDocument));

    /// <inheritdoc/>
    public void Doctype(string name) => _record(new(MarkupEventKind.Doctype, new MarkupName(name)));

    /// <inheritdoc/>
    public void StartElement(MarkupName name, ReadOnlySpan<MarkupAttribute> attributes) =>
        _record(new(MarkupEventKind.StartElement, name) { Attributes = [.. attributes] });

    /// <inheritdoc/>
    public void EndElement(MarkupName name) => _record(new(MarkupEventKind.EndElement, name));

    /// <inheritdoc/>
    public void Characters(string text) => _record(new(MarkupEventKind.Characters, Text: text));

    /// <inheritdoc/>
    public void CData(string text) => _record(new(MarkupEventKind.CData, Text: text));

    /// <inheritdoc/>
    public void Comment(string text) => _record(new(MarkupEventKind.Comment, Text: text));

    /// <inheritdoc/>
    public void Instruction(string target, string data) =>
        _record(new(MarkupEventKind.Instruction, new MarkupName(target), data));

    /// <inheritdoc/>
    public void Fault(Diagnostic fault) => _record(new(MarkupEventKind.Fault, Text: fault?.Message));

    /// <summary>The events, one to a line.</summary>
    public override string ToString() => string.Join('\n', _events);
}
