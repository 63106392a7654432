namespace Galley.Engine.Elements;

/// <summary>Works out the fewest declarations that give an element its look, from what each longhand writes.</summary>
/// <param name="decoratesBoxes">Whether boxes carry decorations. CSS cannot take one away again from the text inside.</param>
/// <param name="isQuirks">Whether the HTML will be read in quirks mode.</param>
internal sealed class CssDiffer(bool decoratesBoxes, bool isQuirks)
{
    private static readonly List<Longhand> Written =
        PropertyTable.Longhands.FindAll(longhand => longhand.Place != StylePlace.Element);
    private static readonly string[] InitialValues =
        [.. PropertyTable.Longhands.Select(longhand => longhand.Write(ComputedStyle.Blank))];

    private readonly Dictionary<(ElementLook, InheritedCss), ElementCss> _known = [];

    /// <summary>What the root element inherits.</summary>
    public static InheritedCss Initial { get; } = new(InitialValues, TextStyle.Default, [], null);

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

    /// <summary>The longhands whose values differ from what a reader would give the element, with the tag's own.</summary>
    private static OrderedDictionary<Longhand, string> Changed(
        ComputedStyle style, Predicate<Longhand> matters, string[] inherited, HtmlTag tag)
    {
        OrderedDictionary<Longhand, string> changed = [];
        foreach (var longhand in Written.FindAll(matters))
        {
            var value = longhand.Write(style);
            var present = longhand == DisplayProperties.Type
                ? DisplayValue.Write(new() { Display = tag.Display })
                : (longhand.IsInherited ? inherited : InitialValues)[longhand.Index];

            // A change of family brings its size along, or monospace would take a browser's smaller one.
            if (value != present || tag.Presets(longhand)
                || (longhand == FontProperties.Size && changed.ContainsKey(FontProperties.Family)))
            {
                changed[longhand] = value;
            }
        }

        return changed;
    }

    /// <summary>Writes declarations, as shorthands where those are wanted.</summary>
    private static string Write(OrderedDictionary<Longhand, string> changed, ComputedStyle style)
    {
        SortedList<int, string> declarations = [];
        var left = new HashSet<Longhand>(changed.Keys);
        foreach (var shorthand in PropertyTable.WrittenShorthands)
        {
            var parts = shorthand.Targets(default);
            if (!left.Overlaps(parts))
                continue;

            if (shorthand.Writer!(style) is { } value)
            {
                declarations[parts[0].Index] = $"{shorthand.Name}:{value}";
                left.ExceptWith(parts);
            }
            else
            {
                left.UnionWith(parts);
            }
        }

        foreach (var longhand in left)
            declarations[longhand.Index] = $"{longhand.Name}:{longhand.Write(style)}";
        return string.Join(';', declarations.Values);
    }

    /// <summary>An inherited property is left as it is where the look says nothing of it.</summary>
    private static bool Matters(Longhand longhand, ElementLook look) => !longhand.IsInherited || longhand.Place switch
    {
        StylePlace.Paragraph => look.Paragraph is not null || look.Box.Display is not (Display.Inline or Display.Contents),
        StylePlace.Box when longhand == WritingModeProperties.Direction =>
            look.IsModelBox || look.Paragraph is { Direction: not TextDirection.Auto },
        StylePlace.Box => look.IsModelBox,
        _ => true,
    };

    /// <summary>The CSS of a pseudo-element that changes only the text.</summary>
    private static string TextCss(TextStyle text, InheritedCss owner, params string[] ignored)
    {
        var style = ComputedStyle.Blank with { Text = text, State = new() { UnderlineOffset = owner.UnderlineOffset } };
        var changed = Changed(
            style,
            longhand => longhand is { Place: StylePlace.Text, IsInherited: true } && !ignored.Contains(longhand.Name),
            owner.Values,
            HtmlTag.Span);
        return Write(changed, style);
    }

    /// <summary>A browser gives markers their own white space and their figures of even width.</summary>
    private static string MarkerCss(TextStyle marker, InheritedCss item) =>
        TextCss(marker, item, "white-space-collapse", "text-wrap-mode", "font-feature-settings");

    private static string FirstLineCss(FirstLineStyle line, InheritedCss block) => Join(
        TextCss(line.Apply(block.Text), block),
        "text-transform:" + line.IsUpperCase switch { true => "uppercase", false => "lowercase", null => "none" });

    private static string Join(string first, string? second) =>
        string.IsNullOrEmpty(second) ? first : first.Length == 0 ? second : $"{first};{second}";

    private static ComputedStyle StyleOf(ElementLook look, InheritedCss parent, List<TextDecoration> lines)
    {
        var text = look.Text ?? parent.Text;
        return ComputedStyle.Blank with
        {
            Text = text with { IsHidden = look.Text?.IsHidden == true || (look.IsModelBox && look.Box.IsHidden) },
            Box = look.Paragraph is { Direction: not TextDirection.Auto } paragraph
                ? look.Box with { IsRightToLeft = paragraph.Direction == TextDirection.RightToLeft }
                : look.Box,
            Paragraph = look.Paragraph ?? ParagraphStyle.Default,
            OwnDecorations = [.. lines],
            State = new() { UnderlineOffset = lines is [var first, ..] ? first.Offset : parent.UnderlineOffset },
        };
    }

    private ElementCss DiffAnew(ElementLook look, InheritedCss parent)
    {
        // Decorations do not reach into floats and inline-blocks.
        var outer = look.Box.IsOutOfFlow || look.Box.IsAtomicInline ? [] : parent.Decorations;
        var lines = look.Text is { } text && (decoratesBoxes || (look.Tag == HtmlTag.Span && !look.IsModelBox))
            ? NextDecorations(text.Decorations, outer)
            : [];
        var style = StyleOf(look, parent, lines);
        var changed =
            Changed(style, longhand => Matters(longhand, look), parent.Values, isQuirks ? look.Tag.InQuirksMode : look.Tag);

        var values = parent.Values;
        foreach (var (longhand, value) in changed)
        {
            if (!longhand.IsInherited || values[longhand.Index] == value)
                continue;
            values = values == parent.Values ? [.. values] : values;
            values[longhand.Index] = value;
        }

        var inherited = new InheritedCss(values, look.Text ?? parent.Text, [.. outer, .. lines], style.State.UnderlineOffset);
        return new(
            Join(Write(changed, style), look.ExtraCss),
            look.Marker is null ? "" : MarkerCss(look.Marker, inherited),
            look.Paragraph?.FirstLine is { } firstLine ? FirstLineCss(firstLine, inherited) : "",
            inherited);
    }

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
