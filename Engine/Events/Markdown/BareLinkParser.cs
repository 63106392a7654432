using System.Runtime.CompilerServices;
using System.Text.RegularExpressions;
using Markdig.Extensions.AutoLinks;
using Markdig.Helpers;
using Markdig.Parsers;

namespace Galley.Engine;

/// <summary>Markdig's parser of bare links, with a limit, since it goes over the whole paragraph for each link.</summary>
internal sealed partial class BareLinkParser() : AutoLinkParser(new AutoLinkOptions())
{
    private const int MostInParagraph = 1_000;

    public override bool Match(InlineProcessor processor, ref StringSlice slice)
    {
        if (!AddressStart().IsMatch(slice.AsSpan()))
            return false;
        var count = ++((StrongBox<int>)(processor.ParserStates[Index] ??= new StrongBox<int>())).Value;
        if (count == MostInParagraph + 1)
        {
            ((MarkdownRun)processor.Context!).Options.Report(
                DiagnosticKind.Clamped, $"A paragraph has more than {MostInParagraph} bare links; the rest were left as text.");
        }

        return count <= MostInParagraph && base.Match(processor, ref slice);
    }

    [GeneratedRegex(@"\A(https?://|ftp://|www\.|mailto:|tel:)")]
    private static partial Regex AddressStart();
}
