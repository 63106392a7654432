using System.CommandLine;
using System.Text;
using Galley.Engine.Layout;

namespace Galley.Engine.Cli;

/// <summary>SVG, with glyphs as shapes.</summary>
internal sealed class SvgOutput(PictureSwitches switches) : IOutputFormat
{
    public IReadOnlyList<string> Names => ["svg"];

    public IEnumerable<Option> Options => switches.Lossless;

    public Action<Job, Stream> Prepare(ParseResult call)
    {
        var options = switches.Read(call);
        return (job, output) =>
        {
            var frame = job.Layout(options);
            job.Announce("drawing");
            output.Write(Encoding.UTF8.GetBytes(frame.ToSvg(options, job.CancellationToken)));
        };
    }
}
