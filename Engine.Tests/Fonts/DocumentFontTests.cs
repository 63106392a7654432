using System.Runtime.CompilerServices;
using Galley.Engine.Layout;

namespace Galley.Engine.Tests;

public class DocumentFontTests
{
    private readonly List<Diagnostic> _reports = [];

    [Fact]
    public void A_face_is_private_to_its_document()
    {
        var style = Own(Rule("NotoSerif-Regular.woff"));

        Shaped.Text("a", style).Families().Should().Equal("Noto Serif");
        Shaped.Text("a", Shaped.With(style.Font with { DocumentFonts = null })).Families().Should().Equal("Liberation Mono");
    }

    [Fact]
    public void A_source_that_fails_is_reported_once_and_the_next_is_taken()
    {
        FontFaceSource[] sources = [new("Absent", null), new("a.woff2", "wOF2...."u8.ToArray()), new("Inter", null)];
        var style = Own(new FontFaceRule("Own", sources));
        var shaper = new TextShaper(PinnedFonts.Collection.Resolver, _reports.Add);

        shaper.Text("a", style).Families().Should().Equal("Inter");
        shaper.PrimaryFont(Shaped.With(style.Font with { Size = 30 }));

        _reports.Should().ContainSingle().Which.Message.Should().Be("The font 'a.woff2' was skipped: it is cut short.");
    }

    [Fact]
    public void A_family_without_a_usable_source_is_skipped()
    {
        var shaper = new TextShaper(PinnedFonts.Collection.Resolver, _reports.Add);

        shaper.Text("a", Own(new FontFaceRule("Own", [new("Absent", null)]))).Families().Should().Equal("Liberation Mono");

        _reports.Should().ContainSingle().Which.Kind.Should().Be(DiagnosticKind.Font);
    }

    [Fact]
    public void Ranges_share_the_characters_out_and_the_face_with_the_space_is_primary()
    {
        var style = Own(Rule("NotoSerif-Regular.woff"), Rule("Inter-Variable.ttf") with { UnicodeRanges = [('0', '9')] });

        Shaped.Text("a1", style).Families().Should().Equal("Noto Serif", "Inter");
        Shaped.Primary(style).FamilyName.Should().Be("Noto Serif");
    }

    [Fact]
    public void A_rule_states_the_style_in_place_of_its_font()
    {
        var style = Own(Rule("NotoSerif-Regular.woff") with { Weight = (700, 700) }, Rule("Inter-Variable.ttf"));

        Shaped.Primary(style).FamilyName.Should().Be("Inter");
        Shaped.Primary(Shaped.With(style.Font with { Weight = 700 }))
            .Should().BeEquivalentTo(new { FamilyName = "Noto Serif", IsSyntheticBold = false });
    }

    [Fact]
    public void A_rule_bounds_the_weight_of_a_variable_font()
    {
        var style = Own(Rule("Inter-Variable.ttf") with { Weight = (300, 500) });

        Shaped.Primary(Shaped.With(style.Font with { Weight = 100 })).Instance.Coordinates[0].Should().Be(300);
    }

    [Fact]
    public void The_fonts_are_freed_with_the_text()
    {
        var bytes = ShapeAndForget();

        for (var round = 0; round < 5 && bytes.IsAlive; round++)
        {
            GC.Collect();
            GC.WaitForPendingFinalizers();
        }

        bytes.IsAlive.Should().BeFalse();
    }

    // HarfBuzz holds the bytes until it lets go of the font, so they outlive every managed object that uses them.
    [MethodImpl(MethodImplOptions.NoInlining)]
    private static WeakReference ShapeAndForget() =>
        new(Shaped.Text("one two שלום three", Own(Rule("NotoSerif-Regular.woff"))).Runs[0].Font.Instance.Face.File.Data);

    private static FontFaceRule Rule(string file) => new("Own", [new(file, FontBytes.Of(file))]);

    private static TextStyle Own(params FontFaceRule[] rules) =>
        Shaped.With(new TextFont { Families = ["own", "monospace"], DocumentFonts = new DocumentFonts(rules) });
}
