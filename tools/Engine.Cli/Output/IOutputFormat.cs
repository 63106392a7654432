using System.CommandLine;

namespace Galley.Engine.Cli;

/// <summary>A kind of file that <c>render</c> writes.</summary>
internal interface IOutputFormat
{
    /// <summary>What <c>--format</c> calls it, which are also its extensions.</summary>
    IReadOnlyList<string> Names { get; }

    /// <summary>The options that it reads. Formats may share instances.</summary>
    IEnumerable<Option> Options { get; }

    /// <summary>Reads its options, and gives what writes one file's content, on any thread.</summary>
    Action<Job, Stream> Prepare(ParseResult call);
}
