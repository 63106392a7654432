using System.Runtime.InteropServices;
using HarfBuzzSharp;

namespace Galley.Engine.Layout;

/// <summary>HarfBuzz's queries on OpenType lookups, which HarfBuzzSharp does not bind.</summary>
internal static unsafe partial class HarfBuzzLayout
{
    private const string Library = "libHarfBuzzSharp";

    /// <summary>The lookups of <c>GSUB</c> or <c>GPOS</c> that a plan applies.</summary>
    public static List<int> Lookups(ShapingPlan plan, Tag table)
    {
        var segment = new Segment(plan.Direction, (uint)plan.Settings.Script, plan.Settings.Language.Shaping.Handle, 0, 0);
        var coordinates = hb_font_get_var_coords_normalized(plan.Font.Handle, out var axes);
        var face = plan.Face.Handle;
        var count = plan.Features.Length;
        nint native;
        fixed (Feature* features = plan.Features)
            native = hb_shape_plan_create_cached2(face, &segment, features, count, coordinates, axes, 0);
        var set = hb_set_create();
        hb_ot_shape_plan_collect_lookups(native, table, set);

        var lookups = new List<int>();
        for (var index = -1; hb_set_next(set, ref index) != 0;)
            lookups.Add(index);
        hb_set_destroy(set);
        hb_shape_plan_destroy(native);
        GC.KeepAlive(plan);
        return lookups;
    }

    /// <summary>Those of some characters whose glyphs are plain base glyphs that none of the lookups names in any way.</summary>
    public static string Independent(ShapingPlan plan, List<(Tag Table, int Index)> lookups, string characters)
    {
        const int BaseGlyphClass = 1;
        var face = plan.Face.Handle;
        var named = hb_set_create();
        foreach (var (table, index) in lookups)
            hb_ot_layout_lookup_collect_glyphs(face, table, index, named, named, named, named);
        var independent = string.Concat(characters.Where(character =>
            plan.Font.TryGetNominalGlyph(character, out var glyph)
            && hb_set_has(named, glyph) == 0
            && hb_ot_layout_get_glyph_class(face, glyph) <= BaseGlyphClass));
        hb_set_destroy(named);
        GC.KeepAlive(plan);
        return independent;
    }

    [LibraryImport(Library)]
    private static partial int hb_ot_layout_get_glyph_class(nint face, uint glyph);

    [LibraryImport(Library)]
    private static partial nint hb_font_get_var_coords_normalized(nint font, out int count);

    [LibraryImport(Library)]
    private static partial nint hb_shape_plan_create_cached2(
        nint face, void* segment, void* features, int featureCount, nint coordinates, int coordinateCount, nint shapers);

    [LibraryImport(Library)]
    private static partial void hb_shape_plan_destroy(nint plan);

    [LibraryImport(Library)]
    private static partial void hb_ot_shape_plan_collect_lookups(nint plan, uint table, nint lookups);

    [LibraryImport(Library)]
    private static partial void hb_ot_layout_lookup_collect_glyphs(
        nint face, uint table, int lookup, nint before, nint input, nint after, nint output);

    [LibraryImport(Library)]
    private static partial nint hb_set_create();

    [LibraryImport(Library)]
    private static partial void hb_set_destroy(nint set);

    [LibraryImport(Library)]
    private static partial int hb_set_has(nint set, uint value);

    [LibraryImport(Library)]
    private static partial int hb_set_next(nint set, ref int value);

    [StructLayout(LayoutKind.Sequential)]
    private readonly record struct Segment(Direction Direction, uint Script, nint Language, nint Reserved1, nint Reserved2);
}
