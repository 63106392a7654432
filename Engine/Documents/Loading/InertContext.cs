using AngleSharp;
using AngleSharp.Browser;
using AngleSharp.Browser.Dom;
using AngleSharp.Dom;
using AngleSharp.Html.Construction;

namespace Galley.Engine;

/// <summary>The browsing context of one document: it loads nothing, opens nothing and costs next to nothing to make.</summary>
/// <remarks>AngleSharp's own searches its services on each request and remembers every named frame.</remarks>
internal sealed class InertContext(InertElements elements) : EventTarget, IBrowsingContext
{
    /// <summary>No <c>meta</c> may decode the text again, and no attribute is ever changed.</summary>
    private static readonly IBrowsingContext Shared =
        BrowsingContext.New(Configuration.Default.Without<IMetaHandler>().Without<IAttributeObserver>());

    private static readonly Func<IBrowsingContext, IHtmlElementConstructionFactory> CreateConstruction =
        Shared.OriginalServices.OfType<Func<IBrowsingContext, IHtmlElementConstructionFactory>>().Single();

    public IWindow? Current => null;

    public IDocument? Active { get; set; }

    public IHistory? SessionHistory => null;

    public Sandboxes Security => Sandboxes.None;

    public IBrowsingContext? Parent => null;

    public IDocument? Creator => null;

    public IEnumerable<object> OriginalServices => Shared.OriginalServices;

    public T? GetService<T>() where T : class => typeof(T) == typeof(IHtmlElementConstructionFactory)
        ? (T)CreateConstruction(this)
        : elements as T ?? (Found<T>.All is [var first, ..] ? first : null);

    public IEnumerable<T> GetServices<T>() where T : class => elements is T own ? [own] : Found<T>.All;

    public IBrowsingContext CreateChild(string? name, Sandboxes security) => this;

    public IBrowsingContext? FindChild(string name) => null;

    public void Dispose()
    {
    }

    private static class Found<T> where T : class
    {
        public static readonly T[] All = [.. Shared.GetServices<T>()];
    }
}
