using System.Buffers;
using System.Text;

namespace Galley.Engine.Elements;

/// <summary>Writes tags and text, and keeps track of the open elements and of what their children inherit.</summary>
/// <param name="differ">Gives each element its CSS.</param>
/// <param name="classes">Gathers equal CSS into classes; null writes it in <c>style</c> attributes.</param>
internal sealed class TagWriter(CssDiffer differ, StyleClasses? classes)
{
    private static readonly SearchValues<char> Escaped = SearchValues.Create("&<>\"\r\u00A0");

    private readonly Stack<OpenElement> _open = new();

    public StringBuilder Html { get; } = new();

    public int Depth => _open.Count;

    /// <summary>What the innermost open element stands for.</summary>
    public object? Subject => _open.TryPeek(out var element) ? element.Subject : null;

    public InheritedCss Inherited => _open.TryPeek(out var element) ? element.Inherited : CssDiffer.Initial;

    /// <summary>Whether an <c>a</c> element is open. HTML does not nest them.</summary>
    public bool IsInLink => _open.TryPeek(out var element) && element.IsInLink;

    public static void Escape(StringBuilder html, ReadOnlySpan<char> text)
    {
        for (int at; (at = text.IndexOfAny(Escaped)) >= 0; text = text[(at + 1)..])
        {
            html.Append(text[..at]).Append(text[at] switch
            {
                '&' => "&amp;",
                '<' => "&lt;",
                '>' => "&gt;",
                '"' => "&quot;",
                '\r' => "&#13;",
                _ => "&nbsp;",
            });
        }
        html.Append(text);
    }

    /// <summary>Writes a start tag. Attributes without a value are left out.</summary>
    public void Open(ElementLook look, object? subject, params ReadOnlySpan<(string Name, string? Value)> attributes)
    {
        var parent = Inherited;
        var css = differ.Diff(look, Inherited);
        Html.Append('<').Append(look.Tag.Name);
        foreach (var (name, value) in attributes)
            WriteAttribute(name, value);
        if (look.Text is { } text && text.Language != parent.Text.Language)
            WriteAttribute("lang", text.Language ?? "");

        // The attribute isolates an inline element as well, so those have only the CSS.
        var direction = css.Inherited.Direction;
        if (direction != parent.Direction && look.Box.Display != Display.Inline)
            WriteAttribute("dir", direction);
        if (classes is not null)
            WriteAttribute("class", classes.NameOf(look.Tag, css));
        else if (css.Declarations.Length > 0)
            WriteAttribute("style", css.Declarations);
        Html.Append('>');
        _open.Push(new(look.Tag, subject, css.Inherited, IsInLink || look.Tag == HtmlTag.Link));
    }

    public void Close()
    {
        if (_open.Pop().Tag is { IsVoid: false } tag)
            Html.Append("</").Append(tag.Name).Append('>');
    }

    public void CloseDownTo(int depth)
    {
        while (Depth > depth)
            Close();
    }

    public void WriteAttribute(string name, string? value)
    {
        if (value is null)
            return;
        Escape(Html.Append(' ').Append(name).Append("=\""), value);
        Html.Append('"');
    }

    private readonly record struct OpenElement(HtmlTag Tag, object? Subject, InheritedCss Inherited, bool IsInLink);
}
