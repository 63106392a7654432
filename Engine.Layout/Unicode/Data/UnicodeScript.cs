namespace Galley.Engine.Layout;

/// <summary>A script. Its value is its ISO 15924 tag, as HarfBuzz takes it; only those that code asks for are named.</summary>
internal enum UnicodeScript : uint
{
    Common = 0x5A797979, // Zyyy
    Inherited = 0x5A696E68, // Zinh
    Unknown = 0x5A7A7A7A, // Zzzz
    Arabic = 0x41726162, // Arab
    Bopomofo = 0x426F706F, // Bopo
    Han = 0x48616E69, // Hani
    Hangul = 0x48616E67, // Hang
    Hiragana = 0x48697261, // Hira
    Katakana = 0x4B616E61, // Kana
    Latin = 0x4C61746E, // Latn
}
