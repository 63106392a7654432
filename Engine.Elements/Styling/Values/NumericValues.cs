namespace Galley.Engine.Elements;

/// <summary>Reads lengths, numbers and angles. A read that fails takes nothing.</summary>
internal static class NumericValues
{
    /// <summary>A length or a percentage.</summary>
    public static Length? ReadLength(this ValueReader reader) => reader.Try<Length>(static reader =>
        reader.Current is { Kind: CssTokenKind.Number, Number: 0 } ? reader.Next().Number
        : Calculation.Read(reader) is { Kind: QuantityKind.Length } length
            ? Calculation.Map(length.Amount, reader.Context.ClampLength)
            : null);

    public static Length? ReadLengthOrAuto(this ValueReader reader) => reader.Accept("auto") ? Length.Auto : reader.ReadLength();

    /// <summary>A length or a percentage that may not be written as negative. A negative calculation gives zero.</summary>
    public static Length? ReadSize(this ValueReader reader) => reader.Current.Number < 0 ? null : reader.ReadLength() switch
    {
        { IsFixed: true, Pixels: < 0 } => Length.Zero,
        var size => size,
    };

    /// <summary>A length without a percentage.</summary>
    public static float? ReadPixels(this ValueReader reader) =>
        reader.Try<float>(static reader => reader.ReadLength() is { IsFixed: true } length ? length.Pixels : null);

    public static float? ReadPixelSize(this ValueReader reader) =>
        reader.Current.Number >= 0 && reader.ReadPixels() is { } pixels ? Math.Max(0, pixels) : null;

    /// <summary>A length whose percentage is of the font size.</summary>
    public static float? ReadFontRelativePixels(this ValueReader reader) => reader.ReadLength() is { } length
        ? length.IsFixed ? length.Pixels : reader.Context.ClampLength(length.Resolve(reader.Context.Font.Size))
        : null;

    public static float? ReadNumber(this ValueReader reader) => reader.ReadQuantity(QuantityKind.Number);

    /// <summary>A number, or an angle, a time or a resolution in its canonical unit.</summary>
    public static float? ReadQuantity(this ValueReader reader, QuantityKind kind)
    {
        var start = reader.Position;
        if (Calculation.Read(reader) is { } quantity && quantity.Kind == kind)
            return quantity.Number;
        reader.Position = start;
        return null;
    }

    /// <summary>A number that may not be written as negative.</summary>
    public static float? ReadFactor(this ValueReader reader) =>
        reader.Current.Number >= 0 && reader.ReadNumber() is { } number ? Math.Max(0, number) : null;

    public static int? ReadInteger(this ValueReader reader) =>
        (reader.Current.IsInteger || reader.Current.Kind == CssTokenKind.Function) && reader.ReadNumber() is { } number
            ? (int)MathF.Floor(number + 0.5f)
            : null;

    public static int? ReadCount(this ValueReader reader) =>
        reader.Try<int>(static reader => reader.ReadInteger() is > 0 and var count ? count : null);

    public static float? ReadPercentage(this ValueReader reader) => reader.Try<float>(static reader =>
        Calculation.Read(reader) is { Amount: { IsRelative: true, Pixels: 0 } amount } ? amount.Resolve(100) : null);

    /// <summary>A number, or a percentage of <paramref name="whole"/>.</summary>
    public static float? ReadNumberOrPercentage(this ValueReader reader, float whole) =>
        reader.ReadNumber() ?? reader.ReadPercentage() * whole / 100;

    /// <summary>An angle in degrees.</summary>
    public static float? ReadAngle(this ValueReader reader) => reader.Try<float>(static reader =>
        Calculation.Read(reader) is ({ Kind: QuantityKind.Angle } or { Kind: QuantityKind.Number, Number: 0 }) and var angle
            ? angle.Number
            : null);

    /// <summary>A number, or two with a slash between them.</summary>
    public static float? ReadRatio(this ValueReader reader) => reader.Try(static reader =>
        reader.ReadFactor() / (reader.Accept('/') ? reader.ReadFactor() : 1));

    /// <summary>Rounds down, but forgives the error of a conversion such as 0.75pt.</summary>
    public static float WholePixels(float pixels) => MathF.Floor(pixels + 0.001f);
}
