namespace Galley.Engine.Elements;

/// <summary>Turns what the cascade gave the elements of a drawing into their attributes.</summary>
internal static class SvgStyleWriter
{
    /// <summary>The root takes what its ancestors hand down, and the size that its box has.</summary>
    public static void AddToRoot(OrderedDictionary<string, string> attributes, HtmlElement root)
    {
        for (var element = root; element is not null; element = element.Parent)
        {
            foreach (var (property, value) in element.Style.State.OwnValues)
            {
                if (SvgProperties.Inherited.Contains(property) && (element == root || !attributes.ContainsKey(property.Name)))
                    attributes[property.Name] = (string)value;
            }
        }
        AddText(attributes, root.Style, parent: null);

        // Without a view box it is never scaled, as a picture from a file would be.
        var box = root.Style.Box;
        if (!root.HasAttribute("viewBox") && !box.Width.IsAuto && !box.Height.IsAuto)
            attributes["width"] = attributes["height"] = "100%";
    }

    public static void AddToPart(OrderedDictionary<string, string> attributes, HtmlElement part)
    {
        AddText(attributes, part.Style, part.Parent!.Style);
        if (part.Style.Box.Display == Display.None)
            attributes["display"] = "none";

        var values = part.Style.SvgValues.ToDictionary(own => own.Property.Name, own => (string)own.Value);
        JoinTransforms(values);
        foreach (var (name, value) in values)
        {
            if (name == "d")
                attributes[name] = CssTokenizer.Tokenize(value) is [{ Children: [var path] }] ? path.Text : "";
            else if (name == "transform")
                attributes[name] = string.Join(' ', CssTokenizer.Tokenize(value).Select(function => TransformOf(function, part)));
            else if (name is "transform-box" or "mix-blend-mode" or "isolation" or "filter")
                attributes["style"] = $"{attributes.GetValueOrDefault("style")}{name}:{value};";
            else
                attributes[name switch { "mask-image" => "mask", "overflow-x" => "overflow", _ => name }] = value;
        }
    }

    /// <summary>The three single transforms come before the list (CSS Transforms 2, section 6).</summary>
    private static void JoinTransforms(Dictionary<string, string> values)
    {
        foreach (var name in (ReadOnlySpan<string>)["scale", "rotate", "translate"])
        {
            if (!values.Remove(name, out var value) || value == "none")
                continue;
            var rest = values.GetValueOrDefault("transform") is { } list and not "none" ? list : null;
            values["transform"] = CssValues.Words($"{name}({value.Replace(' ', ',')})", rest);
        }
    }

    /// <summary>A function of CSS as the attribute has it, without units. What lies across the plane is left out.</summary>
    private static string TransformOf(CssToken function, HtmlElement part)
    {
        var arguments = Array.FindAll(function.Children, token => !token.Is(','));
        var isScale = function.Text.StartsWith("scale", StringComparison.Ordinal);
        var numbers = Array.ConvertAll(
            arguments, token => CssValues.Number(token.Number / (token.Kind == CssTokenKind.Percentage ? 100 : 1)));
        var needsBox =
            !isScale && Array.Exists(arguments, token => token.Kind is CssTokenKind.Percentage or CssTokenKind.Function);
        var written = needsBox ? null : (function.Text, numbers) switch
        {
            ("none" or "translatez" or "scalez", _) => "scale(1)",
            ("matrix" or "translate" or "scale" or "rotate", _) =>
                $"{function.Text}({string.Join(' ', numbers.Take(function.Text == "matrix" ? 6 : 2))})",
            ("translate3d" or "scale3d", [var x, var y, _]) => $"{function.Text[..^2]}({x} {y})",
            ("translatex", [var x]) => $"translate({x})",
            ("translatey", [var y]) => $"translate(0 {y})",
            ("scalex", [var x]) => $"scale({x} 1)",
            ("scaley", [var y]) => $"scale(1 {y})",
            ("rotatez", [var angle]) => $"rotate({angle})",
            ("skew" or "skewx", [var angle]) => $"skewX({angle})",
            ("skewy", [var angle]) => $"skewY({angle})",
            _ => null,
        };
        if (written is null)
            part.Document.ReportOnce(
                DiagnosticKind.Unsupported, $"This use of CSS {function.Text}() is not supported inside SVG, and was ignored.");
        return written ?? "scale(1)";
    }

    /// <summary>
    /// Adds what differs from the parent's text, or all of it. A drawing is zoomed as a whole, so its lengths are not.
    /// </summary>
    private static void AddText(OrderedDictionary<string, string> attributes, ComputedStyle style, ComputedStyle? parent)
    {
        if (style.OwnDecorations.Count > 0)
        {
            attributes["text-decoration"] = string.Join(' ', style.OwnDecorations.Select(decoration => decoration.Line switch
            {
                DecorationLine.Under => "underline",
                DecorationLine.Over => "overline",
                _ => "line-through",
            }));
        }
        if (ReferenceEquals(style.Text, parent?.Text))
            return;

        Add("color", of => CssValues.Color(of.Text.Color));
        Add("font-family", of => CssValues.List(of.Text.Font.Families, family => family, "serif"));
        Add("font-size", of => CssValues.Number(of.Text.Font.Size / of.State.Zoom));
        Add("font-weight", of => CssValues.Integer(of.Text.Font.Weight), "400");
        Add("font-style", of => of.Text.Font.IsItalic ? "italic" : "normal", "normal");
        Add("font-variant", of => of.Text.Font.IsSmallCaps ? "small-caps" : "normal", "normal");
        Add("letter-spacing", of => CssValues.Number(of.Text.LetterSpacing / of.State.Zoom), "0");
        Add("word-spacing", of => CssValues.Number(of.Text.WordSpacing / of.State.Zoom), "0");
        Add("direction", of => of.Box.IsRightToLeft ? "rtl" : "ltr", "ltr");
        Add("visibility", of => of.Text.IsHidden ? "hidden" : "visible", "visible");

        void Add(string name, Func<ComputedStyle, string> write, string? initial = null)
        {
            if (write(style) is var value && value != (parent is null ? initial : write(parent)))
                attributes[name] = value;
        }
    }
}
