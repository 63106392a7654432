using AngleSharp.Dom;
using AngleSharp.Html;
using AngleSharp.Text;

namespace Galley.Engine;

/// <summary>The DOM document that XML is read into. It is never edited or copied.</summary>
internal sealed class XmlTree() : Document(new InertContext(new InertElements(long.MaxValue)), new TextSource(""))
{
    public override IElement DocumentElement => FirstElementChild!;

    public override IEntityProvider Entities => HtmlEntityProvider.Resolver;

    /// <summary>XHTML gets AngleSharp's HTML elements, which selectors such as <c>:link</c> look for.</summary>
    public Element CreateElement(MarkupName name) => name.Namespace == NamespaceNames.HtmlUri
        ? (Element)CreateElement(name.Namespace, name.ToString())
        : new PlainElement(this, name.LocalName, name.Prefix.Length == 0 ? null : name.Prefix, name.Namespace);

    public override Element CreateElementFrom(string name, string? prefix, NodeFlags flags = NodeFlags.None) =>
        new PlainElement(this, name, prefix, "");

    public override Node Clone(Document owner, bool deep) => throw new NotSupportedException();

    protected override void SetTitle(string? value) => throw new NotSupportedException();

    private sealed class PlainElement(Document owner, string localName, string? prefix, string namespaceUri)
        : Element(owner, localName, prefix, namespaceUri)
    {
        public override IElement ParseSubtree(string source) => throw new NotSupportedException();

        public override Node Clone(Document owner, bool deep) => throw new NotSupportedException();
    }
}
