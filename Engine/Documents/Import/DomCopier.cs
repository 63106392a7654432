using AngleSharp.Dom;
using AngleSharp.Html.Construction;
using AngleSharp.Html.Dom;

namespace Galley.Engine;

/// <summary>Copies an app's AngleSharp document node by node, so that the copy never changes and is within the limits.</summary>
/// <remarks>Writing it out and parsing that would rearrange a tree that the parser could not have built.</remarks>
internal sealed class DomCopier(Document target, CssomSheets sheets, MarkupOptions options, CancellationToken cancellationToken)
{
    private readonly InertElements _elements = new(long.MaxValue);
    private long _size;

    public void CopyFrom(IDocument source)
    {
        var deepest = 0;
        var pending = new Stack<(INode Source, Node Copy, int Depth)>([(source, target, 0)]);
        while (pending.TryPop(out var parent))
        {
            cancellationToken.ThrowIfCancellationRequested();
            options.Limits.CheckDepth(deepest = Math.Max(deepest, parent.Depth));
            foreach (var child in ChildrenOf(parent.Source))
            {
                if (Copy(child) is not Node copy)
                    continue;
                parent.Copy.AddNode(copy);
                if (child is IHtmlTextAreaElement area && area.Value != area.DefaultValue)
                    copy.AddNode((Node)Copy(source.CreateTextNode(area.Value))!);
                else if (child is IElement element && !CopySheet(element, (Element)copy))
                    pending.Push((child, copy is IHtmlTemplateElement inert ? (Node)inert.Content : copy, parent.Depth + 1));
            }
        }

        TreeFlattener.Flatten(target, deepest, options);
    }

    private static INodeList ChildrenOf(INode node) =>
        node is IHtmlTemplateElement { HasChildNodes: false } template ? template.Content.ChildNodes : node.ChildNodes;

    /// <summary>What an app has entered in a control is in no attribute, so it becomes the copy's default.</summary>
    private static IEnumerable<IAttr> AttributesOf(IElement element)
    {
        (string Name, string? Value)? state = element switch
        {
            IHtmlInputElement { Type: "checkbox" or "radio" } box when box.IsChecked != box.IsDefaultChecked =>
                ("checked", box.IsChecked ? "" : null),
            IHtmlInputElement { Type: not ("checkbox" or "radio" or "file") } input when input.Value != input.DefaultValue =>
                ("value", input.Value),
            IHtmlOptionElement option when option.IsSelected != option.IsDefaultSelected =>
                ("selected", option.IsSelected ? "" : null),
            _ => null,
        };
        return state is var (name, value)
            ? element.Attributes.Where(attribute => attribute.Name != name).Concat(value is null ? [] : [new Attr(name, value)])
            : element.Attributes;
    }

    private INode? Copy(INode node)
    {
        if (node is IElement element)
            return Copy(element);
        options.Limits.CheckInputSize(_size += node.NodeValue?.Length ?? 0);
        return node switch
        {
            { NodeType: NodeType.Text or NodeType.CharacterData } => target.CreateTextNode(node.NodeValue ?? ""),
            IComment comment => target.CreateComment(comment.Data),
            IProcessingInstruction instruction => target.CreateProcessingInstruction(instruction.Target, instruction.Data),
            IDocumentType { Name: "html" } type =>
                target.Implementation.CreateDocumentType(type.Name, type.PublicIdentifier, type.SystemIdentifier),
            _ => null,
        };
    }

    private Element Copy(IElement element)
    {
        var name = MarkupNode.NameOf(element);
        var copy = target is XmlTree xml ? xml.CreateElement(name)
            : name.Namespace == NamespaceNames.HtmlUri ? _elements.Create(target, element.LocalName, element.Prefix)
            : new PlainElement(target, element.LocalName, element.Prefix, name.Namespace);
        foreach (var attribute in AttributesOf(element))
        {
            copy.AddAttribute(new Attr(attribute.Prefix, attribute.LocalName, attribute.Value, attribute.NamespaceUri));
            _size += attribute.Value.Length;
        }

        options.Limits.CheckInputSize(_size += element.LocalName.Length);

        // As the parser does once it has the attributes. Until then an input has no type, and :checked cannot ask it.
        if (copy is IHtmlInputElement)
            ((IConstructableElement)copy).SetupElement();
        return copy;
    }

    /// <summary>Takes over what the object model says of an element's sheet. True if that gave the element its content.</summary>
    private bool CopySheet(IElement element, Element copy)
    {
        if (element is not ILinkStyle { Sheet: { } sheet })
            return false;
        if ((sheet.IsDisabled ? "not all" : sheet.Media.MediaText) is { Length: > 0 } media)
            copy.SetAttribute("media", media);
        var css = sheets.Add(sheet, element is IHtmlLinkElement link ? link.Href : null, element.BaseUri);
        options.Limits.CheckInputSize(_size += css.Length);
        if (element is not IHtmlLinkElement)
            copy.AddNode((Node)target.CreateTextNode(css));
        return true;
    }
}
