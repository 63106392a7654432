using System.CommandLine;

namespace Galley.Engine.Cli;

/// <summary><c>galley events</c>.</summary>
internal sealed class EventsCommand : DocumentCommand
{
    private readonly Option<string> _as =
        Values.OneOf("--as", "Write markup from the events instead of listing them.", "html", "xml");

    public EventsCommand() : base("events", "Print the events of a document as it is read, one a line.") => Add(_as);

    protected override Action<Job> Prepare(ParseResult call, IReadOnlyList<string> files) => job =>
    {
        var options = job.Parsing;
        using var output = Terminal.WriterOver(job.OpenOutput());
        switch (call.GetValue(_as))
        {
            case "html":
                job.SendEvents(new HtmlEventWriter(output), options);
                break;
            case "xml":
                job.SendEvents(new XmlEventWriter(output), options);
                break;
            default:
                // Faults are listed among the events, so they need not be held as warnings too.
                job.SendEvents(new EventRecorder(output.WriteLine), options with { Diagnostics = null });
                break;
        }
    };
}
