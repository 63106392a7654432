using System.CommandLine;

namespace Galley.Engine.Cli;

/// <summary><c>galley render</c>: picks a format and a destination for each file.</summary>
internal sealed class RenderCommand : DocumentCommand
{
    private readonly Option<string> _output = new("--output", "-o")
    {
        HelpName = "PATH",
        Description = "The file to write, a folder if it ends in /, or - for standard output. [default: the current folder]",
    };

    private readonly IOutputFormat[] _formats;
    private readonly Option<string> _format;

    public RenderCommand() : base("render", "Draw each file as a picture or a PDF.", takesManyFiles: true)
    {
        var switches = new PictureSwitches();
        _formats = [.. PictureOutput.CreateAll(switches), new SvgOutput(switches), new PdfOutput(switches)];
        _format = Values.OneOf(
            "--format",
            "The format to write. [default: by extension, else png]",
            [.. _formats.SelectMany(format => format.Names)]);
        Add(_output);
        Add(_format);
        foreach (var option in _formats.SelectMany(format => format.Options).Distinct())
            Add(option);
    }

    protected override Action<Job> Prepare(ParseResult call, IReadOnlyList<string> files)
    {
        var destination = new Destination(call.GetValue(_output));
        var name = call.GetValue(_format) ?? destination.Extension ?? _formats[0].Names[0];
        var format = _formats.FirstOrDefault(format => format.Names.Contains(name))
            ?? throw new UsageException($"'{name}' is not a format that can be written; name one with --format");
        var unread = _formats.SelectMany(other => other.Options).Except(format.Options);
        if (unread.FirstOrDefault(option => call.GetResult(option) is { Implicit: false }) is { } stray)
            throw new UsageException($"{stray.Name} does not apply to {name}");
        var paths = destination.PathsFor(files, name);
        var write = format.Prepare(call);
        return job =>
        {
            var path = destination.IsStandardOutput ? null : paths[job.Name];
            using var content = new OutputFile(path, destination.IsFolder, job.CancellationToken);
            write(job, content);
            if (path is null)
                content.CommitTo(job.OpenOutput());
            else
                content.Commit();
        };
    }
}
