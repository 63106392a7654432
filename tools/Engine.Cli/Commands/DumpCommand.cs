using System.CommandLine;

namespace Galley.Engine.Cli;

/// <summary><c>galley dump</c>.</summary>
internal sealed class DumpCommand() : DocumentCommand("dump", "Print the element tree.")
{
    protected override Action<Job> Prepare(ParseResult call, IReadOnlyList<string> files) =>
        job => job.Print(job.BuildTree().DebugDescription);
}
