using System.Runtime.CompilerServices;
using SkiaSharp;

namespace Galley.Engine.Layout;

/// <summary>Turns an interpolated string into PDF's syntax. Each hole is written as its type is in a PDF.</summary>
/// <remarks>A string is written as it is. Whatever comes from a document goes through <see cref="PdfText"/>.</remarks>
[InterpolatedStringHandler]
internal readonly struct PdfSource
{
    /// <summary>The factors of a matrix multiply whole pages, so they need more digits than lengths.</summary>
    private const int FactorParts = 10_000_000;

    /// <summary>Writes to a buffer of its own, which whoever takes the source disposes of.</summary>
    public PdfSource(int literalLength, int formattedCount) : this(literalLength, formattedCount, new())
    {
    }

    public PdfSource(int literalLength, int formattedCount, PdfBuffer buffer)
    {
        _ = literalLength + formattedCount;
        Buffer = buffer;
    }

    public PdfBuffer Buffer { get; }

    public void AppendLiteral(string text) => Buffer.WriteLatin1(text);

    public void AppendFormatted(string? syntax) => Buffer.WriteLatin1(syntax ?? "");

    public void AppendFormatted(PdfBuffer syntax) => Buffer.Write(syntax.Span);

    public void AppendFormatted(int value) => Buffer.WriteInteger(value);

    public void AppendFormatted(long value) => Buffer.WriteInteger(value);

    public void AppendFormatted(double value) => Buffer.WriteReal(value);

    public void AppendFormatted(PdfFactor factor) => Buffer.WriteReal(factor.Value, FactorParts);

    public void AppendFormatted(PdfText text) => Buffer.WriteText(text.Value);

    public void AppendFormatted(PdfName name) => Buffer.WriteName(name.Value);

    public void AppendFormatted(PdfRef reference)
    {
        Buffer.WriteInteger(reference.Number);
        Buffer.Write(" 0 R"u8);
    }

    public void AppendFormatted(IEnumerable<PdfRef> references)
    {
        foreach (var reference in references)
            Buffer.Write($"{reference} ");
    }

    /// <summary>Writes a key and its value, unless that is missing.</summary>
    public void AppendFormatted((string Key, PdfRef Value) entry)
    {
        if (entry.Value.Exists)
            Buffer.Write($" /{entry.Key} {entry.Value}");
    }

    public void AppendFormatted((string Key, string? Text) entry)
    {
        if (!string.IsNullOrEmpty(entry.Text))
            Buffer.Write($" /{entry.Key} {new PdfText(entry.Text)}");
    }

    public void AppendFormatted(SKPoint point)
    {
        Buffer.WriteReal(point.X);
        Buffer.WriteByte(' ');
        Buffer.WriteReal(point.Y);
    }

    public void AppendFormatted(SKRect rect) => Buffer.Write($"{rect.Left} {rect.Top} {rect.Right} {rect.Bottom}");

    /// <summary>Writes the three channels, without the alpha.</summary>
    public void AppendFormatted(SKColor color) => Buffer.Write($"{color.Red / 255.0} {color.Green / 255.0} {color.Blue / 255.0}");

    public void AppendFormatted(SKMatrix matrix)
    {
        foreach (var factor in (ReadOnlySpan<float>)[matrix.ScaleX, matrix.SkewY, matrix.SkewX, matrix.ScaleY])
        {
            Buffer.WriteReal(factor, factor is > -8 and < 8 ? FactorParts : 1000);
            Buffer.WriteByte(' ');
        }

        AppendFormatted(new SKPoint(matrix.TransX, matrix.TransY));
    }
}

/// <summary>A reference to an indirect object. The default refers to nothing.</summary>
internal readonly record struct PdfRef(int Number)
{
    public bool Exists => Number > 0;
}

internal readonly record struct PdfText(string Value);

internal readonly record struct PdfName(string Value);

/// <summary>A number that is written with seven decimals instead of three.</summary>
internal readonly record struct PdfFactor(double Value);
