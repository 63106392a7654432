using System.CommandLine;

namespace Galley.Engine.Cli;

/// <summary><c>galley layout</c>.</summary>
internal sealed class LayoutCommand()
    : DocumentCommand("layout", "Print the lines and runs, as one line of JSON a file.", takesManyFiles: true)
{
    protected override Action<Job> Prepare(ParseResult call, IReadOnlyList<string> files) =>
        job => LayoutJson.Write(job.Name, job.Layout(), job.OpenOutput());
}
