using System.Collections.Concurrent;
using System.Numerics;

namespace Galley.Engine.Elements;

/// <summary>
/// The rules of a list of sheets that apply in one environment. Documents with the same sheets share it. A name's bucket is
/// filled when the first element with that name comes.
/// </summary>
internal sealed class RuleIndex
{
    private const int FilterBitsPerSelector = 16;

    private static readonly BoundedCache<Key, RuleIndex> Cache = new(2 * SheetCache.Capacity);

    private readonly StyleEnvironment _environment;
    private readonly ValueList<SheetUse> _sheets;
    private readonly LayerOrder? _layers;
    private readonly ConcurrentDictionary<int, RuleBucket> _buckets = new(concurrencyLevel: 1, capacity: 31);

    /// <summary>A bit for each key that some selector has, which spares most other names a search of every sheet.</summary>
    private readonly ulong[] _keys;

    /// <summary>Whether each media query list holds. It is also the lock under which buckets are filled.</summary>
    private readonly Dictionary<string, bool> _media = [];

    private RuleIndex(StyleEnvironment environment, ValueList<SheetUse> sheets, CancellationToken cancellation)
    {
        _environment = environment;
        _sheets = sheets;
        _keys = new ulong[BitOperations.RoundUpToPowerOf2(
            (uint)(sheets.Sum(use => (long)use.Sheet.Selectors.Count) * FilterBitsPerSelector / 64) + 64)];
        foreach (var use in sheets)
        {
            cancellation.ThrowIfCancellationRequested();
            var selectors = use.Sheet.Selectors;
            for (var index = 0; index < selectors.Count; index++)
                WordOf(selectors[index].Key) |= 1UL << selectors[index].Key;
            foreach (var mention in use.Sheet.Layers.Where(Applies))
                (_layers ??= new()).Mention(use.Layer + mention.Layer);
            foreach (var rule in use.Sheet.Definitions.Where(rule => Applies(rule.Context)))
                Definitions.Add(rule, use);
        }
        _layers?.AssignRanks();

        // Styles are shared between documents if their root is.
        IsTransient = sheets.Any(use => use.Sheet.IsTransient || use.ScopeRoot is not null);
        InitialStyle = InitialStyles.For(environment);
        if (IsTransient || Definitions.Properties.Count > 0)
        {
            var variables = Definitions.Properties.Count > 0 ? new VariableScope(Definitions.Properties) : null;
            InitialStyle = InitialStyle with { State = InitialStyle.State with { Variables = variables } };
            InitialStyle.Mark = new(IsTransient ? null : InitialStyle);
        }
    }

    public ComputedStyle InitialStyle { get; }

    public Definitions Definitions { get; } = new();

    /// <summary>
    /// Whether it serves one document: it has a sheet that is not cached, or it points into the document's tree.
    /// </summary>
    private bool IsTransient { get; }

    public static RuleIndex For(StyleEnvironment environment, ValueList<SheetUse> sheets, CancellationToken cancellation)
    {
        var key = new Key(environment, sheets);
        if (Cache.Find(key) is { } known)
            return known;
        var index = new RuleIndex(environment, sheets, cancellation);
        return index.IsTransient ? index : Cache.Add(key, index, sheets.Sum(use => use.Sheet.Text.Length + 64L));
    }

    /// <summary>The rules that are filed under a <see cref="NameKey"/>; null if there are none.</summary>
    public RuleBucket? Find(int key) =>
        (WordOf(key) & (1UL << key)) == 0 ? null : _buckets.TryGetValue(key, out var bucket) ? bucket : Fill(key);

    private ref ulong WordOf(int key) => ref _keys[(key >> 6) & (_keys.Length - 1)];

    private RuleBucket? Fill(int key)
    {
        RuleBucket? bucket = null;
        lock (_media)
        {
            var firstOrder = 0;
            foreach (var use in _sheets.AsSpan())
            {
                foreach (var selector in use.Sheet.Find(key))
                {
                    bucket ??= new();
                    if (use.Sheet.ContextOf(selector.Rule) is var context && !Applies(context))
                        continue;
                    var layer = _layers?.RankOf(use.Layer + context.Layer) ?? 0;
                    bucket.Rules.Add(new(use.Sheet.RuleAt(selector.Rule), selector, use, layer, firstOrder));
                }
                firstOrder += use.Sheet.RuleCount;
            }
        }
        bucket?.Complete();
        return bucket is null ? null : _buckets.GetOrAdd(key, bucket);
    }

    private bool Applies(RuleContext context)
    {
        for (var media = context.Media; media is not null; media = media.Outer)
        {
            if (!_media.TryGetValue(media.Text, out var holds))
                _media[media.Text] = holds = MediaQueries.Match(media.Tokens, _environment);
            if (!holds)
                return false;
        }
        return true;
    }

    private sealed record Key(StyleEnvironment Environment, ValueList<SheetUse> Sheets);
}

/// <summary>Ranks cascade layers: by first mention among siblings, and each above the layers inside it.</summary>
internal sealed class LayerOrder
{
    private readonly OrderedDictionary<string, LayerOrder> _inner = [];
    private Dictionary<string, int>? _ranksByPath;
    private int _rank;

    /// <summary>Notes a path with a dot before each name, and gives its layer.</summary>
    public LayerOrder Mention(string path)
    {
        var layer = this;
        foreach (var name in path.Split('.', StringSplitOptions.RemoveEmptyEntries))
            layer = layer._inner.TryGetValue(name, out var known) ? known : layer._inner[name] = new();
        return layer;
    }

    /// <summary>Call it once all are mentioned. What is in no layer gets zero, and the layers get less.</summary>
    public void AssignRanks()
    {
        var pending = new Stack<LayerOrder>([this]);
        for (var rank = 0; pending.TryPop(out var layer); rank--)
        {
            layer._rank = rank;
            foreach (var inner in layer._inner.Values)
                pending.Push(inner);
        }
    }

    public int RankOf(string path) =>
        (_ranksByPath ??= []).TryGetValue(path, out var rank) ? rank : _ranksByPath[path] = Mention(path)._rank;
}
