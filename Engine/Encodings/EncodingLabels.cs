using System.Text;

namespace Galley.Engine;

/// <summary>Finds encodings by the labels of the Encoding Standard, and decodes them as browsers do.</summary>
/// <remarks>Nothing depends on which encoding providers the process has registered.</remarks>
internal static class EncodingLabels
{
    public static Encoding Windows1252 => CodePage(1252);

    /// <summary>The encoding that a label such as <c>latin1</c> or <c>gb2312</c> stands for; null if it is no label.</summary>
    public static Encoding? Find(string label)
    {
        label = label.Trim(' ', '\t', '\n', '\f', '\r');
        if (!Ascii.IsValid(label))
            return null;
        label = label.ToLowerInvariant();
        return Unicode(label) ?? MultiByte(label) ?? SingleByte(label);
    }

    private static Encoding? Unicode(string label) => label switch
    {
        "utf-8" or "utf8" or "unicode-1-1-utf-8" or "unicode11utf8" or "unicode20utf8" or "x-unicode20utf8" => Encoding.UTF8,
        "utf-16be" or "unicodefffe" => Encoding.BigEndianUnicode,
        "utf-16le" or "utf-16" or "csunicode" or "iso-10646-ucs-2" or "ucs-2" or "unicode" or "unicodefeff" => Encoding.Unicode,
        _ => null,
    };

    private static LegacyEncoding? MultiByte(string label) => label switch
    {
        "gbk" or "chinese" or "csgb2312" or "csiso58gb231280" or "gb2312" or "gb_2312" or "gb_2312-80" or "iso-ir-58"
            or "x-gbk" => new Gb18030Encoding("gbk", 936),
        "gb18030" => new Gb18030Encoding("gb18030", 54936),
        "big5" or "big5-hkscs" or "cn-big5" or "csbig5" or "x-x-big5" => new Big5Encoding(),
        "euc-jp" or "cseucpkdfmtjapanese" or "x-euc-jp" => new EucJpEncoding(),
        "iso-2022-jp" or "csiso2022jp" => new Iso2022JpEncoding(),
        "shift_jis" or "csshiftjis" or "ms932" or "ms_kanji" or "shift-jis" or "sjis" or "windows-31j" or "x-sjis" =>
            new ShiftJisEncoding(),
        "euc-kr" or "cseuckr" or "csksc56011987" or "iso-ir-149" or "korean" or "ks_c_5601-1987" or "ks_c_5601-1989"
            or "ksc5601" or "ksc_5601" or "windows-949" => new EucKrEncoding(),
        "replacement" or "csiso2022kr" or "hz-gb-2312" or "iso-2022-cn" or "iso-2022-cn-ext" or "iso-2022-kr" =>
            new ReplacementEncoding(),
        _ => null,
    };

