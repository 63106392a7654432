using System.CommandLine;
using System.Text;
using Galley.Engine.Elements;
using Galley.Engine.Layout;
using Galley.Engine.Rendering;

namespace Galley.Engine.Cli;

/// <summary>The options that every command takes.</summary>
internal sealed class SharedOptions
{
    private const string Compact = "compact";

    private readonly Option<float?> _width =
        Values.Positive("--width", "PX", $"The width of the frame and of the viewport. [default: {Settings.DefaultWidth}]");

    private readonly Option<int?> _maxLines =
        Values.Count("--max-lines", "Cut the text off, with an ellipsis, after so many lines.");

    private readonly Option<string> _from = Values.OneOf(
        "--from",
        "The format of the input. [default: by its name, else by its content]",
        ["html", "xhtml", "xml", "markdown", Compact, "text", "mail", "epub"]);

    private readonly Option<int?> _chapter = Values.Count("--chapter", "Of a book, take only this chapter, counted from 1.");

    private readonly Option<bool> _lenient =
        new("--lenient") { Description = "Repair faulty XML, with warnings, instead of refusing it." };

    private readonly Option<bool> _commonMark =
        new("--commonmark") { Description = "Read Markdown as plain CommonMark, without GitHub's extensions." };

    private readonly Option<string> _highlight =
        Values.OneOf("--highlight", "Where code blocks are coloured. [default: markdown]", "markdown", "all", "none");

    private readonly Option<Encoding?> _encoding = Values.Parsed(
        "--encoding", "NAME", "The encoding of input that has no byte-order mark.", "the name of an encoding", FindEncoding);

    private readonly Option<string[]> _styleSheets =
        Values.Paths("--stylesheet", "FILE", "A sheet that applies before the document's own. May be repeated.", File.Exists);

    private readonly Option<string[]> _fonts =
        Values.Paths("--fonts", "DIR", "A folder of fonts. May be repeated.", Directory.Exists);

    private readonly Option<bool> _noSystemFonts = new("--no-system-fonts") { Description = "Leave the system's fonts out." };

    private readonly Option<bool> _noHyphenation =
        new("--no-hyphenation") { Description = "Break words only at soft hyphens, even where CSS says 'hyphens: auto'." };

    private readonly Option<string[]> _roots = Values.Paths(
        "--root",
        "DIR",
        "A folder under which local files may be read. May be repeated. [default: the current folder and the document's]",
        Directory.Exists);

    private readonly Option<bool> _quiet = new("--quiet", "-q") { Description = "Print no warnings." };

    public IEnumerable<Option> All =>
    [
        _width, _maxLines, _from, _chapter, _lenient, _commonMark, _highlight, _encoding, _styleSheets,
        _fonts, _noSystemFonts, _noHyphenation, _roots, _quiet,
    ];

    public Settings Read(ParseResult call, Terminal terminal) => new()
    {
        Width = call.GetValue(_width) ?? Settings.DefaultWidth,
        MaxLines = call.GetValue(_maxLines),
        Format = call.GetValue(_from) switch
        {
            null => null,
            Compact => MarkupFormat.Html,
            var name => Enum.Parse<MarkupFormat>(name, ignoreCase: true),
        },
        Dialect = call.GetValue(_from) == Compact ? MarkupDialect.Compact : MarkupDialect.Html,
        Chapter = call.GetValue(_chapter),
        IsLenient = call.GetValue(_lenient),
        Markdown = call.GetValue(_commonMark) ? MarkdownOptions.CommonMark : MarkdownOptions.Default,
        HighlightsCode = call.GetValue(_highlight) != "none",
        HighlightsHtml = call.GetValue(_highlight) == "all",
        Encoding = call.GetValue(_encoding),
        StyleSheet = call.GetValue(_styleSheets) is [_, ..] sheets ? string.Join('\n', sheets.Select(ReadSheet)) : null,
        Fonts = new(() => WarmUp.Start(() => OpenFonts(call, terminal))),
        Hyphenates = !call.GetValue(_noHyphenation),
        Roots = call.GetValue(_roots) ?? [],
        IsQuiet = call.GetValue(_quiet),
    };

    private FontCollection OpenFonts(ParseResult call, Terminal terminal)
    {
        var fonts = new FontCollection(includeSystemFonts: !call.GetValue(_noSystemFonts))
        {
            Diagnostics = call.GetValue(_quiet) ? null : report => terminal.Complain($"warning: {report}"),
        };
        foreach (var folder in call.GetValue(_fonts) ?? [])
            fonts.AddDirectory(folder);
        return OptionalPackages.WithMathFont(fonts);
    }

    /// <summary>As an import, a sheet is decoded as linked ones are: by its byte-order mark, its charset or its bytes.</summary>
    private static string ReadSheet(string path)
    {
        try
        {
            return $"@import 'data:text/css;base64,{Convert.ToBase64String(File.ReadAllBytes(path))}';";
        }
        catch (Exception fault) when (fault is IOException or UnauthorizedAccessException)
        {
            throw new UsageException($"--stylesheet cannot read '{path}': {fault.Message}");
        }
    }

    /// <summary>
    /// A label means what it does in a document. Unlike a document, a user may also name any code page of .NET.
    /// </summary>
    private static Encoding? FindEncoding(string name)
    {
        try
        {
            return EncodingLabels.Find(name) is { WebName: not "replacement" } standard
                ? standard
                : CodePagesEncodingProvider.Instance.GetEncoding(name) ?? Encoding.GetEncoding(name);
        }
        catch (Exception fault) when (fault is ArgumentException or NotSupportedException)
        {
            return null;
        }
    }
}

/// <summary>Does the part of a cold start that needs no document, on a second core, while the first reads the document.</summary>
internal static class WarmUp
{
    public static Task<FontCollection> Start(Func<FontCollection> openFonts) => Task.Factory.StartNew(
        () => Rehearse(openFonts()), CancellationToken.None, TaskCreationOptions.LongRunning, TaskScheduler.Default);

    /// <summary>A first layout loads fontconfig's lists, HarfBuzz, the Unicode tables and the engine's own code.</summary>
    private static FontCollection Rehearse(FontCollection fonts)
    {
        new TextLayouter(new("A few words."), fonts).Layout(Settings.DefaultWidth);
        return fonts;
    }
}
