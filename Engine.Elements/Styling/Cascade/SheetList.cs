using System.Runtime.InteropServices;

namespace Galley.Engine.Elements;

/// <summary>The sheets of one document in cascade order, with those that they import.</summary>
internal sealed class SheetList(
    StyleEnvironment environment, IStyleHost host, Action<Diagnostic> report, CancellationToken cancellation)
{
    /// <summary>A longer sheet is a framework's, of which only the selectors that an element may match are checked.</summary>
    private const int MaxCheckedLength = 32_000;

    private const string NoLinkUnderline = "a:any-link { text-decoration: none }";

    private readonly List<SheetUse> _uses = [];
    private List<string?>? _importChain;
    private int _imports;

    /// <summary>Starts with the sheets that every document in the environment has.</summary>
    public void AddStandardSheets()
    {
        _uses.Add(new(StyleSheet.Default, StyleOrigin.Default, null, ""));
        if (environment.IsQuirks)
            _uses.Add(new(StyleSheet.Quirks, StyleOrigin.Default, null, ""));
        foreach (var css in environment.DefaultSheets.AsSpan())
            Add(css.AsMemory(), StyleOrigin.Default);
        if (!environment.UnderlinesLinks)
            Add(NoLinkUnderline.AsMemory(), StyleOrigin.App);
        foreach (var css in environment.AppSheets.AsSpan())
            Add(css.AsMemory(), StyleOrigin.App);
    }

    public void Add(ReadOnlyMemory<char> css, StyleOrigin origin, string? baseUrl = null, DomElement? scopeRoot = null) =>
        Add(new(SheetCache.Get(css, origin, cancellation), origin, baseUrl, "") { ScopeRoot = scopeRoot });

    public RuleIndex ToIndex() =>
        RuleIndex.For(environment, ValueList.Create<SheetUse>(CollectionsMarshal.AsSpan(_uses)), cancellation);

    private void Add(SheetUse use)
    {
        use.Sheet.Faults.ForEach(report);
        if (use.Origin != StyleOrigin.Default && use.Sheet.Text.Length <= MaxCheckedLength && host.IsListening)
            use.Sheet.SelectorFaults.ForEach(report);
        foreach (var import in use.Sheet.Imports)
        {
            _uses.Add(use with { Sheet = import.EarlierLayers, ScopeRoot = null });
            if (MediaQueries.Match(import.Context.Media!.Tokens, environment))
                Import(import, use);
        }
        _uses.Add(use.Sheet.HasImplicitScope || use.ScopeRoot is null ? use : use with { ScopeRoot = null });
    }

    private void Import(ImportRule rule, SheetUse importer)
    {
        if (StackGuard.IsLow)
        {
            StackGuard.Continue(state => Import(state.rule, state.importer), (rule, importer));
            return;
        }
        cancellation.ThrowIfCancellationRequested();
        if (++_imports > environment.Limits.MaxResources)
            throw new LimitExceededException(
                nameof(Limits.MaxResources), $"The document imports more than {_imports - 1} style sheets");
        if (host.LoadSheet(rule.Url, importer.BaseUrl) is not var (css, url))
            return;
        (_importChain ??= []).Add(importer.BaseUrl);
        if (url is not null && _importChain.Contains(url))
            report(new(DiagnosticKind.StyleSheet, $"The style sheet '{rule.Url}' imports itself, and was read only once."));
        else if (_importChain.Count > environment.Limits.MaxImportDepth)
            throw new LimitExceededException(
                nameof(Limits.MaxImportDepth), $"@import rules nest more than {_importChain.Count - 1} deep");
        else
            Add(importer with
            {
                Sheet = SheetCache.Get(css.AsMemory(), importer.Origin, cancellation),
                BaseUrl = url,
                Layer = importer.Layer + rule.Context.Layer,
            });
        _importChain.RemoveAt(_importChain.Count - 1);
    }
}

/// <summary>A sheet as one document uses it; <paramref name="Layer"/> is the one that it was imported into.</summary>
internal sealed record SheetUse(StyleSheet Sheet, StyleOrigin Origin, string? BaseUrl, string Layer)
{
    /// <summary>The root of an <c>@scope</c> that names none: the parent of the element that holds the sheet.</summary>
    public DomElement? ScopeRoot { get; init; }
}
