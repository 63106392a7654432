using AngleSharp.Dom;
using AngleSharp.Html.Dom;

namespace Galley.Engine.Elements;

/// <summary>What matching has learnt about one document, so that it takes linear time.</summary>
internal sealed class MatchContext(IDocument? document)
{
    private const int MaxRemembered = 100_000;

    private Dictionary<(object Test, IElement Element), bool>? _results;
    private Dictionary<IElement, NameFilter>? _names;
    private Stack<IElement>? _path;

    public bool IsHtml { get; } = document is IHtmlDocument;

    public StringComparison NameComparison => IsHtml ? StringComparison.OrdinalIgnoreCase : StringComparison.Ordinal;

    public UserActions? UserActions { get; init; }

    public SiblingIndex Siblings => field ??= new();

    public bool? Recall(object test, IElement element) =>
        _results?.TryGetValue((test, element), out var result) == true ? result : null;

    public bool Remember(object test, IElement element, bool result)
    {
        if (_results is not { Count: < MaxRemembered })
            _results = [];
        return _results[(test, element)] = result;
    }

    /// <summary>The names of all of an element's ancestors.</summary>
    public NameFilter NamesAbove(IElement element)
    {
        (_names, _path) = (_names ?? [], _path ?? []);
        NameFilter names = default;
        var above = element.ParentElement;
        for (; above is not null && !_names.TryGetValue(above, out names); above = above.ParentElement)
            _path.Push(above);
        while (_path.TryPop(out var ancestor))
            _names[ancestor] = names |= NamesOf(ancestor);
        return names;
    }

    private static NameFilter NamesOf(IElement element)
    {
        var names = NameFilter.Of(element.LocalName.ToLowerInvariant());
        if (element.GetAttribute("id") is { } id)
            names |= NameFilter.Of(id);
        foreach (var word in new AttributeWords(element.GetAttribute("class")))
            names |= NameFilter.Of(word);
        return names;
    }
}
