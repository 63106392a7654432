using System.CommandLine;
using Galley.Engine.Elements;

namespace Galley.Engine.Cli;

/// <summary><c>galley text</c>.</summary>
internal sealed class TextCommand() : DocumentCommand("text", "Print the plain text.")
{
    protected override Action<Job> Prepare(ParseResult call, IReadOnlyList<string> files) =>
        job => job.Print(job.BuildText().ToPlainText());
}

/// <summary><c>galley html</c>.</summary>
internal sealed class HtmlCommand : DocumentCommand
{
    private readonly Option<bool> _fragment = new("--fragment") { Description = "Write a fragment with inline styles." };

    public HtmlCommand() : base("html", "Print the attributed text, written back as HTML.") => Add(_fragment);

    protected override Action<Job> Prepare(ParseResult call, IReadOnlyList<string> files) => call.GetValue(_fragment)
        ? job => job.Print(job.BuildText().ToHtmlFragment(job.CancellationToken))
        : job => job.Print(job.BuildText().ToHtml(job.CancellationToken));
}

/// <summary><c>galley dump</c>.</summary>
internal sealed class DumpCommand() : DocumentCommand("dump", "Print the element tree.")
{
    protected override Action<Job> Prepare(ParseResult call, IReadOnlyList<string> files) =>
        job => job.Print(string.Join('\n', job.LoadChapters().Select(
            document => HtmlElement.Build(document, job.Options, job.CancellationToken).DebugDescription.TrimEnd('\n'))));
}

/// <summary><c>galley layout</c>.</summary>
internal sealed class LayoutCommand()
    : DocumentCommand("layout", "Print the lines and runs, as one line of JSON a file.", takesManyFiles: true)
{
    protected override Action<Job> Prepare(ParseResult call, IReadOnlyList<string> files) =>
        job => LayoutJson.Write(job.Name, job.Layout(), job.OpenOutput());
}
