using System.Collections.Immutable;
using System.Runtime.InteropServices;

namespace Galley.Engine.Elements;

/// <summary>The pieces of a growing text that will not change, joined in one root and one body.</summary>
internal sealed class SettledText
{
    private readonly Parts _parts = new();
    private TextBlock? _body;

    public DocumentInfo Info { get; private set; } = DocumentInfo.Empty;

    public int Length => _parts.Characters.Count;

    /// <summary>
    /// Whether a paragraph at a piece's edge is in a block of the body that does not act on its neighbours' text.
    /// </summary>
    public static bool IsInOwnBlock(TextParagraph paragraph) =>
        TopLevelBlock(paragraph) is { Parent: not null, Style: { IsAnchoredInText: false, Display: not Display.ListItem } };

    /// <summary>Whether a first piece has something that ends the start of the body, where quirks mode drops margins.</summary>
    public static bool HasTextInOwnBlock(AttributedString piece) =>
        piece.Paragraphs.Any(paragraph => !paragraph.Range.IsEmpty && IsInOwnBlock(paragraph));

    public void Add(AttributedString piece)
    {
        if (_body is null)
        {
            _body = TopLevelBlock(piece.Paragraphs[^1])!.Parent;
            Info = piece.Info;
        }
        Copy(piece, _parts);
    }

    public AttributedString FollowedBy(AttributedString tail)
    {
        var last = new Parts();
        Copy(tail, last);
        return new(
            string.Concat(CollectionsMarshal.AsSpan(_parts.Characters), CollectionsMarshal.AsSpan(last.Characters)),
            Joined(_parts.Runs, last.Runs),
            Joined(_parts.Paragraphs, last.Paragraphs))
        {
            Anchors = Joined(_parts.Anchors, last.Anchors),
            Hotspots = Joined(_parts.Hotspots, last.Hotspots),
            Info = Info,
        };
    }

    private static TextBlock? TopLevelBlock(TextParagraph paragraph)
    {
        var block = paragraph.Block;
        while (block?.Parent is { Meaning.Role: not BlockRole.Document } parent)
            block = parent;
        return block is { Meaning.Role: not BlockRole.Document } ? block : null;
    }

    private static ImmutableArray<T> Joined<T>(List<T> first, List<T> second) =>
        ImmutableCollectionsMarshal.AsImmutableArray<T>([.. first, .. second]);

    /// <summary>Copies a piece to where it stands after the settled text.</summary>
    private void Copy(AttributedString piece, Parts into)
    {
        var offset = Length;
        var runOffset = _parts.Runs.Count;
        var copier = new BoxCopier(null, null);
        var edge = piece.Paragraphs[_parts.Paragraphs.Count == 0 ? ^1 : 0];
        for (TextBlock? own = TopLevelBlock(edge)!.Parent, shared = _body; own is not null; own = own.Parent)
        {
            copier.Substitute(own, shared!);
            shared = shared!.Parent;
        }

        into.Characters.AddRange(piece.Text.AsSpan());
        foreach (var run in piece.Runs)
            into.Runs.Add(copier.Copy(run, isInBlock: true) with { Range = Shifted(run.Range) });
        foreach (var paragraph in piece.Paragraphs)
        {
            into.Paragraphs.Add(paragraph with
            {
                Range = Shifted(paragraph.Range),
                Block = copier.Copy(paragraph.Block),
                FirstRun = paragraph.FirstRun + runOffset,
            });
        }
        foreach (var anchor in piece.Anchors)
            into.Anchors.Add(anchor with { Position = anchor.Position + offset });
        foreach (var spot in piece.Hotspots)
            into.Hotspots.Add(spot with { Range = Shifted(spot.Range) });

        TextRange Shifted(TextRange range) => range with { Start = range.Start + offset };
    }

    private sealed class Parts
    {
        public List<char> Characters { get; } = [];

        public List<TextRun> Runs { get; } = [];

        public List<TextParagraph> Paragraphs { get; } = [];

        public List<TextAnchor> Anchors { get; } = [];

        public List<Hotspot> Hotspots { get; } = [];
    }
}
