using System.Text;

namespace Galley.Engine.Cli;

/// <summary>The three standard streams.</summary>
/// <param name="Input">What <c>-</c> reads.</param>
/// <param name="Output">Where results go, as UTF-8 or as a picture's bytes.</param>
/// <param name="Error">Where refusals, warnings and progress go.</param>
/// <param name="IsInteractive">Whether a person is watching <paramref name="Error"/>.</param>
internal sealed record Terminal(Stream Input, Stream Output, TextWriter Error, bool IsInteractive = false)
{
    public static Terminal OfProcess() =>
        new(Console.OpenStandardInput(), Console.OpenStandardOutput(), Console.Error, !Console.IsErrorRedirected);

    /// <summary>Writes UTF-8 with no byte-order mark and Unix line ends, and leaves the stream open.</summary>
    public static StreamWriter WriterOver(Stream stream) => new(stream, new UTF8Encoding(), leaveOpen: true) { NewLine = "\n" };

    /// <summary>
    /// Writes exactly one line. A message may quote a document, whose control characters must not reach a terminal.
    /// </summary>
    public void Complain(string message) =>
        Error.WriteLine($"galley: {string.Concat(message.Select(character => char.IsControl(character) ? ' ' : character))}");
}
