using Galley.Engine.Layout;

namespace Galley.Engine.Tests;

public sealed class FontCollectionTests : IDisposable
{
    private readonly DirectoryInfo _folder = Directory.CreateTempSubdirectory("galley-fonts");
    private readonly List<Diagnostic> _reports = [];
    private readonly FontCollection _fonts;

    public FontCollectionTests() => _fonts = new FontCollection(includeSystemFonts: false) { Diagnostics = _reports.Add };

    public void Dispose() => _folder.Delete(recursive: true);

    [Fact]
    public void Without_fonts_the_embedded_family_draws()
    {
        var text = Shaped.Text("Hello", Shaped.With(new TextFont { Weight = 700, IsItalic = true }), _fonts);

        text.Runs.Single().Font.Should().BeEquivalentTo(
            new { FamilyName = "Liberation Sans", IsSyntheticBold = false, IsSyntheticItalic = false });
        text.Ink().Should().BePositive();
    }

    [Theory]
    [InlineData("Inter-Variable.ttf", "Inter")]
    [InlineData("NotoSansCJKjp-Regular.otf", "Noto Sans CJK JP")]
    [InlineData("NotoSerif-Regular.woff", "Noto Serif")]
    public void The_only_family_stands_for_every_generic_one(string file, string family)
    {
        using var stream = File.OpenRead(Repository.Fixture("Fonts", file));

        _fonts.Add(stream).Should().Equal(family);

        Shaped.Text("a", Shaped.In("monospace"), _fonts).Families().Should().Equal(family);
        Shaped.Text("a", fonts: _fonts).Ink().Should().BePositive();
    }

    [Fact]
    public void A_collection_file_gives_all_its_faces()
    {
        using var stream = new MemoryStream(FontBytes.Collection("LiberationMono-Regular.ttf", "LiberationSerif-Bold.ttf"));

        _fonts.Add(stream).Should().Equal("Liberation Mono", "Liberation Serif");

        var font = Shaped.Primary(Shaped.In("Liberation Serif"), _fonts);
        font.Instance.Face.Index.Should().Be(1);
        font.SkiaFont.Typeface.FamilyName.Should().Be("Liberation Serif");
    }

    [Fact]
    public void Damaged_files_are_reported_and_skipped()
    {
        var good = FontBytes.Of("LiberationMono-Regular.ttf");
        Write("cut.ttf", good[..5000]);
        Write("cut.woff", FontBytes.Of("NotoSerif-Regular.woff")[..5000]);
        Write("empty.otf", []);
        Write("new.woff2", [.. "wOF2"u8, .. new byte[100]]);
        Write("notes.txt", [1, 2, 3]);
        Write("text.ttf", [.. "<html>Not found</html>"u8]);

        _fonts.AddDirectory(_folder.FullName).Should().BeEmpty();

        _reports.Select(report => report.Message.Replace(_folder.FullName + Path.DirectorySeparatorChar, "")).Should().Equal(
            "The font 'cut.ttf' was skipped: it is cut short.",
            "The font 'cut.woff' was skipped: it is cut short.",
            "The font 'empty.otf' was skipped: it is empty.",
            "The font 'new.woff2' was skipped: it is damaged (its data does not unpack).",
            "The font 'text.ttf' was skipped: it is not a TTF, OTF, TTC, WOFF or WOFF2 font.");
    }

    [Theory]
    [InlineData("NotoSansThai-Regular.ttf")]
    [InlineData("NotoSerif-Regular.woff")]
    [InlineData("Inter-Variable.ttf")]
    public void Scrambled_fonts_are_skipped_or_shape_finitely(string file)
    {
        var random = new Random(7);
        for (var round = 0; round < 60; round++)
        {
            var bytes = FontBytes.Of(file);
            for (var i = 0; i < 6; i++)
                bytes[random.Next(i % 2 == 0 ? 600 : bytes.Length)] = (byte)random.Next(256);
            var fonts = new FontCollection(includeSystemFonts: false);
            using var stream = new MemoryStream(bytes);

            var text = Shaped.Text("office AV สวัสดี", Shaped.In([.. fonts.Add(stream)]), fonts);

            text.Advances.Should().OnlyContain(advance => float.IsFinite(advance));
        }
    }

    [Fact]
    public void A_missing_path_is_refused_by_name()
    {
        var path = Path.Combine(_folder.FullName, "absent");

        _fonts.Invoking(fonts => fonts.AddFile(path)).Should().Throw<GalleyException>().WithMessage("*absent*");
        _fonts.Invoking(fonts => fonts.AddDirectory(path)).Should().Throw<GalleyException>().WithMessage("*absent*");
    }

    [Fact]
    public void An_alias_yields_to_a_real_family_and_an_override_does_not()
    {
        var fonts = PinnedFonts.Create();
        fonts.AddAlias("Brand", "Inter");
        fonts.AddAlias("sans-serif", "Inter");
        fonts.AddAlias("Liberation Mono", "Inter");
        fonts.AddOverride("Noto Serif", "monospace");

        string[] asked = ["brand", "sans-serif", "Liberation Mono", "Noto Serif"];
        asked.Select(name => Shaped.Primary(Shaped.In(name), fonts).FamilyName)
            .Should().Equal("Inter", "Inter", "Liberation Mono", "Liberation Mono");
    }

    [Fact]
    public void A_shaper_keeps_the_fonts_that_it_started_with()
    {
        var earlier = new TextShaper(_fonts.Resolver, null);

        _fonts.AddFile(Repository.Fixture("Fonts", "LiberationSerif-Regular.ttf"));

        earlier.PrimaryFont(TextStyle.Default).FamilyName.Should().Be("Liberation Sans");
        Shaped.Primary(TextStyle.Default, _fonts).FamilyName.Should().Be("Liberation Serif");
    }

    [Fact]
    public void The_system_collection_draws_whatever_is_installed_and_cannot_be_changed()
    {
        Shaped.Text("Hello", fonts: FontCollection.System).Ink().Should().BePositive();
        FontCollection.System.Invoking(fonts => fonts.AddAlias("a", "b")).Should().Throw<InvalidOperationException>();
    }

    [Fact]
    public void A_missing_fontconfig_is_answered_with_what_to_install() =>
        NativeLibraries.Advice("libfontconfig.so.1: cannot open shared object file").Should().Contain("install libfontconfig1");

    private void Write(string name, byte[] bytes) => File.WriteAllBytes(Path.Combine(_folder.FullName, name), bytes);
}
