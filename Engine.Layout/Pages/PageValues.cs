namespace Galley.Engine.Layout;

/// <summary>The counters, named strings and running elements of each page, once all pages are laid out.</summary>
internal sealed class PageValues
{
    private readonly PageSequence _pages;
    private readonly CancellationToken _cancellation;
    private readonly int _count;

    /// <summary>By the kind and the name of a value, its events with their pages, in order.</summary>
    private readonly Dictionary<(Type, string), (int Page, PageMark Mark)[]> _marks;

    private readonly Dictionary<string, int[]> _counters = [];
    private readonly Dictionary<CounterEvent, int> _afterEvents = [];

    public PageValues(PageSequence pages, CancellationToken cancellation)
    {
        _pages = pages;
        _cancellation = cancellation;
        _count = pages.All(cancellation).Count;
        _marks = pages.Text.Marks.Where(mark => mark.Event is not AnchorEvent)
            .Select(mark => (Page: pages.IndexOf(mark.Place, cancellation), Mark: mark))
            .OrderBy(placed => placed.Page)
            .GroupBy(placed => (placed.Mark.Event.GetType(), placed.Mark.Event.Name))
            .ToDictionary(marks => marks.Key, marks => marks.ToArray());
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
        if (_pages.Text.PlaceOfAnchor(anchor) is { } place)
            return values[_pages.IndexOf(place, _cancellation)];
        Missing.Add(anchor);
        return null;
    }

    /// <summary>The value that each page shows: that after its first change in the text, as for a named string.</summary>
    private int[] Count(string name)
    {
        var marks = MarksOf(typeof(CounterEvent), name).ToLookup(placed => placed.Page, placed => placed.Mark);
        var shown = new int[_count];
        var value = 0;
        for (var page = 0; page < _count; page++)
        {
            shown[page] = value = AtStartOf(page, name, value);
            foreach (var (position, _, change) in marks[page])
            {
                var counter = (CounterEvent)change;
                _afterEvents[counter] = value = counter.Applied(value);

                // A reset to zero gives way to the first count, which is made by an element inside the one that resets.
                if (position == marks[page].First().Position || shown[page] == 0)
                    shown[page] = value;
            }
        }
        return shown;
    }

    /// <summary>A counter's value after the changes that a page's own rules make.</summary>
    private int AtStartOf(int page, string name, int before)
    {
        var style = _pages.Text.Info.Pages?[_pages.Find(page, _cancellation)!.Kind];
        return (style?.Counters ?? [new(CounterEvent.Page, 1, adds: true)])
            .Where(change => change.Name == name)
            .Aggregate(before, (value, change) => change.Applied(value));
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

    private (int Page, PageMark Mark)[] MarksOf(Type kind, string name) => _marks.GetValueOrDefault((kind, name), []);
}
