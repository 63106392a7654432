namespace Galley.Engine.Layout;

/// <summary>The counters, named strings and running elements of each page, once all pages are laid out.</summary>
internal sealed class PageValues
{
    private readonly PageSequence _pages;
    private readonly CancellationToken _cancellation;
    private readonly int _count;

    /// <summary>By the kind and the name of a value, its events with their pages, in order.</summary>
    private readonly ILookup<(Type, string), (int Page, PageMark Mark)> _marks;

    private readonly Dictionary<(Type, string), (int Page, PageMark Mark)[]> _asked = [];
    private readonly Dictionary<string, int[]> _counters = [];
    private readonly Dictionary<CounterEvent, int> _afterEvents = [];
    private Dictionary<string, int>? _anchors;

    public PageValues(PageSequence pages, CancellationToken cancellation)
    {
        _pages = pages;
        _cancellation = cancellation;
        _count = pages.All(cancellation).Count;
        _marks = pages.Text.Marks.Select(mark => (Page: pages.IndexOf(mark.Position, cancellation), Mark: mark))
            .OrderBy(placed => placed.Page)
            .ToLookup(placed => (placed.Mark.Event.GetType(), placed.Mark.Event.Name));
    }

    /// <summary>The anchors that fields lead to and that the text does not have.</summary>
    public HashSet<string> Missing { get; } = [];

    /// <summary>What a field says on a page. Null for one that does not depend on pages.</summary>
    public string? TextOf(TextField field, int page) => field switch
    {
        StringField text => (Find(typeof(StringEvent), text.Source, page) as StringEvent)?.Value ?? "",
        CounterField counter => ValueOf(counter, page) is { } value ? counter.Format(value) : "",
        _ => null,
    };

    public AttributedString? ElementOf(NamedValue source, int page) =>
        (Find(typeof(ElementEvent), source, page) as ElementEvent)?.Value;

    private int? ValueOf(CounterField field, int page)
    {
        if (field.Name == CounterEvent.Pages)
            return _count;
        var values = _counters.GetValueOrDefault(field.Name) ?? (_counters[field.Name] = Count(field.Name));
        if (field.After is { } change)
            return _afterEvents.GetValueOrDefault(change);
        if (field.Anchor is not { } anchor)
            return values[page];
        _anchors ??= _pages.Text.Anchors.DistinctBy(own => own.Name).ToDictionary(own => own.Name, own => own.Position);
        if (_anchors.TryGetValue(anchor, out var position))
            return values[_pages.IndexOf(position, _cancellation)];
        Missing.Add(anchor);
        return null;
    }

    /// <summary>The value that each page shows: that after its first change in the text, as for a named string.</summary>
    private int[] Count(string name)
    {
        var marks = MarksOf(typeof(CounterEvent), name);
        var values = new int[_count];
        int value = 0, next = 0;
        for (var page = 0; page < _count; page++)
        {
            var style = _pages.Text.Info.Pages?[_pages.Find(page, _cancellation)!.Kind];
            foreach (var change in style?.Counters ?? [new(CounterEvent.Page, 1, adds: true)])
                value = change.Name == name ? change.Applied(value) : value;
            values[page] = value;
            for (int? first = null; next < marks.Length && marks[next].Page == page; next++)
            {
                var change = (CounterEvent)marks[next].Mark.Event;
                _afterEvents[change] = value = change.Applied(value);

                // A counter is reset by an element around the one that starts to count with it.
                if ((first ??= marks[next].Mark.Position) == marks[next].Mark.Position || values[page] == 0)
                    values[page] = value;
            }
        }
        return values;
    }

    private PageEvent? Find(Type kind, NamedValue source, int page)
    {
        var marks = MarksOf(kind, source.Name);
        var first = marks.FirstIndex(page, static (mark, index) => mark.Page >= index);
        var end = marks.FirstIndex(page, static (mark, index) => mark.Page > index);
        var index = first == end ? first - 1 : source.Scope switch
        {
            PageScope.First => first,
            PageScope.Start => marks[first].Mark.Position <= StartOf(page) ? first : first - 1,
            PageScope.Last => end - 1,
            _ => -1,
        };
        return index < 0 ? null : marks[index].Mark.Event;
    }

    private int StartOf(int page) => _pages.Find(page, _cancellation)!.Survey.Shown is [var first, ..] ? first.Start : 0;

    private (int Page, PageMark Mark)[] MarksOf(Type kind, string name) =>
        _asked.GetValueOrDefault((kind, name)) ?? (_asked[(kind, name)] = [.. _marks[(kind, name)]]);
}
