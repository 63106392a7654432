using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace Galley.Engine.Layout;

/// <summary>Cuts a font down with HarfBuzz's subsetter, which HarfBuzzSharp ships but does not bind.</summary>
internal static partial class FontSubsetter
{
    private const string Library = "libHarfBuzzSharp";
    private const uint NoHinting = 0x1, RetainGlyphIds = 0x2, Desubroutinize = 0x4, NoLayoutClosure = 0x200;
    private const int DroppedTables = 3;

    /// <summary>The text is already shaped and placed.</summary>
    private static readonly string[] UnusedTables =
        ["GSUB", "GPOS", "GDEF", "BASE", "MATH", "kern", "STAT", "vhea", "vmtx", "VORG", "VVAR", "hdmx", "VDMX", "gasp"];

    private static readonly ConditionalWeakTable<FontFace, StrongBox<bool>> Trials = [];

    /// <summary>Whether a face can be cut down. A PDF must know before it writes the first glyph, so this tries once.</summary>
    public static bool CanSubset(FontInstance font) =>
        Trials.GetValue(font.Face, _ => new(Subset(font, [0, (ushort)(font.Face.ShapingFace.GlyphCount - 1)]) is not null)).Value;

    /// <summary>A font with its axes fixed, whose glyphs are those of a list; null if it cannot be made.</summary>
    /// <param name="font">The whole font.</param>
    /// <param name="glyphs">The old id for each new one. A zero after the first entry leaves an empty glyph.</param>
    public static byte[]? Subset(FontInstance font, ReadOnlySpan<ushort> glyphs) =>
        Run(font.Face.ShapingFace, glyphs, keepsIds: false, font);

    /// <summary>The same for the bytes of a font, in which the glyphs keep their ids.</summary>
    public static unsafe byte[]? SubsetInPlace(byte[] file, ReadOnlySpan<ushort> glyphs)
    {
        fixed (byte* start = file)
        {
            using var blob = new HarfBuzzSharp.Blob((nint)start, file.Length, HarfBuzzSharp.MemoryMode.ReadOnly);
            using var face = new HarfBuzzSharp.Face(blob, 0);
            return Run(face, glyphs, keepsIds: true, instance: null);
        }
    }

    private static byte[]? Run(HarfBuzzSharp.Face face, ReadOnlySpan<ushort> glyphs, bool keepsIds, FontInstance? instance)
    {
        nint input = 0;
        try
        {
            if ((input = hb_subset_input_create_or_fail()) == 0)
                return null;
            hb_subset_input_set_flags(input, NoHinting | Desubroutinize | NoLayoutClosure | (keepsIds ? RetainGlyphIds : 0));
            foreach (var table in UnusedTables)
                hb_set_add(hb_subset_input_set(input, DroppedTables), HarfBuzzSharp.Tag.Parse(table));
            for (var index = 0; index < glyphs.Length; index++)
            {
                hb_set_add(hb_subset_input_glyph_set(input), glyphs[index]);
                if (!keepsIds && glyphs[index] != 0)
                    hb_map_set(hb_subset_input_old_to_new_glyph_mapping(input), glyphs[index], (uint)index);
            }

            for (var axis = 0; axis < instance?.Coordinates.Count; axis++)
            {
                var tag = instance.Face.Axes[axis].Tag;
                if (hb_subset_input_pin_axis_location(input, face.Handle, tag, instance.Coordinates[axis]) == 0)
                    return null;
            }

            return TakeBytes(hb_subset_or_fail(face.Handle, input));
        }
        catch (Exception fault) when (fault is EntryPointNotFoundException or DllNotFoundException)
        {
            // Some platforms' builds of HarfBuzz leave the subsetter out.
            return null;
        }
        finally
        {
            if (input != 0)
                hb_subset_input_destroy(input);
            GC.KeepAlive(face);
            GC.KeepAlive(instance);
        }
    }

    private static unsafe byte[]? TakeBytes(nint face)
    {
        if (face == 0)
            return null;
        var blob = hb_face_reference_blob(face);
        var start = hb_blob_get_data(blob, out var length);
        var bytes = length == 0 ? null : new ReadOnlySpan<byte>((void*)start, length).ToArray();
        hb_blob_destroy(blob);
        hb_face_destroy(face);
        return bytes;
    }

    [LibraryImport(Library)]
    private static partial nint hb_subset_input_old_to_new_glyph_mapping(nint input);

    [LibraryImport(Library)]
    private static partial void hb_map_set(nint map, uint key, uint value);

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
