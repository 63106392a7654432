using SkiaSharp;

namespace Galley.Engine.Elements;

/// <summary>
/// The query containers of one document (CSS Conditional 5, section 5). Their sizes are unknown until its text has been
/// measured, after which it is styled again.
/// </summary>
internal sealed class QueryContainers(StyleEnvironment environment, IStyleHost host, VariableResolver variables)
{
    /// <summary>Each round settles one more level of containers inside containers.</summary>
    private const int MaxRounds = 6;

    private readonly Dictionary<DomElement, Container> _containers = [];
    private int _rounds;

    public void Add(DomElement element, ComputedStyle style)
    {
        if (_containers.TryGetValue(element, out var known))
            known.Style = style;
        else
            _containers[element] = new(element) { Style = style };
    }

    /// <summary>Notes the box that a container has in the text that is being built.</summary>
    public void SetBlock(DomElement element, TextBlock block)
    {
        if (_containers.TryGetValue(element, out var container))
            container.Block = block;
    }

    /// <summary>Whether a rule and those around it hold for an element or a pseudo-element, whose parent has a style.</summary>
    public bool Hold(ConditionRule rule, DomElement element, PseudoElement pseudo, ComputedStyle parent) =>
        rule.Tokens.SplitAt(',').Exists(query => Holds(query, FirstCandidate(element, pseudo), parent))
        && (rule.Outer is null || Hold(rule.Outer, element, pseudo, parent));

    /// <summary>Adds the sizes that the container units stand for.</summary>
    public ElementFacts WithSizes(ElementFacts facts, DomElement element, PseudoElement pseudo) => facts with
    {
        ContainerWidth = Find(FirstCandidate(element, pseudo), container => container.HasWidth)?.Query()?.Width,
        ContainerHeight = Find(FirstCandidate(element, pseudo), container => container.HasHeight)?.Query()?.Height,
    };

    /// <summary>Measures the containers that were asked about, and tells whether the text must be built again.</summary>
    public bool Measure(AttributedString text, CancellationToken cancellation)
    {
        var queried = _containers.Values.Where(container => container is { WasQueried: true, Block: not null }).ToList();
        if (queried.TrueForAll(IsSettled))
            return false;
        if (++_rounds > MaxRounds)
        {
            host.Report(StyleFaults.Unsupported($"@container past {MaxRounds} levels of containers"));
            return false;
        }

        HashSet<TextBlock> blocks = [.. queried.Select(container => container.Block!)];
        var sizes = host.Measurer?.MeasureBlocks(text, environment.ViewportWidth, blocks, environment.Limits, cancellation);
        var hasChanged = false;
        foreach (var container in queried)
        {
            var measured = sizes is null ? Estimate(container.Block) : sizes.GetValueOrDefault(container.Block!);
            var zoom = container.Style.State.Zoom;
            var size =
                new SKSize(container.HasWidth ? measured.Width / zoom : 0, container.HasHeight ? measured.Height / zoom : 0);
            hasChanged |= size != container.Size;
            container.Size = size;
        }
        return hasChanged;
    }

    private static DomElement? FirstCandidate(DomElement element, PseudoElement pseudo) =>
        pseudo == PseudoElement.None ? element.Parent : element;

    private static bool Mentions(ArraySegment<CssToken> condition, params string[] features) => condition.Holds(token =>
        token.Kind == CssTokenKind.Name && !token.Text.StartsWith("--", StringComparison.Ordinal)
        && Array.Exists(features, feature => token.Text.EndsWith(feature, StringComparison.OrdinalIgnoreCase)));

    /// <summary>The inline size of a container depends on no content, so only a container around it can change it.</summary>
    private bool IsSettled(Container container) => container is { Size: not null, Type: ContainerType.InlineSize }
        && Find(container.Element.Parent, outer => outer.WasQueried) is null;

