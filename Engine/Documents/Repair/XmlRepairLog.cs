namespace Galley.Engine;

/// <summary>Reports repairs with the line that they were made on.</summary>
internal sealed class XmlRepairLog(string xml, MarkupOptions options)
{
    private int _counted;
    private int _line = 1;

    /// <summary>Where the token being repaired starts. It only moves forward.</summary>
    public int Position { get; set; }

    public void Report(string repair)
    {
        _line += SourceLines.CountBreaks(xml.AsSpan(_counted, Position - _counted));
        _counted = Position;
        options.Report(DiagnosticKind.Markup, FormattableString.Invariant($"Line {_line}: {repair}"));
    }
}
