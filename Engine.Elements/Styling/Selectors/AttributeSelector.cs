namespace Galley.Engine.Elements;

/// <summary>A test of an attribute, which is also what an id or a class selector is.</summary>
/// <param name="name">The attribute's local name.</param>
/// <param name="operation">The sign before the equals sign, the equals sign if there is none, or zero for presence alone.</param>
/// <param name="value">What the value is compared with.</param>
internal sealed class AttributeSelector(string name, char operation, string value) : SimpleSelector
{
    public string Name => name;

    public char Operator => operation;

    public string Value => value;

    /// <summary>Whether it is written in brackets, with a value.</summary>
    public bool TestsValue => Kind == NameKind.Attribute && value.Length > 0;

    /// <summary>Empty for none, and null for any.</summary>
    public string? NamespaceUri { get; init; } = "";

    public bool IgnoresCase { get; init; }

    public override Specificity Specificity => Kind == NameKind.Id ? Specificity.Id : Specificity.Class;

    private NameKind Kind { get; init; } = NameKind.Attribute;

    public static AttributeSelector ForId(string id) => new("id", '=', id) { Kind = NameKind.Id };

    public static AttributeSelector ForClass(string word) => new("class", '~', word) { Kind = NameKind.Class };

    public override bool Matches(DomElement element, MatchContext context)
    {
        var ignoresCase = IgnoresCase || (Kind == NameKind.Attribute ? context.IsHtml && IsKeywordInHtml : context.IsQuirks);
        foreach (ref var attribute in element.Attributes.AsSpan())
        {
            if (attribute.LocalName.Equals(name, context.NameComparison)
                && (NamespaceUri is null || (attribute.NamespaceUri ?? "") == NamespaceUri)
                && Accepts(attribute.Value, ignoresCase))
            {
                return true;
            }
        }
        return false;
    }

    /// <summary>The common ones among the attributes whose values HTML compares without regard to case.</summary>
    private bool IsKeywordInHtml { get; } = name is "align" or "valign" or "dir" or "type" or "lang" or "hreflang"
        or "rel" or "media" or "target" or "color" or "bgcolor" or "face" or "clear" or "frame" or "rules" or "scope";

    private bool Accepts(ReadOnlySpan<char> actual, bool ignoresCase)
    {
        var comparison = ignoresCase ? StringComparison.OrdinalIgnoreCase : StringComparison.Ordinal;
        return operation switch
        {
            '\0' => true,
            '=' => actual.Equals(value, comparison),
            '|' => actual.StartsWith(value, comparison) && actual[value.Length..] is [] or ['-', ..],
            _ when value.Length == 0 => false,
            '^' => actual.StartsWith(value, comparison),
            '$' => actual.EndsWith(value, comparison),
            '*' => actual.Contains(value, comparison),
            _ => HasWord(actual, comparison),
        };
    }

    private bool HasWord(ReadOnlySpan<char> words, StringComparison comparison)
    {
        foreach (var word in new AttributeWords(words))
        {
            if (word.Equals(value, comparison))
                return true;
        }
        return false;
    }
}
