namespace Galley.Engine.Elements;

/// <summary>The type of a registered property or of <c>attr()</c> (CSS Properties and Values API, section 5).</summary>
internal sealed class ValueSyntax
{
    private readonly List<Component> _alternatives = [];

    /// <summary>Whether it is <c>*</c>, which takes any value as it is.</summary>
    public bool IsUniversal => _alternatives.Count == 0;

    /// <summary>Reads a syntax such as <c>&lt;length&gt;+ | none</c>. Null if it is not valid.</summary>
    public static ValueSyntax? Parse(CssToken[] tokens)
    {
        var syntax = new ValueSyntax();
        if (tokens is [{ Delimiter: '*' }])
            return syntax;
        foreach (var part in tokens.SplitAt('|'))
        {
            var multiplier = part is [.., { Delimiter: '+' or '#' } last] ? last.Delimiter : '\0';
            switch (multiplier == '\0' ? part : part[..^1])
            {
                case [{ Delimiter: '<' }, { Kind: CssTokenKind.Name } type, { Delimiter: '>' }]
                    when ReaderOf(type.Text) is { } read:
                    syntax._alternatives.Add(new(read, type.Text == "transform-list" ? '+' : multiplier));
                    break;
                case [{ Kind: CssTokenKind.Name } keyword]:
                    syntax._alternatives.Add(
                        new(reader => AsWritten(reader.Read(CssTokenKind.Name) == keyword.Text), multiplier));
                    break;
                default:
                    return null;
            }
        }
        return syntax;
    }

    /// <summary>The computed value, in which lengths are absolute. Null if the value is not of this type.</summary>
    public CssToken[]? Compute(ArraySegment<CssToken> value, ValueContext context) => IsUniversal
        ? [.. value]
        : _alternatives.Select(component => component.Compute(value, context)).FirstOrDefault(tokens => tokens is not null);

    /// <summary>A reader gives the computed value's text, an empty one if that is as written, or null.</summary>
    private static Func<ValueReader, string?>? ReaderOf(string type) => type switch
    {
        "length" => reader => reader.ReadPixels() is { } pixels ? Unzoomed(pixels, reader.Context) : null,
        "length-percentage" => reader => reader.ReadLength() is { } length ? Unzoomed(length, reader.Context) : null,
        "percentage" => reader => Write(reader.ReadPercentage(), "%"),
        "number" => reader => Write(reader.ReadNumber(), ""),
        "integer" => reader => reader.ReadInteger() is { } number ? CssValues.Integer(number) : null,
        "angle" => reader => Write(reader.ReadQuantity(QuantityKind.Angle), "deg"),
        "time" => reader => Write(reader.ReadQuantity(QuantityKind.Time), "s"),
        "resolution" => reader => Write(reader.ReadQuantity(QuantityKind.Resolution), "dppx"),

        // A colour stays as written, so that it keeps its space, and currentColor its meaning.
        "color" => reader => AsWritten(reader.ReadColor() is not null),
        "image" => reader => AsWritten(!reader.Current.Is("none") && ImageValue.Read(reader) is not null),
        "url" => reader => AsWritten(reader.Read(CssTokenKind.Url) is not null),
        "string" => reader => AsWritten(reader.Read(CssTokenKind.String) is not null),
        "custom-ident" => reader => AsWritten(reader.ReadCustomName() is not null),
        "transform-function" or "transform-list" => reader => AsWritten(
            reader.Next() is { Kind: CssTokenKind.Function } function
            && PropertyTable.Find("transform")!.Read(new(new[] { function }, reader.Context)) is not null),
        _ => null,
    };

    private static string? AsWritten(bool isValid) => isValid ? "" : null;

    private static string? Write(float? number, string unit) => number is { } value ? CssValues.Number(value) + unit : null;

    /// <summary>The zoom is applied where the value is used.</summary>
    private static string Unzoomed(Length length, ValueContext context) =>
        (length.IsFixed ? Length.FromPixels(length.Pixels / context.AbsoluteScale) : length).ToString();

    /// <summary>One alternative. Its multiplier is <c>+</c> for a list with spaces and <c>#</c> for one with commas.</summary>
    private sealed record Component(Func<ValueReader, string?> Read, char Multiplier)
    {
        public CssToken[]? Compute(ArraySegment<CssToken> value, ValueContext context)
        {
            var reader = new ValueReader(value, context);
            List<CssToken> computed = [];
            while (true)
            {
                var start = reader.Position;
                if (Read(reader) is not { } text)
                    return null;
                computed.AddRange(text.Length == 0 ? value[start..reader.Position] : CssTokenizer.Tokenize(text));
                if (reader.IsAtEnd)
                    return [.. computed];
                if (Multiplier == '#' && reader.Current.Is(','))
                    computed.Add(reader.Next());
                else if (Multiplier != '+')
                    return null;
            }
        }
    }
}
