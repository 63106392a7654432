using System.IO.Compression;
using System.Text;

namespace Galley.Engine.Tests;

/// <summary>A small EPUB, whose files a test may change before it is packed.</summary>
internal sealed class SampleBook
{
    public const string Identifier = "urn:uuid:0c7f3e1a-5d52-4b1e-9a44-2f6f0b7a9c10";

    public SampleBook(int version = 3)
    {
        var contents = version == 3
            ? "<item id='toc' href='nav.xhtml' media-type='application/xhtml+xml' properties='nav'/>"
            : "<item id='toc' href='toc.ncx' media-type='application/x-dtbncx+xml'/>";
        this["mimetype"] = "application/epub+zip";
        this["META-INF/container.xml"] = "<container><rootfiles><rootfile full-path='OPS/book.opf'/></rootfiles></container>";
        this["OPS/book.opf"] = $"""
            <package xmlns="http://www.idpf.org/2007/opf" xmlns:dc="http://purl.org/dc/elements/1.1/" unique-identifier="id">
              <metadata>
                <dc:title>Tides</dc:title><dc:creator>A. Writer</dc:creator><dc:language>en-GB</dc:language>
                <dc:identifier id="id">{Identifier}</dc:identifier>
              </metadata>
              <manifest>
                {contents}
                <item id="b" href="text/a%20second.xhtml" media-type="application/xhtml+xml"/>
                <item id="a" href="text/first.xhtml" media-type="application/xhtml+xml"/>
              </manifest>
              <spine><itemref idref="a"/><itemref idref="b"/></spine>
            </package>
            """;
        this["OPS/nav.xhtml"] = Page("""
            <nav xmlns:epub="http://www.idpf.org/2007/ops" epub:type="toc"><ol>
              <li><a href="text/first.xhtml">One</a></li>
              <li><a href="text/a%20second.xhtml">Two</a><ol><li><a href="text/a%20second.xhtml#n">Note</a></li></ol></li>
            </ol></nav>
            """);
        this["OPS/toc.ncx"] = """
            <ncx><navMap>
              <navPoint><navLabel><text>One</text></navLabel><content src="text/first.xhtml"/></navPoint>
              <navPoint><navLabel><text>Two</text></navLabel><content src="text/a%20second.xhtml"/>
                <navPoint><navLabel><text>Note</text></navLabel><content src="text/a%20second.xhtml#n"/></navPoint>
              </navPoint>
            </navMap></ncx>
            """;
        this["OPS/style.css"] = "p { color: red }";
        this["OPS/text/first.xhtml"] = Page(
            "<p id='n'>Ebb <a href='a%20second.xhtml#n'>see</a><img src='../a.png'/></p>",
            "<link rel='stylesheet' href='../style.css'/>");
        this["OPS/text/a second.xhtml"] = Page("<p>Flow</p><p id='n'>Slack</p>");
        Files["OPS/a.png"] = SampleImages.RedBlue();
    }

    public Dictionary<string, byte[]> Files { get; } = [];

    public string this[string path]
    {
        get => Encoding.UTF8.GetString(Files[path]);
        set => Files[path] = Encoding.UTF8.GetBytes(value);
    }

    public static string Page(string body, string head = "") =>
        $"<html xmlns='http://www.w3.org/1999/xhtml'><head><title/>{head}</head><body>{body}</body></html>";

    public static byte[] Zip(IEnumerable<(string Path, byte[] Bytes)> files)
    {
        using var packed = new MemoryStream();
        using (var archive = new ZipArchive(packed, ZipArchiveMode.Create))
        {
            foreach (var (path, bytes) in files)
            {
                using var entry = archive.CreateEntry(path).Open();
                entry.Write(bytes);
            }
        }

        return packed.ToArray();
    }

    public byte[] Pack() => Zip(Files.Select(file => (file.Key, file.Value)));

    public MarkupDocument Load(MarkupOptions? options = null) => MarkupDocument.Load(Pack(), options);
}
