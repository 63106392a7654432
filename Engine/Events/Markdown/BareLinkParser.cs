using System.Runtime.CompilerServices;
using System.Text.RegularExpressions;
using Markdig.Extensions.AutoLinks;
using Markdig.Helpers;
using Markdig.Parsers;

namespace Galley.Engine;

/// <summary>Markdig's parser of bare links, told where GitHub starts and ends them (GFM, "Autolinks (extension)").</summary>
/// <remarks>It has a limit, since Markdig goes over the whole paragraph for each link.</remarks>
internal sealed partial class BareLinkParser() : AutoLinkParser(new AutoLinkOptions())
{
    private const int MostInParagraph = 1_000;

    public override bool Match(InlineProcessor processor, ref StringSlice slice)
    {
        if (!AddressStart().IsMatch(slice.AsSpan()) || !MayFollow(slice.PeekCharExtra(-1), slice.CurrentChar))
            return false;
        var count = ++((StrongBox<int>)(processor.ParserStates[Index] ??= new StrongBox<int>())).Value;
        if (count == MostInParagraph + 1)
        {
            ((MarkdownRun)processor.Context!).Options.Report(
                DiagnosticKind.Clamped, $"A paragraph has more than {MostInParagraph} bare links; the rest were left as text.");
        }

        if (count > MostInParagraph)
            return false;
        var address = new StringSlice(Extent().Match(slice.Text, slice.Start, slice.Length).Value);
        if (!base.Match(processor, ref address))
            return false;
        slice.Start += address.Start;
        return true;
    }

    /// <summary>A web address with a scheme may follow anything but a letter or a digit. The others are less certain.</summary>
    private static bool MayFollow(char before, char first) => first is 'h' or 'f'
        ? !char.IsAsciiLetterOrDigit(before)
        : before.IsWhiteSpaceOrZero() || before is '*' or '_' or '~' or '(' or '"' or '\'' or '“' or '‘';

    /// <summary>Up to a space, a double quote or a <c>&lt;</c>, without the punctuation at its end.</summary>
    [GeneratedRegex("""\A[^\s<"“”«»]*[^\s<"“”«»'’?!.,:*_~]""")]
    private static partial Regex Extent();

    [GeneratedRegex(@"\A(https?://|ftp://|www\.|mailto:|tel:)")]
    private static partial Regex AddressStart();
}
