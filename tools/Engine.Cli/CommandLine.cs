using System.CommandLine;
using System.CommandLine.Help;

namespace Galley.Engine.Cli;

/// <summary>The <c>galley</c> command. It touches the console only through its <see cref="Terminal"/>.</summary>
internal static class CommandLine
{
    private const int Success = 0;
    private const int Refused = 1;
    private const int UsageError = 2;
    private const int Interrupted = 130;

    public static int Run(string[] args, Terminal terminal, CancellationToken cancellationToken = default)
    {
        var call = CreateRoot().Parse(args, new() { ResponseFileTokenReplacer = null });
        try
        {
            if (call.Errors is [var error, ..])
                throw new UsageException(call.UnmatchedTokens is [var token, ..] ? $"Unexpected '{token}'" : error.Message);
            if (call.Action is null && call.CommandResult.Command is DocumentCommand command)
                return command.Run(call, terminal, cancellationToken) ? Success : Refused;

            // All that is left is --help and --version.
            using var output = Terminal.WriterOver(terminal.Output);
            return call.Invoke(new() { Output = output, Error = terminal.Error });
        }
        catch (UsageException fault)
        {
            terminal.Complain($"{fault.Message.TrimEnd('.')}. See 'galley --help'.");
            return UsageError;
        }
        catch (OperationCanceledException) when (cancellationToken.IsCancellationRequested)
        {
            return Interrupted;
        }
    }

    private static Command CreateRoot() => new("galley", "Lays out and draws HTML and Markdown, without a browser.")
    {
        new RenderCommand(),
        new LayoutCommand(),
        new DumpCommand(),
        new TextCommand(),
        new HtmlCommand(),
        new QueryCommand(),
        new EventsCommand(),
        new HelpOption(),
        new VersionOption(),
    };
}

/// <summary>The call itself is wrong, whatever its files hold.</summary>
internal sealed class UsageException(string message) : Exception(message);
