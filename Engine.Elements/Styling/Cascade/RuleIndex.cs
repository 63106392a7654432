namespace Galley.Engine.Elements;

/// <summary>The rules of a list of sheets that apply in one environment. Documents with the same sheets share it.</summary>
internal sealed class RuleIndex
{
    private static readonly BoundedCache<Key, RuleIndex> Cache = new(StyleSheet.CacheCapacity);

    private readonly RuleBuckets?[] _byPseudo = new RuleBuckets?[(int)PseudoElement.FirstLetter + 1];
    private readonly StyleEnvironment _environment;
    private readonly Dictionary<string, PropertyRegistration> _registrations = [];
    private MediaRule? _lastMedia;
    private bool _lastMediaHolds = true;
    private int _order;

    private RuleIndex(StyleEnvironment environment, ValueList<SheetUse> sheets, CancellationToken cancellation)
    {
        _environment = environment;
        InitialStyle = InitialStyles.For(environment);
        var layers = OrderLayers(sheets);
        foreach (var use in sheets)
        {
            cancellation.ThrowIfCancellationRequested();
            Add(use, layers);
        }
        if (_registrations.Count > 0)
        {
            InitialStyle = InitialStyle with { State = InitialStyle.State with { Variables = new(_registrations) } };
            InitialStyle.Mark = new(InitialStyle);
        }
    }

    public ComputedStyle InitialStyle { get; }

    public List<(string Text, string? BaseUrl)> FontFaces { get; } = [];

    public List<MatchedBlock> Pages { get; } = [];

    /// <summary>Null if there are no rules for it.</summary>
    public RuleBuckets? this[PseudoElement pseudo] => _byPseudo[(int)pseudo];

    public static RuleIndex For(StyleEnvironment environment, ValueList<SheetUse> sheets, CancellationToken cancellation)
    {
        var key = new Key(environment, sheets);
        return Cache.Find(key)
            ?? Cache.Add(key, new(environment, sheets, cancellation), sheets.Sum(use => (long)use.Sheet.Length));
    }

    /// <summary>Null if there are none.</summary>
    private LayerOrder? OrderLayers(ValueList<SheetUse> sheets)
    {
        LayerOrder? layers = null;
        foreach (var use in sheets)
        {
            foreach (var mention in use.Sheet.Layers.Where(Applies))
                (layers ??= new()).Mention(use.Layer + mention.Layer);
        }
        layers?.AssignRanks();
        return layers;
    }

    private void Add(SheetUse use, LayerOrder? layers)
    {
        foreach (var rule in use.Sheet.Rules.Where(rule => Applies(rule.Scope)))
        {
            var match = new MatchedBlock(rule.Block, use.Origin, layers?.RankOf(use.Layer + rule.Scope.Layer) ?? 0, use.BaseUrl);
            foreach (var selector in rule.Selectors)
            {
                if (!selector.NeverMatches && (_environment.IsInteractive || !selector.NeedsUserAction))
                    (_byPseudo[(int)selector.Pseudo] ??= new()).Add(new(selector, match, _order));
            }
            _order++;
        }
        foreach (var (registration, _) in use.Sheet.Properties.Where(rule => Applies(rule.Scope)))
            _registrations[registration.Name] = registration;
        foreach (var face in use.Sheet.FontFaces.Where(rule => Applies(rule.Scope)))
            FontFaces.Add((face.Text, use.BaseUrl));
        foreach (var page in use.Sheet.Pages.Where(rule => Applies(rule.Scope)))
            Pages.Add(new(DeclarationBlock.Of(page.Text), use.Origin));
    }

    /// <summary>The rules of one <c>@media</c> come together, so the last answer is the one worth keeping.</summary>
    private bool Applies(RuleScope scope)
    {
        if (scope.Media != _lastMedia)
            (_lastMedia, _lastMediaHolds) = (scope.Media, scope.Media?.Holds(_environment) ?? true);
        return _lastMediaHolds;
    }

    private sealed record Key(StyleEnvironment Environment, ValueList<SheetUse> Sheets);
}
