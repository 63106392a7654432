using System.Collections.Immutable;

namespace Galley.Engine.Elements;

/// <summary>Works out the fewest declarations that give an element its look.</summary>
/// <param name="decoratesBoxes">Whether boxes carry decorations. CSS cannot take one away again from the text inside.</param>
internal sealed class CssDiffer(bool decoratesBoxes)
{
    private static readonly Dictionary<string, string> InitialValues = BoxCss.Own(BoxStyle.Block)
        .Concat([("text-decoration", "none"), ("unicode-bidi", "normal"), ("text-overflow", "clip")]).ToDictionary();

    private readonly Dictionary<(ElementLook, InheritedCss), ElementCss> _known = [];

    /// <summary>What the root element inherits.</summary>
    public static InheritedCss Initial { get; } = new(
        TextCss.Of(TextStyle.Default).Concat(TextCss.Of(ParagraphStyle.Default)).Concat(BoxCss.Inherited(BoxStyle.Block))
            .Concat([("text-align", "start"), ("direction", "ltr"), ("visibility", "visible")])
            .ToImmutableDictionary(entry => entry.Item1, entry => entry.Item2),
        TextStyle.Default,
        []);

    /// <summary>
    /// Whether some text lacked a decoration of a box around it, so that all must be written again without those.
    /// </summary>
    public bool HasConflict { get; private set; }

    public ElementCss Diff(ElementLook look, InheritedCss parent)
    {
        if (!_known.TryGetValue((look, parent), out var css))
            _known[(look, parent)] = css = DiffAnew(look, parent);
        return css;
    }

    /// <summary>Whether text in a style has decorations that the elements around it do not give.</summary>
    public bool LacksDecorations(TextStyle style, InheritedCss parent) =>
        NextDecorations(style.Decorations, parent.Decorations).Count > 0;

    private static string Write(IEnumerable<(string Name, string Value)> declarations) =>
        string.Join(';', declarations.Select(declaration => $"{declaration.Name}:{declaration.Value}"));

    /// <summary>A change of family brings its size along, or <c>monospace</c> would take a browser's smaller one.</summary>
    private static IEnumerable<(string Name, string Value)> Changed(
        (string Name, string Value)[] wanted, IReadOnlyDictionary<string, string> present, HtmlTag tag)
    {
        var changesFamily = wanted.Any(entry => entry.Name == "font-family" && entry.Value != present[entry.Name]);
        return wanted.Where(entry => entry.Value != present.GetValueOrDefault(entry.Name)
            || tag.Presets(entry.Name) || (changesFamily && entry.Name == "font-size"));
    }

    private static (string Name, string Value)[] InheritedOf(ElementLook look, InheritedCss parent)
    {
        var (box, paragraph) = (look.Box, look.Paragraph);
        var isBlock = box.Display is not (Display.Inline or Display.Contents) || paragraph is not null;
        var isHidden = look.Text?.IsHidden == true || (look.IsModelBox && box.IsHidden);
        List<(string, string)> values = [.. TextCss.Of(look.Text ?? parent.Text)];
        values.Add(("visibility", isHidden ? "hidden" : "visible"));
        if (paragraph is { Direction: not TextDirection.Auto })
            values.Add(("direction", paragraph.Direction == TextDirection.RightToLeft ? "rtl" : "ltr"));
        else if (look.IsModelBox)
            values.Add(("direction", box.IsRightToLeft ? "rtl" : "ltr"));
        if (isBlock)
        {
            values.AddRange([.. TextCss.Of(paragraph ?? ParagraphStyle.Default), .. BoxCss.Inherited(box)]);
            values.Add(("text-align", box.ChildAlignment == ChildAlignment.None
                ? CssValues.Keyword(paragraph?.Align ?? TextAlign.Start)
                : "-webkit-" + CssValues.Keyword(box.ChildAlignment)));
        }
        return [.. values];
    }

    private static string BidiOf(ElementLook look) => look.Paragraph switch
    {
        { Direction: TextDirection.Auto } => "plaintext",
        { OverridesBidi: true } => "bidi-override",
        _ when look.Box.Display != Display.Inline => "normal",
        _ => look.Box.UnicodeBidi == UnicodeBidi.Override ? "bidi-override" : CssValues.Keyword(look.Box.UnicodeBidi),
    };

    private ElementCss DiffAnew(ElementLook look, InheritedCss parent)
    {
        // Decorations do not reach into floats and inline-blocks.
        var isApart = look.Box.IsOutOfFlow
            || (look.Box.IsInlineLevel && look.Box.Display is not (Display.Inline or Display.Ruby));
        var outer = isApart ? [] : parent.Decorations;
        var lines = look.Text is { } text && (decoratesBoxes || (look.Tag == HtmlTag.Span && !look.IsModelBox))
            ? NextDecorations(text.Decorations, outer)
            : [];

        (string, string)[] own =
        [
            .. BoxCss.Own(look.Box), .. TextCss.Of(lines), ("unicode-bidi", BidiOf(look)),
            ("text-overflow", look.Paragraph?.Ellipsis is null ? "clip" : "ellipsis"),
        ];
        var inherited = Changed(InheritedOf(look, parent), parent.Values, look.Tag).ToList();
        var declarations = Changed(own, InitialValues, look.Tag).Concat(inherited);
        var display = BoxCss.DisplayOf(look.Box);
        if (display != CssValues.Keyword(look.Tag.Display))
            declarations = declarations.Prepend(("display", display));

        var values = parent.Values.SetItems(inherited.Select(entry => KeyValuePair.Create(entry.Name, entry.Value)));
        return new(
            string.Join(';', new[] { Write(declarations), look.ExtraCss }.Where(part => !string.IsNullOrEmpty(part))),
            look.Marker is null ? "" : MarkerCss(look.Marker, values),
            look.Paragraph?.FirstLine is { } firstLine ? FirstLineCss(firstLine, look.Text ?? parent.Text, values) : "",
            new(values, look.Text ?? parent.Text, [.. outer, .. lines]));
    }

    /// <summary>A browser gives markers their own white space and their figures of even width.</summary>
    private static string MarkerCss(TextStyle marker, IReadOnlyDictionary<string, string> item) =>
        Write(Changed(TextCss.Of(marker), item, HtmlTag.Span)
            .Where(entry => entry.Name is not ("white-space" or "font-feature-settings")));

    private static string FirstLineCss(FirstLineStyle line, TextStyle text, IReadOnlyDictionary<string, string> block) => Write(
    [
        .. Changed(TextCss.Of(line.Apply(text)), block, HtmlTag.Span),
        ("text-transform", line.IsUpperCase switch { true => "uppercase", false => "lowercase", null => "none" }),
    ]);

    /// <summary>As many of the missing decorations as one element can give.</summary>
    private List<TextDecoration> NextDecorations(ValueList<TextDecoration> wanted, ValueList<TextDecoration> present)
    {
        if (!wanted.AsSpan().StartsWith(present.AsSpan()))
        {
            HasConflict = true;
            return [];
        }

        List<TextDecoration> lines = [];
        foreach (var line in wanted.AsSpan()[present.Count..])
        {
            if (lines.Exists(other => other.Line == line.Line || other != line with { Line = other.Line }))
                break;
            lines.Add(line);
        }
        return lines;
    }
}
