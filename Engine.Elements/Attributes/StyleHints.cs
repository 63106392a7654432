using System.Text;

namespace Galley.Engine.Elements;

/// <summary>Collects the CSS that an element's presentational attributes stand for.</summary>
public sealed class StyleHints
{
    private StringBuilder? _declarations;

    internal StyleHints()
    {
    }

    /// <summary>Adds a declaration. It is left out if the value is null, or is more than one value of one property.</summary>
    /// <param name="property">A CSS property, such as <c>color</c>.</param>
    /// <param name="value">Its value in CSS. That of an attribute can be passed as it is.</param>
    public void Add(string property, string? value)
    {
        ArgumentException.ThrowIfNullOrEmpty(property);
        if (!string.IsNullOrWhiteSpace(value) && CssText.IsOneValue(value))
            (_declarations ??= new()).Append(property).Append(':').Append(value).Append(';');
    }

    /// <summary>The declarations so far, after which it is empty again.</summary>
    internal string? Take()
    {
        if (_declarations is not { Length: > 0 })
            return null;

        var declarations = _declarations.ToString();
        _declarations.Clear();
        return declarations;
    }
}
