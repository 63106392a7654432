using System.Text;
using Galley.Engine.Cli;

namespace Galley.Engine.Tests;

/// <summary>What one call of the command line gave. It runs in this process.</summary>
internal sealed record CliRun(int ExitCode, byte[] Bytes, string[] Errors)
{
    public string Output => Encoding.UTF8.GetString(Bytes);

    public static CliRun Of(params string[] args) => Of(args, input: [], TestContext.Current.CancellationToken);

    public static CliRun Piping(string input, params string[] args) =>
        Of(args, Encoding.UTF8.GetBytes(input), TestContext.Current.CancellationToken);

    public static CliRun Of(string[] args, byte[] input, CancellationToken cancellationToken)
    {
        using MemoryStream standardInput = new(input), output = new();
        using var error = new StringWriter();
        var exitCode = CommandLine.Run(args, new(standardInput, output, error), cancellationToken);
        return new(exitCode, output.ToArray(), error.ToString().Split(error.NewLine, StringSplitOptions.RemoveEmptyEntries));
    }
}
