using System.Runtime.CompilerServices;
using Galley.Engine.Elements;
using Galley.Engine.Layout;
using SkiaSharp;

namespace Galley.Engine.Tests;

public class UpdateTests
{
    private const string Section = "## Title\n\nSome *words* and a [link](x).\n\n- a\n- b\n\n| c | d |\n|-|-|\n| e | f |\n\n";

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public void After_any_chunk_the_frame_is_that_of_a_new_layouter_and_earlier_frames_stay(bool isMarkdown)
    {
        for (var seed = 0; seed < 80; seed++)
        {
            var random = new Random(seed);
            var options = new HtmlOptions { IsInteractive = seed % 2 == 0 };
            var live = isMarkdown ? LiveText.Markdown(options) : LiveText.Html(options);
            var layouter = new TextLayouter(live.Text, PinnedFonts.Collection);
            var source =
                isMarkdown ? Answers.Markdown(random) + Answers.Markdown(random) : Answers.Html(random) + Answers.Html(random);
            (TextFrame Frame, List<object> Geometry)? last = null;
            foreach (var chunk in Answers.Chunks(source, random))
            {
                live.Append(chunk);
                layouter = layouter.Update(live.Text);
                if (random.Next(4) == 0)
                    continue;

                var width = random.Next(8) == 0 ? float.PositiveInfinity : 180;
                var size = new FrameOptions(width) { MaxLines = random.Next(12) == 0 ? 3 : null };
                var frame = layouter.Layout(size);
                var expected = GeometryOf(new TextLayouter(live.Text, PinnedFonts.Collection).Layout(size));
                if (!GeometryOf(frame).SequenceEqual(expected)
                    || last?.Geometry.SequenceEqual(GeometryOf(last.Value.Frame)) == false)
                    Assert.Fail($"Seed {seed} differs after: {source[..live.SourceLength].ReplaceLineEndings("¶")}");
                last = (frame, expected);
            }
        }
    }

    [Fact]
    public void Any_text_may_follow_any_other()
    {
        for (var seed = 0; seed < 150; seed++)
        {
            var random = new Random(seed);
            var html = Answers.Html(random);
            var text = AttributedString.FromHtml(html);
            var layouter = new TextLayouter(text, PinnedFonts.Collection);
            for (var step = 0; step < 4; step++)
            {
                layouter.Layout(180);
                var range = TextRange.Between(random.Next(text.Length + 1), random.Next(text.Length + 1));
                text = random.Next(4) switch
                {
                    0 => AttributedString.FromHtml(Answers.Html(random) + html),
                    1 => text.Substring(range),
                    _ => text.Restyle(range, style => style with { Font = style.Font with { Size = style.Font.Size + 3 } }),
                };
                layouter = layouter.Update(text);
                GeometryOf(layouter.Layout(180)).Should()
                    .Equal(GeometryOf(new TextLayouter(text, PinnedFonts.Collection).Layout(180)), $"seed {seed} is a case");
            }
        }
    }

    [Fact]
    public void Of_a_growing_text_only_the_last_blocks_are_laid_out_again()
    {
        var live = LiveText.Markdown();
        var layouter = new TextLayouter(live.Text, PinnedFonts.Collection);
        List<HashSet<object>> fragments = [];
        foreach (var chunk in new[] { string.Concat(Enumerable.Repeat(Section, 20)) + "The", " very", " end" })
        {
            live.Append(chunk);
            layouter = layouter.Update(live.Text);
            fragments.Add([.. layouter.Layout(300).Content.Walk.Lines().Select(line => line.Paragraph.Fragment)]);
        }

        fragments[2].Should().HaveCountGreaterThan(150);
        fragments[2].Except(fragments[1]).Should().HaveCountLessThan(6);
    }

    [Theory]
    [InlineData("<p>new<p><b>one</b><b>two</b>", true)]
    [InlineData("<p><b>one</b><b style='color:red'>two</b>", false)]
    [InlineData("<p><b>one</b><b style='padding:1px'>two</b>", false)]
    [InlineData("<p dir=rtl><b>one</b><b>two</b>", false)]
    public void A_paragraph_is_shaped_again_only_if_it_has_changed(string later, bool isShared)
    {
        const string sheet = "<style>b { border: solid }</style>";
        var layouter = new TextLayouter(Geometry.Text(sheet + "<p><b>one</b><b>two</b>"), PinnedFonts.Collection);
        static object Shaping(TextLayouter layouter) => layouter.Layout(200).Content.Walk.Lines().Last().Paragraph.Content;
        (Shaping(layouter) == Shaping(layouter.Update(Geometry.Text(sheet + later)))).Should().Be(isShared);
    }

    [Fact]
    public void Earlier_versions_of_a_growing_text_are_let_go()
    {
        var live = LiveText.Markdown();
        var layouter = new TextLayouter(live.Text, PinnedFonts.Collection);
        var versions = Enumerable.Range(0, 20).Select(_ =>
        {
            live.Append(Section);
            layouter = layouter.Update(live.Text);
            layouter.Layout(300);
            return new WeakReference(live.Text.Text);
        }).ToList();

        GC.Collect();
        versions.Count(version => version.IsAlive).Should().BeLessThan(3);
        GC.KeepAlive(layouter);
    }

    [Fact]
    public void The_bullets_of_a_text_do_not_keep_it_alive()
    {
        var (layouter, first) = ReplaceList();

        GC.Collect();
        first.IsAlive.Should().BeFalse();
        GC.KeepAlive(layouter);

        [MethodImpl(MethodImplOptions.NoInlining)]
        static (TextLayouter, WeakReference) ReplaceList()
        {
            var layouter = new TextLayouter(Geometry.Text("<ul><li>one"), PinnedFonts.Collection);
            layouter.Layout(200);
            var later = layouter.Update(Geometry.Text("two"));
            later.Layout(200);
            return (later, new(layouter.Text));
        }
    }

    private static List<object> GeometryOf(TextFrame frame) =>
    [
        new SKSize(frame.Width, frame.Height), frame.VisibleRange,
        .. frame.Content.Walk.Boxes().Select(step => (step.Box.Bounds, step.Box.Range, step.Box.Style)),
        .. frame.Content.Walk.Leaves().Select(leaf => (leaf.Bounds, leaf.Range, leaf.Link, leaf.Piece?.Style)),
    ];
}
