using System.CommandLine;

namespace Galley.Engine.Cli;

/// <summary><c>galley text</c>.</summary>
internal sealed class TextCommand() : DocumentCommand("text", "Print the plain text.")
{
    protected override Action<Job> Prepare(ParseResult call, IReadOnlyList<string> files) =>
        job => job.Print(job.BuildText().ToPlainText());
}
