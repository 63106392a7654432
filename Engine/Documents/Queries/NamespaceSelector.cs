using System.Text;
using AngleSharp;
using AngleSharp.Css;
using AngleSharp.Css.Dom;
using AngleSharp.Css.Parser;
using AngleSharp.Dom;

namespace Galley.Engine;

/// <summary>A pseudo-class for the elements of one namespace, whose URI is spelled out in its name.</summary>
internal sealed class NamespaceSelector(string uri) : ISelector
{
    private const string Stem = "-galley-namespace-";

    /// <summary>A selector parser that knows these pseudo-classes. It is safe to share.</summary>
    public static ICssSelectorParser Parser { get; } = BrowsingContext
        .New(Configuration.Default.WithOnly<IPseudoClassSelectorFactory>(new Factory())).GetService<ICssSelectorParser>()!;

    public string Text => For(uri);

    public Priority Specificity => Priority.Zero;

    public static string For(string uri) => $":{Stem}{Convert.ToHexStringLower(Encoding.UTF8.GetBytes(uri))}";

    public bool Match(IElement element, IElement? scope) => (element.NamespaceUri ?? "") == uri;

    public void Accept(ISelectorVisitor visitor) => visitor.PseudoClass(Text[1..]);

    private sealed class Factory : DefaultPseudoClassSelectorFactory
    {
        protected override ISelector? CreateDefault(string name) => name.StartsWith(Stem, StringComparison.Ordinal)
            ? new NamespaceSelector(Encoding.UTF8.GetString(Convert.FromHexString(name.AsSpan(Stem.Length))))
            : null;
    }
}
