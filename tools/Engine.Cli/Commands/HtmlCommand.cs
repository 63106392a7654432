using System.CommandLine;
using Galley.Engine.Elements;

namespace Galley.Engine.Cli;

/// <summary><c>galley html</c>.</summary>
internal sealed class HtmlCommand : DocumentCommand
{
    private readonly Option<bool> _fragment = new("--fragment") { Description = "Write a fragment with inline styles." };

    public HtmlCommand() : base("html", "Print the attributed text, written back as HTML.") => Add(_fragment);

    protected override Action<Job> Prepare(ParseResult call, IReadOnlyList<string> files) => call.GetValue(_fragment)
        ? job => job.Print(job.BuildText().ToHtmlFragment(job.CancellationToken))
        : job => job.Print(job.BuildText().ToHtml(job.CancellationToken));
}