    /// <summary>A code page of .NET serves wherever it agrees with the standard's index in every byte.</summary>
    private static Encoding? SingleByte(string label) => label switch
    {
        "ibm866" or "866" or "cp866" or "csibm866" => CodePage(866),
        "iso-8859-2" or "csisolatin2" or "iso-ir-101" or "iso8859-2" or "iso88592" or "iso_8859-2" or "iso_8859-2:1987"
            or "l2" or "latin2" => CodePage(28592),
        "iso-8859-3" or "csisolatin3" or "iso-ir-109" or "iso8859-3" or "iso88593" or "iso_8859-3" or "iso_8859-3:1988"
            or "l3" or "latin3" => Indexed("iso-8859-3", 28593),
        "iso-8859-4" or "csisolatin4" or "iso-ir-110" or "iso8859-4" or "iso88594" or "iso_8859-4" or "iso_8859-4:1988"
            or "l4" or "latin4" => CodePage(28594),
        "iso-8859-5" or "csisolatincyrillic" or "cyrillic" or "iso-ir-144" or "iso8859-5" or "iso88595" or "iso_8859-5"
            or "iso_8859-5:1988" => CodePage(28595),
        "iso-8859-6" or "arabic" or "asmo-708" or "csiso88596e" or "csiso88596i" or "csisolatinarabic" or "ecma-114"
            or "iso-8859-6-e" or "iso-8859-6-i" or "iso-ir-127" or "iso8859-6" or "iso88596" or "iso_8859-6"
            or "iso_8859-6:1987" => Indexed("iso-8859-6", 28596),
        "iso-8859-7" or "csisolatingreek" or "ecma-118" or "elot_928" or "greek" or "greek8" or "iso-ir-126" or "iso8859-7"
            or "iso88597" or "iso_8859-7" or "iso_8859-7:1987" or "sun_eu_greek" => Indexed("iso-8859-7", 28597),
        "iso-8859-8" or "csiso88598e" or "csisolatinhebrew" or "hebrew" or "iso-8859-8-e" or "iso-ir-138" or "iso8859-8"
            or "iso88598" or "iso_8859-8" or "iso_8859-8:1988" or "visual" => Indexed("iso-8859-8", 28598),
        "iso-8859-8-i" or "csiso88598i" or "logical" => new SingleByteEncoding("iso-8859-8-i", 38598, "iso-8859-8"),
        "iso-8859-10" or "csisolatin6" or "iso-ir-157" or "iso8859-10" or "iso885910" or "l6" or "latin6" =>
            Indexed("iso-8859-10", 28600),
        "iso-8859-13" or "iso8859-13" or "iso885913" => CodePage(28603),
        "iso-8859-14" or "iso8859-14" or "iso885914" => Indexed("iso-8859-14", 28604),
        "iso-8859-15" or "csisolatin9" or "iso8859-15" or "iso885915" or "iso_8859-15" or "l9" => CodePage(28605),
        "iso-8859-16" => Indexed("iso-8859-16", 28606),
        "koi8-r" or "cskoi8r" or "koi" or "koi8" or "koi8_r" => CodePage(20866),
        "koi8-u" or "koi8-ru" => CodePage(21866),
        "macintosh" or "csmacintosh" or "mac" or "x-mac-roman" => Indexed("macintosh", 10000),
        "windows-874" or "dos-874" or "iso-8859-11" or "iso8859-11" or "iso885911" or "tis-620" => Indexed("windows-874", 874),
        "windows-1250" or "cp1250" or "x-cp1250" => CodePage(1250),
        "windows-1251" or "cp1251" or "x-cp1251" => CodePage(1251),
        "windows-1252" or "cp1252" or "x-cp1252" or "ansi_x3.4-1968" or "ascii" or "cp819" or "csisolatin1" or "ibm819"
            or "iso-8859-1" or "iso-ir-100" or "iso8859-1" or "iso88591" or "iso_8859-1" or "iso_8859-1:1987" or "l1"
            or "latin1" or "us-ascii" => Windows1252,
        "windows-1253" or "cp1253" or "x-cp1253" => Indexed("windows-1253", 1253),
        "windows-1254" or "cp1254" or "x-cp1254" or "csisolatin5" or "iso-8859-9" or "iso-ir-148" or "iso8859-9" or "iso88599"
            or "iso_8859-9" or "iso_8859-9:1989" or "l5" or "latin5" => CodePage(1254),
        "windows-1255" or "cp1255" or "x-cp1255" => Indexed("windows-1255", 1255),
        "windows-1256" or "cp1256" or "x-cp1256" => CodePage(1256),
        "windows-1257" or "cp1257" or "x-cp1257" => Indexed("windows-1257", 1257),
        "windows-1258" or "cp1258" or "x-cp1258" => CodePage(1258),
        "x-mac-cyrillic" or "x-mac-ukrainian" => Indexed("x-mac-cyrillic", 10007),
        "x-user-defined" => Indexed("x-user-defined", 50000),
        _ => null,
    };

    private static SingleByteEncoding Indexed(string name, int codePage) => new(name, codePage, name);

    private static Encoding CodePage(int number) => CodePagesEncodingProvider.Instance.GetEncoding(number)!;
}
