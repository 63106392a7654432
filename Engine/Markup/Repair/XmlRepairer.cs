using System.Text;
using System.Text.RegularExpressions;
using System.Xml;

namespace Galley.Engine;

/// <summary>Rewrites faulty XML as well-formed XML on the same lines, so that one reader serves both modes.</summary>
/// <remarks>Well-formed XML keeps its meaning. Each repair is reported with its line.</remarks>
internal sealed partial class XmlRepairer
{
    private readonly StringBuilder _output = new();
    private readonly XmlRepairLog _log;
    private readonly XmlTextRepairer _text;
    private readonly XmlTagRepairer _tags;
    private bool _hasDoctype;

    private XmlRepairer(string xml, MarkupOptions options)
    {
        _log = new XmlRepairLog(xml, options);
        _text = new XmlTextRepairer(_log);
        _tags = new XmlTagRepairer(_output, _text, _log, options.Limits);
    }

    public static string Repair(string xml, MarkupOptions options, CancellationToken cancellationToken)
    {
        var repairer = new XmlRepairer(xml, options);
        for (var token = Token().Match(xml); token.Success; token = token.NextMatch())
        {
            cancellationToken.ThrowIfCancellationRequested();
            repairer._log.Position = token.Index;
            repairer.Add(token);
        }

        repairer._tags.EndAll();
        return repairer._output.ToString();
    }

    private void Add(Match token)
    {
        var source = token.Value;
        if (token.Groups["start"] is { Success: true } start)
            _tags.Start(start.Value, token.Groups["attributes"].Value);
        else if (token.Groups["end"] is { Success: true } end)
            AddEndTag(end.Value, source);
        else if (token.Groups["comment"] is { Success: true } comment)
            _output.Append("<!--").Append(XmlSyntax.CommentText(_text.Characters(comment.Value))).Append("-->");
        else if (token.Groups["cdata"] is { Success: true } cdata)
            AddContent($"<![CDATA[{_text.Characters(cdata.Value)}]]>");
        else if (token.Groups["instruction"].Success)
            AddInstruction(source);
        else if (token.Groups["doctype"].Success)
            AddDoctype(source);
        else if (!_tags.IsInRoot && source.AsSpan().Trim(" \t\r\n").IsEmpty)
            _output.Append(source);
        else
            AddContent(_text.Escape(source));
    }

    private void AddEndTag(string name, string source)
    {
        KeepLines(source);
        _tags.End(name);
    }

    private void AddContent(string content)
    {
        if (_tags.EnterRoot())
            _output.Append(content);
        else
            Drop(content, "Text before the root element");
    }

    private void AddInstruction(string source)
    {
        var isDeclaration = Declaration().IsMatch(source);
        if (isDeclaration ? _output.Length == 0 && IsWellFormed(source) : IsWellFormed(source))
            _output.Append(source);
        else
            Drop(source, isDeclaration ? "A misplaced or faulty XML declaration" : "A faulty processing instruction");
    }

    private void AddDoctype(string source)
    {
        if (_hasDoctype || _tags.HasRoot || !IsWellFormed(source))
        {
            Drop(source, "A misplaced or faulty doctype");
            return;
        }

        _hasDoctype = true;
        _text.DeclareEntities(source);
        _output.Append(source);
    }

    private void Drop(string source, string what)
    {
        _log.Report($"{what} was dropped.");
        KeepLines(source);
    }

    private void KeepLines(string source) => _output.Append('\n', source.AsSpan().Count('\n'));

    private static bool IsWellFormed(string prolog)
    {
        var settings = new XmlReaderSettings { DtdProcessing = DtdProcessing.Parse, XmlResolver = null };
        try
        {
            using var reader = XmlReader.Create(new StringReader(prolog + "<a/>"), settings);
            return reader.Read();
        }
        catch (XmlException)
        {
            return false;
        }
    }

    /// <summary>Whatever starts also matches, at the end of the text if need be, so nothing is scanned twice.</summary>
    [GeneratedRegex(
        """
        <(?<start>[\p{L}_][^\s/<>]*) (?<attributes>(?>=\s*"[^"]*"|=\s*'[^']*'|[^<>])*) >?
        | </(?<end>[^\s<>]*) [^<>]* >?
        | <!--(?<comment>.*?) (-->|\z)
        | <!\[CDATA\[(?<cdata>.*?) (\]\]>|\z)
        | (?<instruction><\?.*? (\?>|\z))
        | (?<doctype><!(?i:doctype) (?>"[^"]*"|'[^']*'|[^\[>])* (\[ (?><!--.*?(-->|\z)|"[^"]*"|'[^']*'|[^\]])* \]?\s*)? >?)
        | .[^<]*
        """,
        RegexOptions.Singleline | RegexOptions.ExplicitCapture | RegexOptions.IgnorePatternWhitespace
        | RegexOptions.CultureInvariant)]
    private static partial Regex Token();

    [GeneratedRegex(@"\A<\?xml[\s?]")]
    private static partial Regex Declaration();
}

/// <summary>Reports repairs with the line that they were made on.</summary>
internal sealed class XmlRepairLog(string xml, MarkupOptions options)
{
    private int _counted;
    private int _line = 1;

    /// <summary>Where the token being repaired starts. It only moves forward.</summary>
    public int Position { get; set; }

    public void Report(string repair)
    {
        _line += Spacing.CountLineBreaks(xml.AsSpan(_counted, Position - _counted));
        _counted = Position;
        options.Report(DiagnosticKind.Markup, FormattableString.Invariant($"Line {_line}: {repair}"));
    }
}
