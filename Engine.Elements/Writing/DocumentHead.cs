using System.Text;
using static Galley.Engine.Elements.CssValues;

namespace Galley.Engine.Elements;

/// <summary>Writes the head of a whole document: its title, its author, and its sheet with its paper and fonts.</summary>
internal static class DocumentHead
{
    public static string Of(AttributedString text, StyleClasses classes)
    {
        var head = new StringBuilder("\n<head>\n<meta charset=\"utf-8\">\n");
        if (text.Info.Title is { } title)
            WriteBetween("<title>", title, "</title>\n");
        if (text.Info.Author is { } author)
            WriteBetween("<meta name=\"author\" content=\"", author, "\">\n");
        if (text.Info.Description is { } description)
            WriteBetween("<meta name=\"description\" content=\"", description, "\">\n");
        if (text.Info.Keywords is { } keywords)
            WriteBetween("<meta name=\"keywords\" content=\"", keywords, "\">\n");

        head.Append("<style>\n").Append(PageRule(text.Info));
        var documentFonts = text.Runs.Select(run => run.Style.Font.DocumentFonts).Distinct();
        foreach (var face in documentFonts.SelectMany(fonts => fonts?.Faces ?? []))
            head.Append(FontRule(face));
        classes.WriteRules(head);
        return head.Append("</style>\n</head>\n").ToString();

        void WriteBetween(string before, string value, string after)
        {
            TagWriter.Escape(head.Append(before), value);
            head.Append(after);
        }
    }

    private static string PageRule(DocumentInfo info)
    {
        var orientation = info.IsLandscape is { } isLandscape ? (isLandscape ? "landscape" : "portrait") : null;
        return Rule(
            "@page",
            ("size", info.PageSize is { } size ? $"{Pixels(size.Width)} {Pixels(size.Height)}" : orientation),
            ("margin", info.PageMargin == DocumentInfo.Empty.PageMargin ? null : Sides(info.PageMargin)));
    }

    private static string FontRule(FontFaceRule face) => Rule(
        "@font-face",
        ("font-family", CssText.Quote(face.Family)),
        ("font-weight", face.Weight is var (lightest, boldest) ? $"{Number(lightest)} {Number(boldest)}" : null),
        ("font-stretch", face.Stretch is var (narrowest, widest) ? $"{Number(narrowest)}% {Number(widest)}%" : null),
        ("font-style", face.IsItalic ? "italic" : null),
        ("unicode-range", string.Join(',', face.UnicodeRanges.Select(range => $"U+{range.First:X}-{range.Last:X}"))),
        ("src", string.Join(',', face.Sources.Select(FontSource))));

    private static string FontSource(FontFaceSource source) =>
        source.Data is { } data ? $"url({WrittenUrls.Embed(data.Span, "font/sfnt")})" : $"local({CssText.Quote(source.Name)})";

    private static string Rule(string name, params (string Name, string? Value)[] declarations)
    {
        var given = declarations.Where(entry => !string.IsNullOrEmpty(entry.Value));
        var body = string.Join(';', given.Select(entry => $"{entry.Name}:{entry.Value}"));
        return body.Length == 0 ? "" : $"{name} {{ {body} }}\n";
    }
}
