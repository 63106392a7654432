using System.CommandLine;

namespace Galley.Engine.Cli;

/// <summary><c>galley query</c>.</summary>
internal sealed class QueryCommand : DocumentCommand
{
    private readonly Option<string> _css =
        new("--css") { HelpName = "SELECTOR", Description = "Find elements by a CSS selector." };

    private readonly Option<string> _xpath =
        new("--xpath") { HelpName = "EXPRESSION", Description = "Find nodes, or work out a value, by XPath 1.0." };

    private readonly Option<bool> _urls =
        new("--urls") { Description = "Print the URLs in the document, or in what --css or --xpath finds." };

    private readonly Option<bool> _resolve = new("--resolve") { Description = "Make the URLs absolute." };
    private readonly Option<bool> _markup = new("--markup") { Description = "Print each node's markup instead of its text." };

    private readonly Option<string[]> _namespaces =
        new("--ns") { HelpName = "PREFIX=URI", Description = "Bind a prefix for the query. May be repeated." };

    public QueryCommand() : base("query", "Print what a CSS selector or an XPath expression finds, one result a line.")
    {
        foreach (var option in new Option[] { _css, _xpath, _urls, _resolve, _markup, _namespaces })
            Add(option);
    }

    protected override Action<Job> Prepare(ParseResult call, IReadOnlyList<string> files)
    {
        CheckOptions(call);
        var namespaces = ReadNamespaces(call.GetValue(_namespaces) ?? []);
        return job =>
        {
            var results = job.LoadChapters()
                .SelectMany(document => Find(document, call, namespaces, job.CancellationToken)).ToList();
            using var output = Terminal.WriterOver(job.OpenOutput());
            foreach (var result in results)
                output.WriteLine(result);
        };
    }

    private static Dictionary<string, string> ReadNamespaces(string[] bindings)
    {
        Dictionary<string, string> namespaces = [];
        foreach (var binding in bindings)
        {
            if (binding.Split('=', 2) is not [var prefix, var uri])
                throw new UsageException($"--ns takes PREFIX=URI, not '{binding}'");
            namespaces[prefix] = uri;
        }

        return namespaces;
    }

    private void CheckOptions(ParseResult call)
    {
        var problem = (call.GetValue(_css), call.GetValue(_xpath), call.GetValue(_urls)) switch
        {
            (null, null, false) => "query needs --css, --xpath or --urls",
            (not null, not null, _) => "query takes --css or --xpath, not both",
            (_, _, true) when call.GetValue(_markup) => "--markup does not go with --urls",
            (_, _, false) when call.GetValue(_resolve) => "--resolve needs --urls",
            _ => null,
        };
        if (problem is not null)
            throw new UsageException(problem);
    }

    private IEnumerable<string> Find(
        MarkupDocument document, ParseResult call, Dictionary<string, string> namespaces, CancellationToken cancellationToken)
    {
        IReadOnlyList<MarkupNode> nodes = [document];
        if (call.GetValue(_css) is { } selector)
        {
            nodes = document.Css(selector, namespaces, cancellationToken);
        }
        else if (call.GetValue(_xpath) is { } expression)
        {
            var value = document.Evaluate(expression, namespaces, cancellationToken);
            if (value.Nodes is null)
                return [value.ToString().ReplaceLineEndings(" ")];
            nodes = value.Nodes;
        }

        if (call.GetValue(_urls))
            return nodes.Urls(UrlSources.All, call.GetValue(_resolve));

        // A reference keeps each result on one line, and in text and values it means the same.
        return call.GetValue(_markup)
            ? nodes.Select(node => node.OuterMarkup.Replace("\n", "&#10;", StringComparison.Ordinal))
            : nodes.Select(node => node.GetText(TextSpacing.Collapsed));
    }
}
