namespace Galley.Engine.Elements;

// How an element comes by its style.
public partial class HtmlElement
{
    private ComputedStyle? _style;
    private PseudoElementSet _pseudos = PseudoElementSet.All;
    private bool _isStyleSet;

    /// <summary>Its style, as the cascade gives it until another is set. Its children inherit from a new one.</summary>
    public ComputedStyle Style
    {
        get => _style ?? ResolveStyle();
        set
        {
            ArgumentNullException.ThrowIfNull(value);
            ForgetStyles();
            _style = value;
            _isStyleSet = true;
        }
    }

    /// <summary>Whether its text has no say in the direction of an element around it that has <c>dir="auto"</c>.</summary>
    internal virtual bool HasOwnDirection => HasAttribute("dir");

    private protected virtual bool TakesDirectionFromText =>
        "auto".Equals(GetAttribute("dir"), StringComparison.OrdinalIgnoreCase);

    /// <summary>False if no rule can give it this pseudo-element.</summary>
    internal bool MayHave(PseudoElement pseudo) => _pseudos.Has(pseudo);

    /// <summary>Turns presentational attributes into CSS, which any sheet but the default one overrides.</summary>
    /// <remarks>The plain element makes <c>text-align</c> of <c>align</c>.</remarks>
    protected virtual void AddHints(StyleHints hints)
    {
        ArgumentNullException.ThrowIfNull(hints);
        hints.AddTextAlign(GetAttribute("align"));
    }

    /// <summary>Changes what the cascade gave, for what no sheet can say or may override.</summary>
    private protected virtual ComputedStyle Adjust(ComputedStyle style) => style;

    /// <summary>The style that a child inherits from.</summary>
    private protected virtual ComputedStyle StyleAround(HtmlElement child) => Style;

    private ComputedStyle ResolveStyle()
    {
        if (Parent is { _style: null })
        {
            var unstyled = new Stack<HtmlElement>();
            for (var ancestor = Parent; ancestor is { _style: null }; ancestor = ancestor.Parent)
                unstyled.Push(ancestor);
            foreach (var ancestor in unstyled)
                ancestor.ResolveStyle();
        }

        var inherited = Parent?.StyleAround(this) ?? Document.Resolver.InitialStyle;
        if (DomElement is null)
            return _style = inherited;
        var style = Document.Resolver.Resolve(DomElement, inherited, CollectHints());
        _pseudos = Document.Resolver.PseudosOfLast;
        return _style = Adjust(style);
    }

    private string? CollectHints()
    {
        var hints = Document.BorrowHints();
        if (TakesDirectionFromText)
            hints.Add("direction", StrongDirection.Of(this) == TextDirection.RightToLeft ? "rtl" : "ltr");
        AddHints(hints);
        return Document.ReturnHints(hints);
    }

    /// <summary>Has this element and those that inherit from it styled again when they are next asked.</summary>
    private void ForgetStyles()
    {
        var stale = new Stack<HtmlElement>([this]);
        while (stale.TryPop(out var element))
        {
            if (!element._isStyleSet)
                element._style = null;
            foreach (var child in element._children ?? [])
            {
                if (child is { _style: not null, _isStyleSet: false })
                    stale.Push(child);
            }
        }
    }
}
