using System.Globalization;
using System.Text;

namespace Galley.Engine.Elements;

/// <summary>The counter styles of one document: those of its <c>@counter-style</c> rules, over the predefined ones.</summary>
internal sealed class CounterStyles(Dictionary<string, ReadOnlyMemory<char>> rules, Action<Diagnostic> report)
{
    /// <summary>Bounds a chain of styles that extend or fall back on each other, which may be a cycle.</summary>
    private const int MaxChain = 16;

    private readonly Dictionary<string, CounterStyle> _defined = [];

    /// <summary>The number alone, as <c>counter()</c> gives it.</summary>
    public string Format(int number, string name)
    {
        for (var step = 0; step < MaxChain; step++)
        {
            var style = Find(name);
            if (style.Format(number) is { } text)
                return text;
            name = style.Fallback;
        }
        return CounterStyle.Decimal.Format(number)!;
    }

    /// <summary>The number with what stands around it in a list marker.</summary>
    public string Marker(int number, string name) => Find(name).Prefix + Format(number, name) + Find(name).Suffix;

    private static string? ReadSymbol(ValueReader reader) => reader.Read(CssTokenKind.String) ?? reader.ReadCustomName();

    private static (int Weight, string Symbol)? ReadWeightedSymbol(ValueReader reader)
    {
        var weight = reader.ReadInteger();
        return ReadSymbol(reader) is { } symbol && (weight ?? reader.ReadInteger()) is >= 0 and var given
            ? (given, symbol)
            : null;
    }

    private static (int Min, int Max)? ReadRange(ValueReader reader) =>
        (reader.Accept("infinite") ? int.MinValue : reader.ReadInteger()) is { } min
        && (reader.Accept("infinite") ? int.MaxValue : reader.ReadInteger()) is { } max && min <= max ? (min, max) : null;

    /// <summary>A name that is not known is decimal.</summary>
    private CounterStyle Find(string name, int depth = 0)
    {
        if (!rules.TryGetValue(name, out var body) || name is "decimal" or "none"
            || PredefinedCounterStyles.Bullet(name) is not null)
            return PredefinedCounterStyles.Find(name);
        if (_defined.TryGetValue(name, out var style))
            return style;
        style = depth < MaxChain ? Read(new(body.ToString()), depth) : CounterStyle.Decimal;
        if (style is null)
            report(StyleFaults.Invalid("rule", $"@counter-style {name}"));
        return _defined[name] = style ?? PredefinedCounterStyles.Find(name);
    }

    /// <summary>CSS Counter Styles 3, section 3. Null if the symbols do not suit the system.</summary>
    private CounterStyle? Read(Descriptors descriptors, int depth)
    {
        List<string> symbols = [];
        for (var reader = descriptors["symbols"]; ReadSymbol(reader) is { } symbol;)
            symbols.Add(symbol);
        var system = descriptors["system"];
        var style = (system.Keyword() ?? "symbolic", symbols.Count) switch
        {
            ("cyclic", > 0) => CounterStyle.Cyclic(symbols),
            ("fixed", > 0) => CounterStyle.Fixed(symbols, system.ReadInteger() ?? 1),
            ("symbolic", > 0) => CounterStyle.Symbolic(symbols),
            ("alphabetic", > 1) => CounterStyle.Alphabetic(symbols),
            ("numeric", > 1) => CounterStyle.Numeric(symbols),
            ("additive", _) when descriptors["additive-symbols"].CommaList(ReadWeightedSymbol) is { } weights =>
                CounterStyle.Additive(weights),
            ("extends", 0) when system.Keyword() is { } extended => Find(extended, depth + 1),
            _ => null,
        };
        var negative = descriptors["negative"];
        return style is null ? null : style with
        {
            Prefix = ReadSymbol(descriptors["prefix"]) ?? style.Prefix,
            Suffix = ReadSymbol(descriptors["suffix"]) ?? style.Suffix,
            Negative = ReadSymbol(negative) is { } sign ? (sign, ReadSymbol(negative) ?? "") : style.Negative,
            Ranges = descriptors["range"].CommaList(ReadRange) ?? (descriptors["range"].Accept("auto") ? [] : style.Ranges),
            Pad = ReadWeightedSymbol(descriptors["pad"]) ?? style.Pad,
            Fallback = descriptors["fallback"].Keyword() ?? style.Fallback,
        };
    }
}

