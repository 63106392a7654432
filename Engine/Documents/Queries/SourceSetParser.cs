namespace Galley.Engine;

/// <summary>Splits a <c>srcset</c> into its candidates.</summary>
internal static class SourceSetParser
{
    /// <summary>A URL runs to the next white space, so it may hold commas, as a <c>data:</c> URL does.</summary>
    public static IEnumerable<(string Url, string Descriptor)> Parse(string set)
    {
        for (var start = 0; start < set.Length; start++)
        {
            if (set[start] == ',' || Spacing.WhiteSpace.Contains(set[start]))
                continue;

            var urlEnd = EndOr(set.IndexOfAny(Spacing.WhiteSpace, start));
            var end = set[urlEnd - 1] == ',' ? urlEnd - 1 : EndOr(set.IndexOf(',', urlEnd));
            var descriptors = set[urlEnd..Math.Max(urlEnd, end)].Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries);
            yield return (set[start..urlEnd].TrimEnd(','), descriptors.FirstOrDefault(""));
            start = end;
        }

        int EndOr(int index) => index < 0 ? set.Length : index;
    }
}
