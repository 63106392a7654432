using System.Globalization;

namespace Galley.Engine;

/// <summary>A MathML element that TeX was converted to: a token with text, or a parent of others.</summary>
internal sealed class MathNode(string name, params IEnumerable<MathNode> children)
{
    public string Name => name;

    public string Text { get; init; } = "";

    public List<MathNode> Children { get; } = [.. children];

    public List<MarkupAttribute> Attributes { get; } = [];

    public static MathNode Identifier(string text) => new("mi") { Text = text };

    public static MathNode Operator(string text) => new("mo") { Text = text };

    public static MathNode Space(float ems) => new MathNode("mspace").With("width", Ems(ems));

    /// <summary>One node for any number.</summary>
    public static MathNode Row(params IReadOnlyList<MathNode> nodes) => nodes is [var only] ? only : new("mrow", nodes);

    public static string Ems(float ems) => ems.ToString("0.####", CultureInfo.InvariantCulture) + "em";

    public string? Attribute(string attribute) => Attributes.Find(known => known.Name.LocalName == attribute).Value;

    /// <summary>Sets an attribute, unless the value is null.</summary>
    public MathNode With(string attribute, string? value)
    {
        if (value is not null)
        {
            Attributes.RemoveAll(known => known.Name.LocalName == attribute);
            Attributes.Add(new(attribute, value));
        }
        return this;
    }

    public MathNode WithStyle(string declaration) =>
        With("style", Attribute("style") is { } style ? $"{style};{declaration}" : declaration);

    public MathNode WithSpace(float before, float after) => With("lspace", Ems(before)).With("rspace", Ems(after));
}
