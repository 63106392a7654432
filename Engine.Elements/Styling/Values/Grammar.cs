using SkiaSharp;

namespace Galley.Engine.Elements;

/// <summary>A kind of value: how it is read from CSS, and how its computed form is written.</summary>
/// <remarks>Values are boxed here, so that little code is compiled for each of the many types at start-up.</remarks>
internal class Grammar(Func<ValueReader, object?> read)
{
    /// <summary>Stands for a value that is null, since null itself means that nothing valid was read.</summary>
    public static readonly object Null = new();

    public static readonly Grammar<SKColor> Color = Of(ColorValues.ReadColor, CssValues.Color);
    public static readonly Grammar<int> Integer = Of(NumericValues.ReadInteger, CssValues.Integer);

    /// <summary>An integer above zero.</summary>
    public static readonly Grammar<int> Count = Of(NumericValues.ReadCount, CssValues.Integer);

    public static readonly Grammar<float> Number = Of(NumericValues.ReadNumber, CssValues.Number);

    /// <summary>A number that is not negative.</summary>
    public static readonly Grammar<float> Factor = Of(NumericValues.ReadFactor, CssValues.Number);

    /// <summary>A length without a percentage.</summary>
    public static readonly Grammar<float> Pixels = Of(NumericValues.ReadPixels, CssValues.Pixels);

    /// <summary>A length without a percentage that is not negative.</summary>
    public static readonly Grammar<float> PixelSize = Of(NumericValues.ReadPixelSize, CssValues.Pixels);

    /// <summary>A length whose percentage is of the font size.</summary>
    public static readonly Grammar<float> FontRelativePixels = Of(NumericValues.ReadFontRelativePixels, CssValues.Pixels);

    public static readonly Grammar<Length> LengthPercentage = Of(NumericValues.ReadLength, CssValues.Measure);
    public static readonly Grammar<Length> LengthOrAuto = Of(NumericValues.ReadLengthOrAuto, CssValues.Measure);

    /// <summary>A length or a percentage that is not negative.</summary>
    public static readonly Grammar<Length> Size = Of(NumericValues.ReadSize, CssValues.Measure);

    public static readonly Grammar<(Length X, Length Y)> Position =
        Of(PositionValues.ReadPosition, place => $"{CssValues.Measure(place.X)} {CssValues.Measure(place.Y)}");

    /// <summary>A grammar from a reader that gives null for what is not valid.</summary>
    public static Grammar<T> Of<T>(Func<ValueReader, T?> read, Func<T, string> write) where T : struct =>
        new(reader => read(reader), write);

    /// <inheritdoc cref="Of"/>
    public static Grammar<T> OfRecord<T>(Func<ValueReader, T?> read, Func<T, string> write) where T : class? => new(read, write);

    /// <summary>
    /// A keyword for each member of an enumeration, or for false and true, in their order and with bars between them.
    /// Further words before a bar are aliases, as in <c>visible | hidden | auto overlay</c>.
    /// </summary>
    public static Grammar<T> Keywords<T>(string keywords) where T : struct
    {
        var list = new KeywordList(typeof(T), keywords);
        return new(list.Read, value => list.Write(value));
    }

    /// <summary>A value, or a keyword that stands for null.</summary>
    public static Grammar<T?> Optional<T>(string keyword, Grammar<T> grammar) where T : struct => new(
        reader => reader.Accept(keyword) ? Null : grammar.ReadBoxed(reader),
        value => value is { } given ? grammar.Write(given) : keyword);

    /// <summary>Values with commas between them, or a keyword for none.</summary>
    public static Grammar<ValueList<T>> List<T>(string none, Grammar<T> item) where T : struct => new(
        reader => reader.Accept(none) ? default(ValueList<T>) : reader.CommaList(item.Read),
        items => CssValues.List(items, item.Write, none));

    public static T Unbox<T>(object value) => value == Null ? default! : (T)value;

    /// <summary>Reads one value. A read that fails takes nothing.</summary>
    public object? ReadBoxed(ValueReader reader)
    {
        var start = reader.Position;
        var value = read(reader);
        if (value is null)
            reader.Position = start;
        return value;
    }

    private sealed class KeywordList(Type type, string keywords)
    {
        private string[][] Members => field ??= Array.ConvertAll(keywords.Split(" | "), member => member.Split(' '));

        public object? Read(ValueReader reader)
        {
            var keyword = reader.Keyword();
            var index = Array.FindIndex(Members, aliases => Array.IndexOf(aliases, keyword) >= 0);
            return index < 0 ? null : type == typeof(bool) ? index == 1 : Enum.ToObject(type, index);
        }

        public string Write(object value) => Members[Convert.ToInt32(value, null)][0];
    }
}

/// <summary>The grammar of values whose computed form is a <typeparamref name="T"/>.</summary>
internal sealed class Grammar<T>(Func<ValueReader, object?> read, Func<T, string> write) : Grammar(read)
{
    public string Write(T value) => write(value);

    /// <summary>The same with a keyword for one more value.</summary>
    public Grammar<T> Or(string keyword, T meaning) => new(
        reader => reader.Accept(keyword) ? meaning ?? Null : ReadBoxed(reader),
        value => Equals(value, meaning) ? keyword : write(value));
}

internal static class GrammarReading
{
    /// <summary>Reads one value. A read that fails takes nothing.</summary>
    public static T? Read<T>(this Grammar<T> grammar, ValueReader reader) where T : struct => (T?)grammar.ReadBoxed(reader);
}
