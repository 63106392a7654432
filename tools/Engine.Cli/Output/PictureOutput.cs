using System.CommandLine;
using Galley.Engine.Layout;

namespace Galley.Engine.Cli;

/// <summary>PNG, JPEG or WebP.</summary>
internal sealed class PictureOutput(PictureFormat format, PictureSwitches switches, params string[] names) : IOutputFormat
{
    public IReadOnlyList<string> Names => names;

    public IEnumerable<Option> Options => format == PictureFormat.Png ? switches.Lossless : switches.All;

    public static IEnumerable<PictureOutput> CreateAll(PictureSwitches switches) =>
    [
        new(PictureFormat.Png, switches, "png"),
        new(PictureFormat.Jpeg, switches, "jpeg", "jpg"),
        new(PictureFormat.WebP, switches, "webp"),
    ];

    public Action<Job, Stream> Prepare(ParseResult call)
    {
        var options = switches.Read(call) with { Format = format };
        return (job, output) =>
        {
            var frame = job.Layout(options);
            job.Announce("drawing");
            frame.WritePicture(output, options, job.CancellationToken);
        };
    }
}
