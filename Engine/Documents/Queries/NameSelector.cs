using System.Buffers;
using System.Text;
using AngleSharp;
using AngleSharp.Css;
using AngleSharp.Css.Dom;
using AngleSharp.Css.Parser;
using AngleSharp.Dom;

namespace Galley.Engine;

/// <summary>A pseudo-class for the elements of one namespace or of one exact tag, which is spelled out in its name.</summary>
internal sealed class NameSelector(string name, Func<IElement, bool> matches) : ISelector
{
    private const string NamespaceStem = "-galley-namespace-";
    private const string TagStem = "-galley-tag-";

    /// <summary>A selector parser that knows these pseudo-classes. It is safe to share.</summary>
    public static ICssSelectorParser Parser { get; } = BrowsingContext
        .New(Configuration.Default.WithOnly<IPseudoClassSelectorFactory>(new Factory())).GetService<ICssSelectorParser>()!;

    public string Text => $":{name}";

    public Priority Specificity => Priority.Zero;

    public static string ForNamespace(string uri) => Spell(NamespaceStem, uri);

    /// <summary>It holds for every element of an HTML document, whose tags have no case.</summary>
    public static string ForTag(string tag) => Spell(TagStem, tag);

    public bool Match(IElement element, IElement? scope) => matches(element);

    public void Accept(ISelectorVisitor visitor) => visitor.PseudoClass(name);

    private static string Spell(string stem, string value) => $":{stem}{Convert.ToHexStringLower(Encoding.UTF8.GetBytes(value))}";

    private sealed class Factory : DefaultPseudoClassSelectorFactory
    {
        protected override NameSelector? CreateDefault(string name)
        {
            if (Read(name, NamespaceStem) is { } uri)
                return new(name, element => (element.NamespaceUri ?? "") == uri);
            if (Read(name, TagStem) is { } tag)
                return new(name, element => element.Owner is not XmlTree || element.LocalName == tag);
            return null;
        }

        private static string? Read(string name, string stem)
        {
            var bytes = new byte[name.Length];
            return name.StartsWith(stem, StringComparison.Ordinal)
                && Convert.FromHexString(name.AsSpan(stem.Length), bytes, out _, out var count) == OperationStatus.Done
                    ? Encoding.UTF8.GetString(bytes, 0, count)
                    : null;
        }
    }
}
