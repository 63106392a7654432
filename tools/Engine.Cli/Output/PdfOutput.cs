using System.CommandLine;
using System.Globalization;
using System.Net;
using System.Text.RegularExpressions;
using Galley.Engine.Elements;
using Galley.Engine.Layout;
using SkiaSharp;

namespace Galley.Engine.Cli;

/// <summary>PDF, with the options for its paper, margins, header and footer.</summary>
internal sealed partial class PdfOutput(PictureSwitches switches) : IOutputFormat
{
    private const string MarginStyle = "body { font: 9pt sans-serif; color: #555; text-align: center }";

    private static readonly string[] FrameSwitches = ["--width", "--max-lines"];

    private readonly Option<SKSize?> _paper = Values.Parsed(
        "--page",
        "PAPER",
        "A PDF's paper: A3, A4, A5, B5, letter, legal, or a size such as 100x150mm. [default: by @page, else A4]",
        "a paper such as A4, letter or 100x150mm",
        PaperValues.Paper);

    private readonly Option<string> _orientation =
        Values.OneOf("--orientation", "Turn a PDF's paper. [default: by @page]", "portrait", "landscape");

    private readonly Option<Sides<float>?> _margin = Values.Parsed(
        "--margin",
        "LENGTHS",
        "A PDF's margins: one to four lengths in mm, cm, in, pt or px. [default: by @page, else 15mm]",
        "one to four lengths such as 2cm or 1in,15mm",
        PaperValues.Margin);

    private readonly Option<string> _header =
        Text("--header", "HTML", "The head of each page. {page}, {pages} and {title} are filled in.");
    private readonly Option<string> _footer = Text("--footer", "HTML", "The foot of each page, in the same way.");
    private readonly Option<string> _title = Text("--title", "TEXT", "A PDF's title. [default: the document's]");
    private readonly Option<string> _author = Text("--author", "TEXT", "A PDF's author. [default: the document's]");

    private readonly Option<string> _language = Values.Parsed(
        "--language", "TAG", "A PDF's language. [default: the document's]", "a language tag such as en-GB", ReadLanguage);

    private readonly Option<DateTimeOffset?> _date = Values.Parsed(
        "--date", "DATE", "A PDF's date in ISO 8601, or 'now'. [default: none]", "a date such as 2026-03-01T12:00Z", ReadDate);

    private readonly Option<string[]> _standards = new("--pdf-standard")
    {
        HelpName = "a-2b|a-3b|ua-1",
        Description = "A standard that the PDF must meet. An 'a' and the 'ua' can be given together.",
    };

    private readonly Option<string[]> _attachments =
        Values.Paths("--attach", "FILE", "A file to embed in the PDF. May be repeated.", File.Exists);

    private readonly Option<bool> _noTags =
        new("--no-tags") { Description = "Leave out a PDF's tags, which screen readers need." };

    public IReadOnlyList<string> Names => ["pdf"];

    public IEnumerable<Option> Options =>
    [
        switches.Background, _paper, _orientation, _margin, _header, _footer, _title, _author, _language, _date, _standards,
        _attachments, _noTags,
    ];

    [GeneratedRegex(@"\{(page|pages|title)\}")]
    private static partial Regex Field { get; }

    public Action<Job, Stream> Prepare(ParseResult call)
    {
        var header = call.GetValue(_header);
        var footer = call.GetValue(_footer);
        var options = new PdfOptions
        {
            Paper = call.GetValue(_paper),
            IsLandscape = call.GetValue(_orientation) is { } orientation ? orientation == "landscape" : null,
            Margin = call.GetValue(_margin),
            Title = call.GetValue(_title),
            Author = call.GetValue(_author),
            Language = call.GetValue(_language),
            Date = call.GetValue(_date),
            IsTagged = !call.GetValue(_noTags),
            Standards = ReadStandards(call.GetValue(_standards) ?? []),
            Attachments = [.. (call.GetValue(_attachments) ?? []).Select(ReadAttachment)],
            Background = call.GetValue(switches.Background) ?? PdfOptions.Default.Background,
        };
        var ignored = Array.FindAll(FrameSwitches, name => call.GetResult(name) is not null);
        return (job, output) =>
        {
            foreach (var name in ignored)
                job.Options.Diagnostics?.Invoke(new(DiagnosticKind.Unsupported, $"{name} has no effect on a PDF; see --page."));
            var layouter = job.PrepareForPrint(options);
            var title = options.Title ?? layouter.Text.Info.Title;
            var forJob = options with
            {
                Header = InMargin(header, title, job),
                Footer = InMargin(footer, title, job),
                Progress = job.Progress.IsShown ? page => job.Announce($"drawing page {page.Number} of {page.Count} of") : null,
            };
            layouter.WritePdf(output, forJob, job.CancellationToken);
        };
    }

    private static string ReadLanguage(string tag)
    {
        try
        {
            return new PdfOptions { Language = tag }.Language!;
        }
        catch (ArgumentException)
        {
            return null!;
        }
    }

    private static DateTimeOffset? ReadDate(string text) => text == "now" ? DateTimeOffset.Now
        : DateTimeOffset.TryParse(text, CultureInfo.InvariantCulture, DateTimeStyles.AssumeUniversal, out var date) ? date
        : null;

    private static PdfStandards ReadStandards(string[] names)
    {
        var standards = PdfStandards.None;
        foreach (var name in names.SelectMany(list => list.Split(',', StringSplitOptions.TrimEntries)))
        {
            standards |= name.ToLowerInvariant() switch
            {
                "a-2b" => PdfStandards.A2b,
                "a-3b" => PdfStandards.A3b,
                "ua-1" => PdfStandards.UA1,
                _ => throw new UsageException($"--pdf-standard takes a-2b, a-3b or ua-1, not '{name}'"),
            };
        }

        return standards.HasFlag(PdfStandards.A2b | PdfStandards.A3b)
            ? throw new UsageException("--pdf-standard takes a-2b or a-3b, not both")
            : standards;
    }

    private static PdfAttachment ReadAttachment(string path)
    {
        try
        {
            return new(Path.GetFileName(path), File.ReadAllBytes(path));
        }
        catch (Exception fault) when (fault is IOException or UnauthorizedAccessException)
        {
            throw new UsageException($"--attach cannot read '{path}': {fault.Message}");
        }
    }

    private static Option<string> Text(string name, string unit, string description) =>
        new(name) { HelpName = unit, Description = description };

    private static Func<PageNumber, AttributedString?>? InMargin(string? template, string? title, Job job)
    {
        if (template is null)
            return null;
        var here = new Uri(Path.GetFullPath("./"));
        var options = job.Options with { IsPrint = true, StyleSheet = MarginStyle, Dialect = MarkupDialect.Html, BaseUrl = here };
        return page => AttributedString.FromHtml(Field.Replace(template, field => Fill(field, page)), options);

        string Fill(Match field, PageNumber page) => field.Value switch
        {
            "{page}" => $"{page.Number}",
            "{pages}" => $"{page.Count}",
            _ => WebUtility.HtmlEncode(title ?? ""),
        };
    }
}
