using SkiaSharp;

namespace Galley.Engine.Layout;

/// <summary>Lays out the text of a name, a number or an operator, as high and deep as its ink (MathML Core, 3.2).</summary>
internal sealed class TokenLayout(MathBox box, ParagraphNode paragraph, InlineContent content)
{
    /// <summary>Fonts have the wide forms of these accents under the combining characters.</summary>
    private const string SpacingAccents = "^ˆ~˜ˇ¯‾_", CombiningAccents = "\u0302\u0302\u0303\u0303\u030C\u0305\u0305\u0332";

    public static MathLine Arrange(MathBox box) =>
        box.Node.Children is [ParagraphNode paragraph] && box.Pass.Shape(paragraph) is { Length: > 0 } content
            ? new TokenLayout(box, paragraph, content).Arrange()
            : new();

    /// <summary>How far a large operator leans, by which its subscript is tucked in. It is zero for any other box.</summary>
    public static float ItalicCorrection(BoxNode node, LayoutPass pass) =>
        Pixels.Snap(LargeOperator(node, pass)?.Large.ItalicCorrection ?? 0);

    /// <summary>The one glyph that some text was shaped to, which is the mirrored one in a right-to-left formula.</summary>
    public static StretchyGlyph? GlyphOf(ShapedText shaped, bool isHorizontal) =>
        shaped.Glyphs is [> 0 and < GlyphMarks.Placed and var glyph] ? new(new(shaped.Runs[0].Font), glyph, isHorizontal) : null;

    private static (StretchyGlyph Glyph, StretchedGlyph Large)? LargeOperator(BoxNode node, LayoutPass pass) =>
        node is { Meaning.Math.Operator: { } sign, Style.Math.IsCompact: false, Children: [ParagraphNode paragraph] }
        && sign.Has(MathOperatorTraits.LargeOperator) && GlyphOf(pass.Shape(paragraph).Shaped, isHorizontal: false) is { } glyph
            ? (glyph, glyph.Stretch(glyph.Font[MathConstant.DisplayOperatorMinHeight]))
            : null;

    private MathLine Arrange() => box.Part.Operator switch
    {
        { } sign when sign.Stretches(alongInlineAxis: true) && GlyphOf(content.Shaped, isHorizontal: true) is { } glyph =>
            StretchAlongInlineAxis(glyph),
        { } sign when sign.Stretches(alongInlineAxis: false) && GlyphOf(content.Shaped, isHorizontal: false) is { } glyph =>
            StretchAlongBlockAxis(glyph),
        _ => LargeOperator(box.Node, box.Pass) is var (plain, large) ? ShowLarge(plain.Font, large) : ShowText(),
    };

    // As in Chromium, the box keeps the plain glyph's width, and the stretched one reaches out of it on both sides.
    private MathLine StretchAlongInlineAxis(StretchyGlyph glyph)
    {
        var size = box.Target?.Width ?? 0;
        var width = Pixels.Snap(glyph.Plain.Width);
        var text = box.Node.Style.Math.Text;
        if (!glyph.HasLargerForms && size > text.Font.Size && SpacingAccents.IndexOf(content.Text.Span[0]) is >= 0 and var accent
            && box.Font is { HasMathTable: true } font
            && font.Font.Instance.Font.TryGetNominalGlyph(CombiningAccents[accent], out var mark))
        {
            glyph = new(font, mark, isHorizontal: true);
        }

        var stretched = glyph.Stretch(size);
        var isPlain = stretched.Width == glyph.Plain.Width && stretched.Width > 0 && stretched.Distortion is null;
        return Show(glyph.Font, stretched, width, new(isPlain ? 0 : (width / 2) - stretched.Ink.MidX, 0));
    }

    private MathLine StretchAlongBlockAxis(StretchyGlyph glyph)
    {
        var sign = box.Part.Operator!;
        var axis = box.Font[MathConstant.AxisHeight];
        var above = (box.Target?.Ascent ?? 0) - axis;
        var below = (box.Target?.Descent ?? 0) + axis;
        if (sign.Has(MathOperatorTraits.Symmetric))
            above = below = Math.Max(above, below);

        var plain = glyph.Plain.Ink.Height;
        var least = Math.Max(0, sign.MinSize?.Resolve(plain) ?? plain);
        var size = Math.Max(least, Math.Min(above + below, sign.MaxSize?.Resolve(plain) ?? float.PositiveInfinity));
        var top =
            axis + (above + below <= 0 ? size / 2 : size == above + below ? above : Math.Max(0, above) * size / (above + below));

        // The glyph's middle goes to the middle of what it covers.
        var stretched = glyph.Stretch(size);
        var width = glyph.WidestAdvance;
        var shift = box.Target is null ? 0 : Pixels.Snap((size / 2) - top - stretched.Ink.MidY);
        return Show(glyph.Font, stretched, width, new((width - stretched.Width) / 2, shift));
    }

