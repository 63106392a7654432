using SkiaSharp;

namespace Galley.Engine.Elements;

/// <summary>The descriptors of <c>@page</c>, and the content that only pages can give.</summary>
internal static class PageProperties
{
    public static readonly Longhand<Paper> Size = StyleParts.Element.Combined(
        "size",
        ReadPaper,
        style => style.State.Find(Size!) switch
        {
            Paper { Size: { } size } => $"{CssValues.Pixels(size.Width)} {CssValues.Pixels(size.Height)}",
            Paper { IsLandscape: { } isLandscape } => isLandscape ? "landscape" : "portrait",
            _ => "auto",
        });

    /// <summary>It is negative for <c>auto</c>.</summary>
    private static readonly Longhand<float> Bleed = StyleParts.Element.Combined(
        "bleed", Grammar.PixelSize.Or("auto", -1), style => style.State.Find(Bleed!) as float? ?? -1);

    private static readonly Longhand<PrinterMarks> Marks = StyleParts.Element.Combined(
        "marks",
        Grammar.Of(ReadMarks, marks => $"{marks}".Replace(",", "", StringComparison.Ordinal).ToLowerInvariant()),
        style => style.State.Find(Marks!) as PrinterMarks? ?? PrinterMarks.None);

    private static readonly Grammar<PageScope> Scope = Grammar.Keywords<PageScope>("first | start | last | first-except");

    private static readonly Grammar<TextPart> Part =
        Grammar.Keywords<TextPart>("text content | before | after | first-letter");

    public static Property[] All =>
    [
        Size, Bleed, Marks,
        StyleParts.Element.Value("string-set", Grammar.List("none", Grammar.Of(ReadAssignment, Write)),
            style => style.StringSet, (style, value) => style with { StringSet = value }),

        // A footnote's marker is always inside it.
        StyleParts.Element.Combined("footnote-style-position", Grammar.Keywords<bool>("inside"), _ => false),
    ];

    /// <summary>The paper and the box that the style of a page gives.</summary>
    public static PageStyle GeometryOf(ComputedStyle page)
    {
        const float BleedWithCropMarks = 8;
        var paper = page.State.Find(Size) as Paper? ?? default;
        var marks = page.State.Find(Marks) as PrinterMarks? ?? PrinterMarks.None;
        return new(page.Box)
        {
            Size = paper.Size,
            IsLandscape = paper.IsLandscape,
            Marks = marks,
            Bleed = page.State.Find(Bleed) is float bleed and >= 0 ? bleed
                : marks.HasFlag(PrinterMarks.Crop) ? BleedWithCropMarks
                : 0,
        };
    }

    /// <summary>Reads the arguments of one of the functions of <c>content</c> that are for pages.</summary>
    public static PagedContent? ReadContent(string function, ValueReader arguments)
    {
        PagedContent? item = function switch
        {
            "string" or "element" when arguments.Read(CssTokenKind.Name) is { } name
                && (arguments.Accept(',') ? Scope.Read(arguments) : PageScope.First) is { } scope =>
                new NamedContent(new(name, scope), IsElement: function == "element"),
            "leader" when ReadPattern(arguments) is { } pattern => new LeaderContent(pattern),
            "content" when (arguments.IsAtEnd ? TextPart.Text : Part.Read(arguments)) is { } part =>
                new TargetTextContent(null, part),
            "target-text" when ReadTarget(arguments) is { } target
                && (arguments.Accept(',') ? Part.Read(arguments) : TextPart.Text) is { } part =>
                    new TargetTextContent(target, part),
            "target-counter" or "target-counters" when ReadTarget(arguments) is { } target && arguments.Accept(',')
                && ContentProperties.ReadCounter(arguments, hasSeparator: function == "target-counters") is { } counter =>
                new TargetCounterContent(target, counter),
            _ => null,
        };
        return arguments.IsAtEnd ? item : null;
    }

    public static string Write(PagedContent item) => item switch
    {
        NamedContent({ } source, var isElement) =>
            $"{(isElement ? "element" : "string")}({CssValues.Identifier(source.Name)},{Scope.Write(source.Scope)})",
        LeaderContent leader => $"leader({CssText.Quote(leader.Pattern)})",
        TargetTextContent { Url: { } url } text => $"target-text({ContentProperties.Write(url)},{Part.Write(text.Part)})",
        TargetTextContent own => $"content({Part.Write(own.Part)})",
        _ => WriteCounter((TargetCounterContent)item),
    };

    private static string WriteCounter(TargetCounterContent target)
    {
        var counter = ContentProperties.Write(target.Counter).Split('(', 2);
        return $"target-{counter[0]}({ContentProperties.Write(target.Url)},{counter[1]}";
    }

    private static string Write(StringAssignment assignment) =>
        $"{CssValues.Identifier(assignment.Name)} {string.Join(' ', assignment.Content.Select(ContentProperties.Write))}";

    private static StringAssignment? ReadAssignment(ValueReader reader)
    {
        var name = reader.ReadCustomName();
        List<ContentItem> items = [];
        while (!reader.IsAtEnd && !reader.Current.Is(','))
        {
            if (ContentProperties.ReadItem(reader) is not
                ({ } item and (TextContent or AttributeContent or CounterContent or TargetTextContent { Url: null })))
            {
                return null;
            }
            items.Add(item);
        }
        return name is null || items.Count == 0 ? null : new(name, [.. items]);
    }

    private static string? ReadPattern(ValueReader reader) =>
        reader.Read(CssTokenKind.String)
            ?? reader.Keyword() switch { "dotted" => ". ", "solid" => "_", "space" => " ", _ => null };

    /// <summary>An address, or the attribute that holds one, whatever type is given for it.</summary>
    private static ContentItem? ReadTarget(ValueReader reader) =>
        (reader.Read(CssTokenKind.Url) ?? reader.Read(CssTokenKind.String)) is { } url ? new TextContent(url)
        : reader.Current.IsFunction("attr") && reader.Enter().Read(CssTokenKind.Name) is { } name ? new AttributeContent(name)
        : null;

    private static PrinterMarks? ReadMarks(ValueReader reader)
    {
        if (reader.Accept("none"))
            return PrinterMarks.None;
        var marks = PrinterMarks.None;
        while (reader.Choose("crop", "cross") is { } isCross)
            marks |= isCross ? PrinterMarks.Cross : PrinterMarks.Crop;
        return marks == PrinterMarks.None ? null : marks;
    }

    private static Paper? ReadPaper(ValueReader reader)
    {
        if (reader.ReadPixelSize() is { } width)
            return (reader.ReadPixelSize() ?? width) is > 0 and var height && width > 0 ? new(new(width, height), null) : null;
        var isLandscape = reader.Choose("portrait", "landscape");
        if (isLandscape is null ? reader.Accept("auto") : reader.IsAtEnd)
            return new(null, isLandscape);
        if (PaperSize.Find(reader.Keyword()) is not { } size)
            return null;
        return new((isLandscape ?? reader.Choose("portrait", "landscape")) == true ? new(size.Height, size.Width) : size, null);
    }

    /// <summary>A size already turned to its orientation, or an orientation alone.</summary>
    public readonly record struct Paper(SKSize? Size, bool? IsLandscape);
}
