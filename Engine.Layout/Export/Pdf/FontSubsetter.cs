using System.Runtime.InteropServices;
using SkiaSharp;

namespace Galley.Engine.Layout;

/// <summary>Cuts a font down with HarfBuzz's subsetter, which HarfBuzzSharp ships but does not bind.</summary>
internal static partial class FontSubsetter
{
    private const string Library = "libHarfBuzzSharp";
    private const uint NoHinting = 0x1, RetainGlyphIds = 0x2, KeepNotdefOutline = 0x40, NoLayoutClosure = 0x200;
    private const int DroppedTables = 3;

    /// <summary>The bit of <c>fsType</c> by which a font's licence forbids subsets.</summary>
    private const int NoSubsetting = 0x100;

    /// <summary>The text is already shaped.</summary>
    private static readonly string[] ShapingTables = ["GSUB", "GPOS", "GDEF", "BASE", "MATH", "kern"];

    /// <summary>A font with the same glyph ids and its axes fixed; null if it cannot or need not be made.</summary>
    /// <remarks>Skia embeds only TrueType outlines. Of CFF and colour fonts it writes just the glyphs in use.</remarks>
    public static SKTypeface? Subset(FontInstance font, IEnumerable<ushort> glyphs)
    {
        var tables = font.Face.Tables;
        if (font.Face.IsColor || !tables.Has("glyf"u8) || (tables["OS/2"u8].Word(8) & NoSubsetting) != 0)
            return null;
        try
        {
            using var data = Run(font, glyphs);
            return data is null ? null : SKTypeface.FromData(data);
        }
        catch (Exception fault) when (fault is EntryPointNotFoundException or DllNotFoundException)
        {
            // Some platforms' builds of HarfBuzz leave the subsetter out.
            return null;
        }
    }

    private static SKData? Run(FontInstance font, IEnumerable<ushort> glyphs)
    {
        var input = hb_subset_input_create_or_fail();
        if (input == 0)
            return null;
        hb_subset_input_set_flags(input, NoHinting | RetainGlyphIds | KeepNotdefOutline | NoLayoutClosure);
        foreach (var glyph in glyphs)
            hb_set_add(hb_subset_input_glyph_set(input), glyph);
        foreach (var table in ShapingTables)
            hb_set_add(hb_subset_input_set(input, DroppedTables), HarfBuzzSharp.Tag.Parse(table));

        var (face, isPinned) = (font.Face.ShapingFace.Handle, true);
        for (var axis = 0; axis < font.Coordinates.Count; axis++)
            isPinned &= hb_subset_input_pin_axis_location(input, face, font.Face.Axes[axis].Tag, font.Coordinates[axis]) != 0;
        var subset = isPinned ? hb_subset_or_fail(face, input) : 0;
        hb_subset_input_destroy(input);
        GC.KeepAlive(font);
        return subset == 0 ? null : TakeBytes(subset);
    }

    private static SKData? TakeBytes(nint face)
    {
        var blob = hb_face_reference_blob(face);
        var bytes = hb_blob_get_data(blob, out var length);
        var data = length == 0 ? null : SKData.CreateCopy(bytes, length);
        hb_blob_destroy(blob);
        hb_face_destroy(face);
        return data;
    }

    [LibraryImport(Library)]
    private static partial nint hb_subset_input_create_or_fail();

    [LibraryImport(Library)]
    private static partial void hb_subset_input_destroy(nint input);

    [LibraryImport(Library)]
    private static partial void hb_subset_input_set_flags(nint input, uint flags);

    [LibraryImport(Library)]
    private static partial nint hb_subset_input_glyph_set(nint input);

    [LibraryImport(Library)]
    private static partial nint hb_subset_input_set(nint input, int kind);

    [LibraryImport(Library)]
    private static partial int hb_subset_input_pin_axis_location(nint input, nint face, uint axis, float value);

    [LibraryImport(Library)]
    private static partial nint hb_subset_or_fail(nint face, nint input);

    [LibraryImport(Library)]
    private static partial void hb_set_add(nint set, uint value);

    [LibraryImport(Library)]
    private static partial nint hb_face_reference_blob(nint face);

    [LibraryImport(Library)]
    private static partial void hb_face_destroy(nint face);

    [LibraryImport(Library)]
    private static partial nint hb_blob_get_data(nint blob, out int length);

    [LibraryImport(Library)]
    private static partial void hb_blob_destroy(nint blob);
}