    private MathLine ShowLarge(MathFont font, StretchedGlyph glyph)
    {
        var shift = box.Part.Operator!.Has(MathOperatorTraits.Symmetric)
            ? -box.Font[MathConstant.AxisHeight] - glyph.Ink.MidY
            : 0;
        return Show(font, glyph, Pixels.Snap(glyph.Width), new(0, shift));
    }

    private MathLine ShowText()
    {
        var ink = MeasureInk();
        var line = new MathLine
        {
            Width = Pixels.SnapUp(Lengths.Sum(content.Shaped.Advances)),
            Ascent = -ink.Top,
            Descent = ink.Bottom,
        };
        AddText(line, ink, baseline: 0, edits: null);
        return line;
    }

    /// <summary>Shows other glyphs for the text, which can thus still be selected, and copied from a PDF.</summary>
    private MathLine Show(MathFont font, StretchedGlyph glyph, float width, SKPoint origin)
    {
        var line = new MathLine { Width = width, Ascent = -glyph.Ink.Top - origin.Y, Descent = glyph.Ink.Bottom + origin.Y };
        var isText = glyph.Distortion is null && font.Font == content.Shaped.Runs[0].Font;
        var shaped = new ShapedText
        {
            Runs = content.Shaped.Runs,
            Advances = new([width]),
            Flags = content.Shaped.Flags,
            IsRightToLeft = content.IsRightToLeft,
            Glyphs = new([isText ? GlyphMarks.Placed : GlyphMarks.Blank]),
            PlacedGlyphs = isText ? Array.ConvertAll(glyph.Glyphs, part => part with { X = part.X + origin.X }) : [],
        };
        AddText(line, glyph.Ink, origin.Y, new() { Reshaped = shaped });

        // Marks are mirrored in a right-to-left box, and this glyph has been already.
        var mark = isText ? new Mark(glyph.Ink.MovedBy(origin)) : glyph.ToMark(font.Font, origin.X, origin.Y);
        if (mark is GlyphMark drawn && content.IsRightToLeft)
            mark = drawn with { Placement = drawn.Placement.PostConcat(SKMatrix.CreateScale(-1, 1, width / 2, 0)) };
        line.Add(mark);
        return line;
    }

    /// <summary>The line is at least an em high, so that even a minus sign is easy to select.</summary>
    private void AddText(MathLine line, SKRect ink, float baseline, LineEdits? edits)
    {
        var extent = content.Shaped.Runs[0].Font.EmBox.Unite(new(-ink.Top, ink.Bottom));
        var box = new LineBox
        {
            ContentEnd = content.Length,
            End = content.Length,
            Width = line.Width,
            Height = extent.Height,
            Baseline = extent.Ascent,
            Available = new(0, line.Width),
            Edits = edits,
        };
        var fragment = new ParagraphFragment(paragraph, content, AtomicInlines.None, new(line.Width, extent.Height), null, [box]);
        line.Add(fragment, new(0, baseline - extent.Ascent));
    }

    private SKRect MeasureInk()
    {
        SKRect? ink = null;
        var shaped = content.Shaped;
        foreach (var run in shaped.Runs)
        {
            var font = new MathFont(run.Font);
            for (var position = run.Start; position < run.End; position++)
            {
                // Chromium measures an italic letter by the upright one.
                if (run.Plan?.Settings.Mapping == LetterMapping.MathItalic
                    && run.Font.Instance.Font.TryGetNominalGlyph(content.Text.Span[position], out var upright))
                {
                    Add(font.Ink(upright));
                }
                else if (shaped.Glyphs[position] < GlyphMarks.Placed)
                {
                    Add(font.Ink(shaped.Glyphs[position]));
                }
            }
        }

        foreach (var glyph in shaped.PlacedGlyphs)
            Add(new MathFont(shaped.Runs[shaped.RunIndexAt(glyph.Cluster)].Font).Ink(glyph.Id).MovedBy(new(0, glyph.Y)));
        return ink ?? default;

        void Add(SKRect more) => ink = more.IsEmpty ? ink : SKRect.Union(ink ?? more, more);
    }
}
