namespace Galley.Engine.Layout;

/// <summary>The families of Windows, macOS and Linux that stand for generic and well-known names, the best first.</summary>
internal static class FamilyDefaults
{
    public const string Serif = "serif", SansSerif = "sans-serif", Monospace = "monospace", Math = "math";

    public static readonly string[] Emoji = ["Apple Color Emoji", "Segoe UI Emoji", "Noto Color Emoji"];

    private static readonly string[] Times = ["Times New Roman", "Times", "Liberation Serif", "Tinos"];
    private static readonly string[] Arial = ["Arial", "Helvetica", "Liberation Sans", "Arimo"];
    private static readonly string[] Courier = ["Courier New", "Courier", "Liberation Mono", "Cousine"];

    /// <summary>What stands for a name that no font has. Any name but these is skipped, as in Chromium.</summary>
    public static string[] For(string name, WritingSystem system) => name.ToLowerInvariant() switch
    {
        Serif => [.. SerifOf(system), .. Times, "Noto Serif", "DejaVu Serif"],
        SansSerif or "sans" => [.. StandardOf(system), .. Arial, "Noto Sans", "DejaVu Sans"],
        Monospace => [.. MonospaceOf(system), "Consolas", "Menlo", .. Courier, "Noto Sans Mono", "DejaVu Sans Mono"],
        "system-ui" => ["Segoe UI", ".AppleSystemUIFont", .. Arial, "Noto Sans", "DejaVu Sans"],
        "cursive" => ["Comic Sans MS", "Apple Chancery"],
        "fantasy" => ["Impact", "Papyrus"],
        Math => ["Cambria Math", "STIX Two Math", "Latin Modern Math", "Libertinus Math", "DejaVu Math TeX Gyre"],
        "times" or "times new roman" => Times,
        "arial" or "helvetica" or "arimo" => Arial,
        "courier" or "courier new" => Courier,
        "calibri" => ["Carlito"],
        "cambria" => ["Caladea"],
        _ => [],
    };

    /// <summary>Whether a name must give some font if there is any.</summary>
    public static bool IsGeneric(string name) => name.ToLowerInvariant() is Serif or SansSerif or Monospace or "system-ui";

    /// <summary>The families that follow every list in a writing system that has its own.</summary>
    public static string[] StandardOf(WritingSystem system) => system switch
    {
        WritingSystem.Japanese => ["Noto Sans JP", "Noto Sans CJK JP", "Hiragino Kaku Gothic ProN", "Meiryo", "Yu Gothic"],
        WritingSystem.SimplifiedChinese => ["Noto Sans SC", "Noto Sans CJK SC", "PingFang SC", "Microsoft YaHei"],
        WritingSystem.TraditionalChinese => ["Noto Sans TC", "Noto Sans CJK TC", "PingFang TC", "Microsoft JhengHei"],
        WritingSystem.Korean => ["Noto Sans KR", "Noto Sans CJK KR", "Apple SD Gothic Neo", "Malgun Gothic"],
        WritingSystem.Devanagari => ["Noto Sans Devanagari", "Nirmala UI"],
        _ => [],
    };

    private static string[] SerifOf(WritingSystem system) => system switch
    {
        WritingSystem.Japanese => ["Noto Serif JP", "Noto Serif CJK JP", "Hiragino Mincho ProN", "Yu Mincho"],
        WritingSystem.SimplifiedChinese => ["Noto Serif SC", "Noto Serif CJK SC", "Songti SC", "SimSun"],
        WritingSystem.TraditionalChinese => ["Noto Serif TC", "Noto Serif CJK TC", "Songti TC", "PMingLiU"],
        WritingSystem.Korean => ["Noto Serif KR", "Noto Serif CJK KR", "AppleMyungjo", "Batang"],
        WritingSystem.Devanagari => ["Noto Serif Devanagari"],
        _ => [],
    };

    private static string[] MonospaceOf(WritingSystem system) =>
        system == WritingSystem.Japanese ? ["Noto Sans Mono CJK JP", "MS Gothic"] : [];
}
