using System.Runtime.ExceptionServices;

namespace Galley.Engine.Tests;

/// <summary>Short ways to make and look at documents.</summary>
internal static class Markup
{
    public static string Repeat(this string text, int count) => string.Concat(Enumerable.Repeat(text, count));

    public static string Tags(this IEnumerable<MarkupNode> nodes) => string.Join(' ', nodes.Select(node => node.Tag));

    public static string Texts(this IEnumerable<MarkupNode> nodes) => string.Join('|', nodes.Select(node => node.Text));

    public static MarkupDocument Parse(string text, MarkupFormat format, MarkupOptions? options = null) => format switch
    {
        MarkupFormat.Html => MarkupDocument.ParseHtml(text, options),
        MarkupFormat.Markdown => MarkupDocument.ParseMarkdown(text, options),
        _ => MarkupDocument.ParseXml(text, options),
    };

    public static T OnSmallStack<T>(Func<T> work)
    {
        T result = default!;
        Exception? fault = null;
        var thread = new Thread(() => fault = Record.Exception(() => result = work()), 256 * 1024);
        thread.Start();
        thread.Join();
        if (fault is not null)
            ExceptionDispatchInfo.Throw(fault);
        return result;
    }
}
