using CsCheck;

namespace Galley.Engine.Tests;

/// <summary>Random markup for property tests.</summary>
internal static class GeneratedXml
{
    private static readonly Gen<string> Leaf = Gen.OneOf(
        "one", "2", " ", "a &amp; b", "<![CDATA[<c>]]>", "<!--note-->", "<?step go?>", "<a/>", "<b n='3'/>", "\n");

    private static readonly Gen<string> Attributes = Gen.OneOf(
        "", "", " n='1'", " n='2' m='x y'", " p:n='5' n='4'", " xml:lang='en-GB'", " xmlns='urn:d'", " xmlns=''",
        " xmlns:q='urn:q' q:k=''");

    /// <summary>Well-formed documents with namespaces and every kind of node.</summary>
    public static Gen<string> Document { get; } =
        Content(3).Select(content => $"<?top?><r xmlns:p='urn:p'>{content}</r><!--end-->");

    /// <summary>Bits of markup in any order.</summary>
    public static Gen<string> Soup { get; } = Gen.OneOf(
        "<a", "<b>", "</b>", "</r>", "<o:p>", "<p>", "<br>", "<svg>", "<style>", "</style>", "<pre>", ">", "/>", "<", "</",
        " x", "=", "'", "\"",
        " xmlns", " xmlns:o='urn:o'", " xml:space='x'", " o:x=1", ":", "&", "&#0;", "&lt;", "<!--", "--", "<![CDATA[", "]]>",
        "<?", "?>",
        "xml", "<!DOCTYPE a", "[", "\n", "\0", "\uD800", "é", "1").Array[0, 25].Select(bits => string.Concat(bits));

    /// <summary>Checks the same samples on every run, and shows the one that fails.</summary>
    public static void ForSeeds<T>(this Gen<T> samples, Action<T> check, int count)
    {
        var random = new PCG(1, 5);
        for (var index = 0; index < count; index++)
        {
            var sample = samples.Generate(random, null, out _);
            if (Record.Exception(() => check(sample)) is { } fault)
                Assert.Fail($"{sample}\n{fault}");
        }
    }

    private static Gen<string> Content(int depth) =>
        (depth == 0 ? Leaf : Gen.OneOf(Leaf, Element(depth))).Array[0, 5].Select(parts => string.Concat(parts));

    private static Gen<string> Element(int depth) => Gen.Select(
        Gen.OneOf("a", "b", "c", "p:a"),
        Attributes,
        Content(depth - 1),
        (name, attributes, content) => $"<{name}{attributes}>{content}</{name}>");
}
