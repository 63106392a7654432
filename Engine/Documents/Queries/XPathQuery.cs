using System.Xml.XPath;

namespace Galley.Engine;

/// <summary>Evaluates an XPath expression with System.Xml.</summary>
internal sealed class XPathQuery(string text, NamespaceBindings namespaces, CancellationToken cancellationToken)
{
    /// <summary>System.Xml compiles and evaluates by recursion. An expression this short fits any stack.</summary>
    private const int SafeLength = 200;

    private XPathExpression? _expression;

    public IReadOnlyList<MarkupNode> Select(MarkupNode context) =>
        Evaluate(context).Nodes ?? throw Fault("it gives a value, not nodes; use Evaluate.");

    public XPathValue Evaluate(MarkupNode context) =>
        text.Length > SafeLength || StackGuard.IsLow ? StackGuard.Continue(Run, context) : Run(context);

    private XPathValue Run(MarkupNode context)
    {
        try
        {
            _expression ??= XPathExpression.Compile(text, namespaces);
            return new NodeNavigator(context, namespaces, cancellationToken).Evaluate(_expression) switch
            {
                XPathNodeIterator nodes => Read(nodes),
                var value => new XPathValue(value, null),
            };
        }
        catch (XPathException fault)
        {
            throw Fault(fault.Message, fault);
        }
    }

    private static XPathValue Read(XPathNodeIterator iterator)
    {
        List<MarkupNode> nodes = [];
        while (iterator.MoveNext() && iterator.Current is NodeNavigator current)
            nodes.Add(current.Node);
        return new XPathValue(null, nodes);
    }

    private QueryException Fault(string cause, Exception? inner = null) => new("XPath", text, cause, inner);
}
