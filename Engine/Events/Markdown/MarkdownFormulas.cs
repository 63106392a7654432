using System.Runtime.InteropServices;

namespace Galley.Engine;

/// <summary>Sends a formula as MathML, or as its source if it cannot be read.</summary>
internal sealed class MarkdownFormulas(MarkdownOutput output, MarkupOptions options, CancellationToken cancellationToken)
{
    private const int MaxQuotedLength = 60;

    private TexConverter? _converter;

    /// <summary>Whether a fence holds a formula.</summary>
    public bool IsFence(string? language) => language == "math" && options.Markdown.HasFormulas;

    public void SendInline(TexFormula formula)
    {
        if (!TrySend(formula))
            output.Text(formula.Source);
    }

    public void SendFence(string lines) => SendBlock(new(lines, DelimiterLength: 0, IsDisplay: true));

    /// <summary>
    /// Sends lines that start with a delimiter. The list or the quote around them may have ended before they closed.
    /// </summary>
    public void SendLines(string lines) =>
        SendBlock(FormulaSyntax.Find(lines.AsSpan().TrimStart(), '\n') ?? new(lines, DelimiterLength: 0, IsDisplay: true));

    private void SendBlock(TexFormula formula)
    {
        output.EndLine();
        if (TrySend(formula))
        {
            output.EndLine();
            return;
        }
        output.StartBlock("pre");
        output.StartInline("code");
        output.Text(formula.Source);
    }

    private bool TrySend(TexFormula formula)
    {
        try
        {
            _converter ??= new(options.Limits, cancellationToken);
            var math = _converter.Convert(formula.Tex, formula.IsDisplay);

            // A formula that only defines macros takes no line.
            if (math.Children.Count > 0)
                Send(math);
            return true;
        }
        catch (TexException fault)
        {
            var tex = formula.Tex.Trim().ReplaceLineEndings(" ");
            var quoted = tex.Length > MaxQuotedLength ? tex[..MaxQuotedLength] + "…" : tex;
            options.Report(DiagnosticKind.Markup, $"The formula '{quoted}' is shown as its source: {fault.Message}.");
            return false;
        }
    }

    private void Send(MathNode node)
    {
        if (StackGuard.IsLow)
        {
            StackGuard.Continue(Send, node);
            return;
        }
        output.StartInline(node.Name, CollectionsMarshal.AsSpan(node.Attributes));
        output.Text(node.Text);
        node.Children.ForEach(Send);
        output.EndTo(output.Depth - 1);
    }
}
