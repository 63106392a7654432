namespace Galley.Engine.Layout;

/// <summary>
/// A PDF's bookmarks (ISO 32000-1, 12.3.3): the document's own contents, or else its headings and what CSS names.
/// </summary>
internal sealed class PdfOutline
{
    private readonly List<Item> _items = [];
    private readonly Item _root = new(0, "", default, isClosed: false);

    public PdfOutline(AttributedString text)
    {
        foreach (var entry in text.Info.Outline)
        {
            if (text.PlaceOfAnchor(entry.Anchor) is { } place)
                Add(new(Math.Max(1, entry.Level), BlockText.OneLine(entry.Label), place, isClosed: false));
        }

        if (_items.Count == 0)
            AddBlocks(text);
    }

    public IEnumerable<int> Positions => _items.Select(item => item.Place.Position);

    /// <summary>None if there are no bookmarks.</summary>
    public PdfRef Write(PdfObjects objects, Destinations destinations)
    {
        if (_items.Count == 0)
            return default;
        foreach (var item in _items.Prepend(_root))
            item.Id = objects.Reserve();
        foreach (var item in Enumerable.Reverse(_items))
            item.Parent!.Shown += 1 + (item.IsClosed ? 0 : item.Shown);

        using var body = new PdfBuffer();
        foreach (var item in _items)
        {
            body.Clear();
            body.Write($"<</Title {new PdfText(item.Label)} /Parent {item.Parent!.Id}");
            body.Write($"{("Prev", item.Previous?.Id ?? default)}{("Next", item.Next?.Id ?? default)}");
            if (item.First is not null)
                body.Write($" /First {item.First.Id} /Last {item.Last!.Id} /Count {(item.IsClosed ? -item.Shown : item.Shown)}");
            destinations.Write(body.Write($" /Dest "), item.Place);
            objects.Write($"{body}>>", item.Id);
        }

        return objects.Write(
            $"<</Type /Outlines /First {_root.First!.Id} /Last {_root.Last!.Id} /Count {_root.Shown}>>", _root.Id);
    }

    private void AddBlocks(AttributedString text)
    {
        var path = new BlockPath();
        for (var index = 0; index < text.Paragraphs.Length; index++)
        {
            foreach (var block in path.MoveTo(text.Paragraphs[index].Block, out _))
                AddBlock(text, block, index);
        }
    }

    private void AddBlock(AttributedString text, TextBlock block, int firstParagraph)
    {
        var meaning = block.Meaning;
        var level = meaning.Semantics?.BookmarkLevel ?? (meaning.Role == BlockRole.Heading ? Math.Max(1, meaning.Number) : 0);
        if (level == 0 || block.Style.IsHidden)
            return;
        var words = BlockText.Of(text, block, firstParagraph);
        var label = meaning.Semantics?.BookmarkLabel?.Replace(BlockSemantics.OwnText, words, StringComparison.Ordinal) ?? words;
        var place = new TextPlace(text.Paragraphs[firstParagraph].Range.Start, block);
        Add(new(level, BlockText.OneLine(label), place, meaning.Semantics?.IsBookmarkClosed ?? false));
    }

    private void Add(Item item)
    {
        if (item.Label.Length == 0)
            return;
        var parent = _items is [.., var last] ? last : _root;
        while (parent.Level >= item.Level)
            parent = parent.Parent!;
        item.Parent = parent;
        item.Previous = parent.Last;
        parent.Last?.Next = item;
        parent.First ??= item;
        parent.Last = item;
        _items.Add(item);
    }

    private sealed class Item(int level, string label, TextPlace place, bool isClosed)
    {
        public int Level => level;

        public string Label => label;

        public TextPlace Place => place;

        public bool IsClosed => isClosed;

        public PdfRef Id { get; set; }

        public Item? Parent { get; set; }

        public Item? Previous { get; set; }

        public Item? Next { get; set; }

        public Item? First { get; set; }

        public Item? Last { get; set; }

        /// <summary>The items that show under it when it is open.</summary>
        public int Shown { get; set; }
    }
}
