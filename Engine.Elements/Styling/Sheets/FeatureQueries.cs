namespace Galley.Engine.Elements;

/// <summary>The tests of features that media and container queries share (Media Queries 4, section 2.4).</summary>
internal abstract class FeatureQueries
{
    /// <summary>What the lengths in a query are relative to.</summary>
    protected abstract ValueContext Context { get; }

    /// <summary>The value of a range feature; null if it is not known.</summary>
    protected abstract float? Measure(string? feature);

    /// <summary>The keyword of a discrete feature; null if it is not known.</summary>
    protected abstract string? State(string feature);

    protected bool? TestFeature(ArraySegment<CssToken> feature)
    {
        var reader = new ValueReader(feature, Context);
        var result = feature switch
        {
            [{ Kind: CssTokenKind.Name }] => TestPresence(reader.Keyword()!),
            [{ Kind: CssTokenKind.Name }, { Delimiter: ':' }, ..] => TestValue(reader),
            _ => TestRange(reader),
        };
        return reader.IsAtEnd ? result : null;
    }

    private static bool? Compare(float? left, string comparison, float? right) => comparison switch
    {
        _ when left is null || right is null => null,
        "<" => left < right,
        "<=" => left <= right,
        "=" => left == right,
        ">=" => left >= right,
        ">" => left > right,
        _ => null,
    };

    private static string ReadComparison(ValueReader reader) =>
        (reader.Accept('<') ? "<" : reader.Accept('>') ? ">" : "") + (reader.Accept('=') ? "=" : "");

    private static float? ReadValue(ValueReader reader) =>
        reader.ReadRatio() ?? reader.ReadPixels() ?? reader.ReadQuantity(QuantityKind.Resolution);

    private bool? TestPresence(string feature) =>
        Measure(feature) is { } value ? value != 0
        : State(feature) is { } state ? state is not ("none" or "no-preference")
        : null;

    private bool? TestValue(ValueReader reader)
    {
        var feature = reader.Keyword()!.Replace("-webkit-", "", StringComparison.Ordinal);
        reader.Accept(':');
        return feature switch
        {
            ['m', 'i', 'n', '-', .. var rest] => Compare(Measure(rest), ">=", ReadValue(reader)),
            ['m', 'a', 'x', '-', .. var rest] => Compare(Measure(rest), "<=", ReadValue(reader)),
            _ => State(feature) is { } state ? reader.Keyword() == state : Compare(Measure(feature), "=", ReadValue(reader)),
        };
    }

    /// <summary>Such as <c>width &lt; 40em</c>, or <c>20em &lt;= width &lt; 40em</c>.</summary>
    private bool? TestRange(ValueReader reader)
    {
        if (reader.Keyword() is { } feature)
            return Compare(Measure(feature), ReadComparison(reader), ReadValue(reader));
        var bound = ReadValue(reader);
        var comparison = ReadComparison(reader);
        var value = Measure(reader.Keyword());
        var holds = Compare(bound, comparison, value);
        return reader.IsAtEnd ? holds : holds & Compare(value, ReadComparison(reader), ReadValue(reader));
    }
}
