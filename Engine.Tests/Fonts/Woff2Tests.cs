using System.Buffers.Binary;
using System.IO.Compression;
using Galley.Engine.Elements;
using Galley.Engine.Layout;

namespace Galley.Engine.Tests;

public class Woff2Tests
{
    private const int CompressedSizeOffset = 20;

    [Theory]
    [InlineData("NotoSerif-Regular.woff2", 0, "NotoSerif-Regular.woff")]
    [InlineData("NotoSansThai-Regular.woff2", 0, "NotoSansThai-Regular.ttf")]
    [InlineData("Pair.woff2", 0, "NotoSansThai-Regular.ttf")]
    [InlineData("Pair.woff2", 1, "NotoSerif-Regular.woff")]
    public void A_face_has_the_outlines_and_metrics_that_were_packed(string packed, int index, string original)
    {
        var face = FontFile.Open(Repository.Fixture("WebFonts", packed)).ReadFaces()[index];
        var wanted = FontFile.Copy(FontBytes.Of(original)).ReadFaces()[0];

        face.Names.Family.Should().Be(wanted.Names.Family);
        face.Tables["hmtx"u8].Bytes.ToArray().Should().Equal(wanted.Tables["hmtx"u8].Bytes.ToArray());
        Glyphs(face).Should().Equal(Glyphs(wanted)).And.HaveCountGreaterThan(90);
    }

    [Fact]
    public void A_document_is_set_in_its_web_font()
    {
        var (family, reports) = LayOut(Limits.Default);

        family.Should().Be("Noto Serif");
        reports.Should().BeEmpty();
    }

    [Fact]
    public void A_font_that_unpacks_past_the_limit_is_reported_and_the_next_source_is_taken()
    {
        var (family, reports) = LayOut(new() { MaxInputSize = 18_000 });

        family.Should().Be("Inter");
        reports.Should().ContainSingle().Which.Message.Should().EndWith("more than 18,000 bytes (limit: MaxInputSize).");
    }

    [Fact]
    public void A_few_bytes_cannot_ask_for_much_memory()
    {
        // One cmap table that claims 32 MB, over one byte of data.
        byte[] file = [.. "wOF2"u8, .. new byte[44], 0, 0x90, 0x80, 0x80, 0, 6];
        file[13] = 1;
        file[CompressedSizeOffset + 3] = 1;

        FluentActions.Invoking(() => FontFile.Copy(file)).Should().Throw<InvalidDataException>().WithMessage("*far larger*");
    }

    /// <summary>Brotli refuses nearly any change to its stream, so most rounds change the tables and pack them again.</summary>
    [Theory]
    [InlineData("NotoSerif-Regular.woff2")]
    [InlineData("Pair.woff2")]
    public void A_mutated_file_is_refused_or_read(string name)
    {
        var file = Packed(name);
        var (head, tables) = Split(file);
        int read = 0, refused = 0;

        Seeds.Check(400, random =>
        {
            var mutant = random.Next(4) switch
            {
                0 => Mutate(file, random)[..(random.Next(3) == 0 ? random.Next(5, file.Length) : file.Length)],
                1 => Join(Mutate(head, random), tables),
                _ => Join(head, Mutate(tables, random)),
            };
            var fonts = new FontCollection(includeSystemFonts: false) { Diagnostics = _ => refused++ };
            if (fonts.Add(new MemoryStream(mutant)) is not [.., var family])
                return;
            read++;
            Shaped.Text("café über", Shaped.In(family), fonts).Ink().Should().BeGreaterThanOrEqualTo(0);
        });

        read.Should().BeGreaterThan(40);
        refused.Should().BeGreaterThan(40);
    }

    private static byte[] Packed(string name) => File.ReadAllBytes(Repository.Fixture("WebFonts", name));

    private static List<string> Glyphs(FontFace face)
    {
        var font = face.DefaultInstance.At(face.UnitsPerEm, false, false);
        return [.. Enumerable.Range(0, face.ShapingFace.GlyphCount).Select(glyph =>
        {
            using var path = font.SkiaFont.GetGlyphPath((ushort)glyph);
            font.Instance.Font.TryGetGlyphExtents((uint)glyph, out var ink);
            return $"{ink.XBearing} {ink.YBearing} {ink.Width} {ink.Height} {path?.ToSvgPathData()}";
        })];
    }

    private static (string Family, List<Diagnostic> Reports) LayOut(Limits limits)
    {
        var html = """
            <style>@font-face { font-family: Own; src: url(NotoSerif-Regular.woff2) format("woff2"), local(Inter) }</style>
            <p style="font-family: Own">a</p>
            """;
        var folder = Repository.Fixture("WebFonts");
        var options =
            new HtmlOptions { BaseUrl = new Uri(Path.Join(folder, "page.html")), FileRoots = [folder], Limits = limits };
        var style = AttributedString.FromHtml(html, options).Runs[0].Style;
        List<Diagnostic> reports = [];
        return (new TextShaper(PinnedFonts.Collection.Resolver, reports.Add).PrimaryFont(style).FamilyName, reports);
    }

    /// <summary>The header with the directories, and the unpacked tables. Up to three bytes of padding end a file.</summary>
    private static (byte[] Head, byte[] Tables) Split(byte[] file)
    {
        var length = BinaryPrimitives.ReadInt32BigEndian(file.AsSpan(CompressedSizeOffset));
        var tables = new byte[100_000];
        for (var start = file.Length - length; ; start--)
        {
            if (BrotliDecoder.TryDecompress(file.AsSpan(start, length), tables, out var size) && size > length)
                return (file[..start], tables[..size]);
        }
    }

    private static byte[] Join(byte[] head, byte[] tables)
    {
        var packed = new byte[BrotliEncoder.GetMaxCompressedLength(tables.Length)];
        BrotliEncoder.TryCompress(tables, packed, out var length, quality: 0, window: 16);
        byte[] file = [.. head, .. packed.AsSpan(0, length)];
        BinaryPrimitives.WriteInt32BigEndian(file.AsSpan(CompressedSizeOffset), length);
        return file;
    }

    private static byte[] Mutate(byte[] bytes, Random random)
    {
        var mutant = bytes.ToArray();
        for (var count = random.Next(1, 6); count > 0; count--)
            mutant[random.Next(mutant.Length)] = random.Next(3) == 0 ? (byte)0xFF : (byte)random.Next(256);
        return mutant;
    }
}
