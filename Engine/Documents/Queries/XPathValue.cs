using System.Globalization;

namespace Galley.Engine;

/// <summary>What an XPath expression gave. It converts as XPath's <c>number</c>, <c>string</c> and <c>boolean</c> do.</summary>
public sealed class XPathValue
{
    private const NumberStyles XPathNumber = NumberStyles.Float & ~NumberStyles.AllowExponent;

    private readonly object? _value;

    /// <param name="value">A number, string or boolean; null for nodes.</param>
    /// <param name="nodes">The nodes, if that is what it gave.</param>
    internal XPathValue(object? value, IReadOnlyList<MarkupNode>? nodes)
    {
        _value = value;
        Nodes = nodes;
    }

    /// <summary>The nodes that it selected; null if it gave a number, a string or a boolean.</summary>
    public IReadOnlyList<MarkupNode>? Nodes { get; }

    /// <summary>The value as a number; NaN if it is not one.</summary>
    public double ToNumber() => _value switch
    {
        double number => number,
        bool truth => truth ? 1 : 0,
        _ => double.TryParse(ToString(), XPathNumber, CultureInfo.InvariantCulture, out var number) && double.IsFinite(number)
            ? number
            : double.NaN,
    };

    /// <summary>Whether the value is true, a number other than zero, or a string or a list that is not empty.</summary>
    public bool ToBoolean() => Nodes is not null ? Nodes.Count > 0 : _value switch
    {
        bool truth => truth,
        double number => number != 0 && !double.IsNaN(number),
        _ => ToString().Length > 0,
    };

    /// <summary>The value as a string; for nodes, the text of the first.</summary>
    public override string ToString() => _value switch
    {
        string text => text,
        bool truth => truth ? "true" : "false",
        0d => "0",
        double number => number.ToString("R", CultureInfo.InvariantCulture),
        _ => Nodes is [var first, ..] ? first.Text : "",
    };
}
