using System.Collections.Concurrent;
using HarfBuzzSharp;

namespace Galley.Engine.Layout;

/// <summary>The ways of writing that have default fonts of their own.</summary>
internal enum WritingSystem { Other, Japanese, SimplifiedChinese, TraditionalChinese, Korean, Devanagari }

/// <summary>What a BCP 47 tag means for fonts and shaping. There is one object a tag.</summary>
internal sealed class TextLanguage
{
    // HarfBuzz never frees a language, so documents must not be able to make up any number of them.
    private const int MaxLanguages = 2048;
    private const int MaxTagLength = 35;

    private static readonly ConcurrentDictionary<string, TextLanguage> Known = new(StringComparer.OrdinalIgnoreCase);
    private static readonly TextLanguage Unspecified = new("en");

    private TextLanguage(string tag)
    {
        Tag = tag.Replace('_', '-').ToLowerInvariant();
        Shaping = new Language(Tag);
        System = SystemOf(Tag.Split('-'));
    }

    public string Tag { get; }

    public Language Shaping { get; }

    public WritingSystem System { get; }

    public static TextLanguage Of(string? tag)
    {
        if (tag is not { Length: > 0 and <= MaxTagLength } || !char.IsAsciiLetter(tag[0]))
            return Unspecified;
        if (Known.TryGetValue(tag, out var known))
            return known;
        return Known.Count < MaxLanguages ? Known.GetOrAdd(tag, new TextLanguage(tag)) : Unspecified;
    }

    // A script subtag decides; without one the language does, and for Chinese the region.
    private static WritingSystem SystemOf(string[] subtags) =>
        (subtags is [_, { Length: 4 } script, ..] ? script : subtags[0]) switch
        {
            "ja" or "jpan" or "hira" or "kana" => WritingSystem.Japanese,
            "ko" or "kore" or "hang" => WritingSystem.Korean,
            "hant" or "yue" => WritingSystem.TraditionalChinese,
            "zh" or "cmn" when subtags is [_, "tw" or "hk" or "mo", ..] => WritingSystem.TraditionalChinese,
            "zh" or "cmn" or "hans" => WritingSystem.SimplifiedChinese,
            "hi" or "mr" or "ne" or "sa" or "kok" or "mai" or "deva" => WritingSystem.Devanagari,
            _ => WritingSystem.Other,
        };
}
