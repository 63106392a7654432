using static Galley.Engine.Layout.BidiClass;

namespace Galley.Engine.Layout;

/// <summary>The groups of bidirectional types that the rules speak of.</summary>
internal static class BidiClasses
{
    extension(BidiClass type)
    {
        public bool IsStrong => type is L or R or AL;

        public bool OpensIsolate => type is LRI or RLI or FSI;

        public bool IsIsolateControl => type is LRI or RLI or FSI or PDI;

        /// <summary>Whether rule X9 hides it from the later rules.</summary>
        public bool IsRemoved => type is BN or LRE or LRO or RLE or RLO or PDF;

        /// <summary>The direction that it has on neutrals, for which numbers count as R; ON if it has none.</summary>
        public BidiClass Influence => type switch { L => L, R or EN or AN => R, _ => ON };
    }

    public static BidiClass DirectionOf(int level) => (level & 1) == 0 ? L : R;
}
