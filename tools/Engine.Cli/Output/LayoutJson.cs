using System.Text.Encodings.Web;
using System.Text.Json;
using Galley.Engine.Layout;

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
        json.WriteNumber("x", Rounded(line.X));
        json.WriteNumber("y", Rounded(line.Y));
        json.WriteNumber("width", Rounded(line.Width));
        json.WriteNumber("height", Rounded(line.Height));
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
        json.WriteNumber("baseline", Rounded(run.Baseline));
        json.WriteBoolean("generated", run.IsGenerated);
        json.WriteStartArray("carets");
        foreach (var caret in run.Carets)
            json.WriteNumberValue(Rounded(caret));
        json.WriteEndArray();
        json.WriteEndObject();
    }

    /// <summary>Adding zero turns a negative zero into a plain one.</summary>
    private static double Rounded(float pixels) => Math.Round(pixels, 2) + 0;
}