/// <summary>A way to write numbers (CSS Counter Styles 3, section 2).</summary>
/// <param name="Algorithm">
/// Writes a number, without its sign if the style has one. It gives null for one that it cannot write.
/// </param>
internal sealed record CounterStyle(Func<long, string?> Algorithm)
{
    /// <summary>A number that would take more symbols is written in the fallback style, as in browsers.</summary>
    private const int MaxSymbols = 120;

    public static CounterStyle Decimal { get; } = new(number => number.ToString(CultureInfo.InvariantCulture));

    public string Prefix { get; init; } = "";

    public string Suffix { get; init; } = ". ";

    public (string Before, string After) Negative { get; init; } = ("-", "");

    /// <summary>Empty for all that the system can write.</summary>
    public ValueList<(int Min, int Max)> Ranges { get; init; }

    public (int Length, string Symbol) Pad { get; init; }

    public string Fallback { get; init; } = "decimal";

    /// <summary>Whether numbers below zero are written with a sign.</summary>
    private bool IsSigned { get; init; } = true;

    /// <summary>The least number that it writes unless its ranges say otherwise.</summary>
    public int Least { get; init; } = int.MinValue;

    public static CounterStyle Cyclic(IReadOnlyList<string> symbols) =>
        new(number => symbols[(int)((((number - 1) % symbols.Count) + symbols.Count) % symbols.Count)]) { IsSigned = false };

    public static CounterStyle Fixed(IReadOnlyList<string> symbols, int first) =>
        new(number => number >= first && number - first < symbols.Count ? symbols[(int)(number - first)] : null)
        {
            IsSigned = false,
        };

    public static CounterStyle Symbolic(IReadOnlyList<string> symbols) => new(number =>
        number > 0 && (number + symbols.Count - 1) / symbols.Count is <= MaxSymbols and var times
            ? Repeat(symbols[(int)((number - 1) % symbols.Count)], times)
            : null)
    { Least = 1 };

    public static CounterStyle Alphabetic(IReadOnlyList<string> symbols) => new(number =>
    {
        string? text = null;
        for (; number > 0; number = (number - 1) / symbols.Count)
            text = symbols[(int)((number - 1) % symbols.Count)] + text;
        return text;
    })
    { Least = 1 };

    public static CounterStyle Numeric(IReadOnlyList<string> symbols) => new(number =>
    {
        var text = symbols[(int)(number % symbols.Count)];
        while ((number /= symbols.Count) > 0)
            text = symbols[(int)(number % symbols.Count)] + text;
        return text;
    });

    /// <summary>The weights come from the greatest to the least.</summary>
    public static CounterStyle Additive(ValueList<(int Weight, string Symbol)> weights) => new(number =>
    {
        if (number == 0)
            return weights[^1] is (0, var zero) ? zero : null;
        var text = new StringBuilder();
        var count = 0L;
        foreach (var (weight, symbol) in weights.Where(entry => entry.Weight > 0))
        {
            if ((count += number / weight) > MaxSymbols)
                return null;
            text.Append(Repeat(symbol, number / weight));
            number %= weight;
        }
        return number == 0 ? text.ToString() : null;
    })
    { Least = 0 };

    /// <summary>Null where the fallback style takes over.</summary>
    public string? Format(int number)
    {
        var isInRange = Ranges.Count == 0 ? number >= Least : Ranges.Any(range => range.Min <= number && number <= range.Max);
        var hasSign = number < 0 && IsSigned;
        if (!isInRange || Pad.Length > MaxSymbols || Algorithm(hasSign ? -(long)number : number) is not { } text)
            return null;
        var (before, after) = hasSign ? Negative : ("", "");
        if (Pad.Length > 0)
            text = Repeat(Pad.Symbol, Pad.Length - new StringInfo(before + text + after).LengthInTextElements) + text;
        return before + text + after;
    }

    private static string Repeat(string symbol, long times) => string.Concat(Enumerable.Repeat(symbol, (int)Math.Max(0, times)));
}
