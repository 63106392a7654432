using HarfBuzzSharp;

namespace Galley.Engine.Layout;

/// <summary>The scripts whose letters join.</summary>
internal static class CursiveScripts
{
    private static readonly string[] Tags =
        ["Arab", "Syrc", "Mong", "Nkoo", "Mand", "Phag", "Rohg", "Adlm", "Mani", "Phlp", "Sogd", "Chrs", "Ougr"];

    public static bool Contains(UnicodeScript script) => Tags.Contains(((Tag)(uint)script).ToString());
}
