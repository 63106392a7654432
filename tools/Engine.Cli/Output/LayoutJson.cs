using System.Text.Encodings.Web;
using System.Text.Json;
using Galley.Engine.Layout;
using SkiaSharp;

namespace Galley.Engine.Cli;

/// <summary>Writes a frame's lines and runs as one line of JSON.</summary>
internal static class LayoutJson
{
    private const int FlushSize = 64 * 1024;

    public static void Write(string file, TextFrame frame, Stream output)
    {
        // The output is data and never part of a page, so text need not be escaped for HTML.
        using var json = new Utf8JsonWriter(output, new() { Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping });
        json.WriteStartObject();
        json.WriteString("file", file);
        json.WriteNumber("width", Rounded(frame.Width));
        json.WriteNumber("height", Rounded(frame.Height));
        json.WriteStartArray("lines");
        foreach (var line in frame.Lines)
        {
            WriteLine(json, line);
            if (json.BytesPending > FlushSize)
                json.Flush();
        }

        json.WriteEndArray();
        json.WriteEndObject();
        json.Flush();
        output.WriteByte((byte)'\n');
    }

    private static void WriteLine(Utf8JsonWriter json, TextLine line)
    {
        json.WriteStartObject();
        var shift = TranslationOf(line.Transform);
        var bounds = shift is { } by ? SKRect.Create(line.X + by.X, line.Y + by.Y, 0, 0) : line.Bounds;
        json.WriteNumber("x", Rounded(bounds.Left));
        json.WriteNumber("y", Rounded(bounds.Top));
        json.WriteNumber("width", Rounded(shift is null ? bounds.Width : line.Width));
        json.WriteNumber("height", Rounded(shift is null ? bounds.Height : line.Height));
        json.WriteStartArray("runs");
        foreach (var run in line.Runs)
            WriteRun(json, run);
        json.WriteEndArray();
        json.WriteEndObject();
    }

    private static void WriteRun(Utf8JsonWriter json, GlyphRun run)
    {
        json.WriteStartObject();
        json.WriteNumber("start", run.Range.Start);
        json.WriteString("text", run.Text);
        json.WriteString("font", run.FontFamily);
        json.WriteNumber("size", Rounded(run.FontSize));
        var shift = TranslationOf(run.Transform);
        json.WriteNumber("baseline", Rounded(run.Baseline + (shift?.Y ?? 0)));
        json.WriteBoolean("generated", run.IsGenerated);
        json.WriteStartArray("carets");
        foreach (var caret in run.Carets)
            json.WriteNumberValue(Rounded(caret + (shift?.X ?? 0)));
        json.WriteEndArray();
        if (shift is null)
            WriteTransform(json, run.Transform);
        json.WriteEndObject();
    }

    /// <summary>
    /// Text that is turned, scaled or vertical is measured on its own axes, and this matrix leads to the frame's.
    /// </summary>
    private static void WriteTransform(Utf8JsonWriter json, SKMatrix transform)
    {
        json.WriteStartArray("transform");
        foreach (var value in transform.Values)
            json.WriteNumberValue(float.IsFinite(value) ? Math.Round(value, 6) + 0 : 0);
        json.WriteEndArray();
    }

    /// <summary>Null if the matrix does more than to move.</summary>
    private static SKPoint? TranslationOf(SKMatrix matrix) =>
        matrix == SKMatrix.CreateTranslation(matrix.TransX, matrix.TransY) ? new(matrix.TransX, matrix.TransY) : null;

    /// <summary>Adding zero turns a negative zero into a plain one.</summary>
    private static double Rounded(float pixels) => float.IsFinite(pixels) ? Math.Round(pixels, 2) + 0 : 0;
}