    private bool Holds(ArraySegment<CssToken> query, DomElement? first, ComputedStyle parent)
    {
        var name = query is [{ Kind: CssTokenKind.Name } word, ..] && !word.Is("not") ? word.Text : null;
        var condition = name is null ? query : query[1..];
        var needsWidth = Mentions(condition, "width", "aspect-ratio", "orientation");
        var needsHeight = Mentions(condition, "height", "aspect-ratio", "orientation");
        var type = Mentions(condition, "block-size") ? ContainerType.Size
            : Mentions(condition, "inline-size") ? ContainerType.InlineSize
            : ContainerType.Normal;

        // Every element is a container for queries of style.
        var container = name is null && !needsWidth && !needsHeight && type == ContainerType.Normal
            ? new(null!) { Style = parent }
            : Find(first, candidate => candidate.Type >= type && (candidate.HasWidth || !needsWidth)
                && (candidate.HasHeight || !needsHeight)
                && (name is null || candidate.Style.Box.Containment.ContainerNames.Contains(name)));
        return container is not null
            && (condition.Count == 0 ? name is not null : new Features(container, environment, host, variables).Hold(condition));
    }

    private Container? Find(DomElement? first, Func<Container, bool> suits)
    {
        for (var element = _containers.Count == 0 ? null : first; element is not null; element = element.Parent)
        {
            if (_containers.TryGetValue(element, out var container) && suits(container))
                return container;
        }
        return null;
    }

    /// <summary>Without a measurer, each block is taken to fill the one around it, unless it has a size of its own.</summary>
    private SKSize Estimate(TextBlock? block)
    {
        Stack<BoxStyle> boxes = [];
        for (; block is not null; block = block.Parent)
            boxes.Push(block.Style);
        var size = new SKSize(environment.ViewportWidth, 0);
        foreach (var box in boxes)
        {
            var basis = size.Width;
            var edges = box.Padding.Left.Resolve(basis) + box.Padding.Right.Resolve(basis)
                + box.Border.Left.Width + box.Border.Right.Width;
            var inset = box.SizesBorderBox ? edges : 0;
            var width = (box.Width.TryResolve(basis) - inset)
                ?? (basis - edges - box.Margin.Left.Resolve(basis) - box.Margin.Right.Resolve(basis));
            size = new(
                Math.Max(0, Math.Min(width, (box.MaxWidth.TryResolve(basis) - inset) ?? width)), box.Height.Resolve(size.Height));
        }
        return size;
    }

    private sealed class Container(DomElement element)
    {
        public DomElement Element => element;

        public required ComputedStyle Style { get; set; }

        public TextBlock? Block { get; set; }

        /// <summary>Of its content box.</summary>
        public SKSize? Size { get; set; }

        public bool WasQueried { get; private set; }

        public ContainerType Type => Style.Box.Containment.ContainerType;

        public bool IsVertical => Style.Box.WritingMode != WritingMode.HorizontalTb;

        public bool HasWidth => Type == ContainerType.Size || (Type == ContainerType.InlineSize && !IsVertical);

        public bool HasHeight => Type == ContainerType.Size || (Type == ContainerType.InlineSize && IsVertical);

        public SKSize? Query()
        {
            WasQueried = true;
            return Size;
        }
    }

    /// <summary>The size and style features of one container (sections 6.1 and 6.2).</summary>
    private sealed class Features(Container container, StyleEnvironment environment, IStyleHost host, VariableResolver variables)
        : FeatureQueries
    {
        protected override ValueContext Context => new(environment, container.Style) { Host = host };

        private VariableScope? Scope => container.Style.State.Variables;

        public bool Hold(ArraySegment<CssToken> condition) => Conditions.Evaluate(condition, term => term switch
        {
            { Kind: CssTokenKind.Parentheses } =>
                variables.Expand(term.Children, Scope) is { } feature ? TestFeature(feature) : null,
            _ => term.Text == "style" ? variables.QueryStyle(term.Children, Scope) : null,
        }) == true;

        protected override float? Measure(string? feature) => feature switch
        {
            "width" => container.Query()?.Width,
            "height" => container.Query()?.Height,
            "inline-size" => Measure(container.IsVertical ? "height" : "width"),
            "block-size" => Measure(container.IsVertical ? "width" : "height"),
            "aspect-ratio" => Measure("width") / Measure("height"),
            _ => null,
        };

        protected override string? State(string feature) => feature == "orientation" && container.Query() is { } size
            ? size.Height >= size.Width ? "portrait" : "landscape"
            : null;

    }
}
