using System.Globalization;
using System.Text;

namespace Galley.Engine.Elements;

/// <summary>Keeps a document's strings from being read as more CSS than they are meant to be.</summary>
internal static class CssText
{
    /// <summary>A CSS string that holds any text. It is safe inside a <c>style</c> element too.</summary>
    public static string Quote(string text)
    {
        var quoted = new StringBuilder(text.Length + 2).Append('\'');
        foreach (var character in text)
        {
            if (character is '\'' or '"' or '\\' or '<' or '>' or '&' || char.IsControl(character))
                quoted.Append(CultureInfo.InvariantCulture, $"\\{(int)character:x} ");
            else
                quoted.Append(character);
        }
        return quoted.Append('\'').ToString();
    }

    /// <summary>The name of a font family, in quotes unless it is a generic one.</summary>
    public static string Family(string name) => FontProperties.IsGeneric(name) ? name : Quote(name);

    /// <summary>
    /// Whether a value closes its quotes and brackets, and neither ends its declaration nor makes it important.
    /// </summary>
    public static bool IsOneValue(string value)
    {
        var quote = '\0';
        var depth = 0;
        for (var index = 0; index < value.Length && depth >= 0; index++)
        {
            var character = value[index];
            if (character == '\\' && ++index == value.Length)
                return false;
            if (quote != '\0' && character is '\n' or '\r' or '\f')
                return false;
            if (quote != '\0')
                quote = character == quote ? '\0' : quote;
            else if (character is '"' or '\'')
                quote = character;
            else if (character is '(' or ')')
                depth += character == '(' ? 1 : -1;
            else if (character is ';' or '!' or '{' or '}' or '[' || value.AsSpan(index).StartsWith("/*"))
                return false;
        }
        return quote == '\0' && depth == 0;
    }
}
