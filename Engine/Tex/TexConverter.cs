namespace Galley.Engine;

/// <summary>Converts the formulas of one document from TeX to MathML. A macro that one defines serves those after it.</summary>
internal sealed class TexConverter(Limits limits, CancellationToken cancellationToken = default)
{
    /// <summary>Each formula may expand this much by itself, so one that runs away does not spoil the rest.</summary>
    private const int FreeTokensPerCharacter = 8;

    private readonly Dictionary<string, TexMacro> _macros = [];
    private long _spareTokens = limits.MaxMacroExpansion;

    /// <summary>Gives the <c>math</c> element.</summary>
    /// <exception cref="TexException">The formula cannot be read.</exception>
    public MathNode Convert(string source, bool isDisplay)
    {
        var budget = _spareTokens + (long)FreeTokensPerCharacter * source.Length;
        var input = new TexInput(source, _macros, budget, cancellationToken);
        try
        {
            var content = new TexParser(input, isDisplay).ReadFormula();
            var children = content is { Name: "mrow", Attributes: [] } ? content.Children : [content];
            return new MathNode("math", children).With("display", isDisplay ? "block" : null).With("alttext", source.Trim());
        }
        finally
        {
            _spareTokens = Math.Clamp(input.Budget, 0, _spareTokens);
        }
    }
}

/// <summary>Says why a formula cannot be read, in words that follow a colon.</summary>
internal sealed class TexException(string cause) : Exception(cause);
