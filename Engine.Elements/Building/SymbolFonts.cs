using System.Text;

namespace Galley.Engine.Elements;

/// <summary>Gives text in Symbol, Wingdings and their kin the Unicode characters that those fonts draw for it.</summary>
/// <remarks>
/// These fonts put their signs in the places of Latin letters: Word writes μ as <c>m</c> in Symbol. With the true character,
/// any font can stand in for them, and the text can be copied and searched.
/// </remarks>
internal static class SymbolFonts
{
    /// <summary>Windows keeps the codes of such fonts in this page of the private use area too.</summary>
    private const int PrivatePage = 0xF000;

    /// <summary>Whether the text's first font is one of these, and the document brings no font of its own by that name.</summary>
    public static bool Applies(TextFont font) => font.Families.AsSpan() is [var family, ..]
        && family is ['S' or 's', 'Y' or 'y', ..] or ['W' or 'w', ..]
        && TableOf(family) is not null
        && !IsDefinedBy(font.DocumentFonts, family);

    /// <summary>The true text, and its style.</summary>
    public static (string Text, ComputedStyle Style) Translate(ReadOnlySpan<char> text, ComputedStyle style)
    {
        var font = style.Text.Font;
        var table = TableOf(font.Families[0])!;
        var translated = new StringBuilder();
        var wouldChangeAgain = false;
        foreach (var rune in text.EnumerateRunes())
        {
            var meant = Translate(rune, table);
            wouldChangeAgain |= Translate(meant, table) != meant;
            translated.Append(meant.ToString());
        }

        // The font stays first for a system that has it, unless it would take a result, such as ×, for another of its codes.
        if (wouldChangeAgain)
            style = style with { Text = style.Text with { Font = font with { Families = [.. font.Families.Skip(1)] } } };
        return (translated.ToString(), style);
    }

    private static bool IsDefinedBy(DocumentFonts? fonts, string family) =>
        fonts is not null && fonts.Faces.Any(face => face.Family.Equals(family, StringComparison.OrdinalIgnoreCase));

    private static Rune Translate(Rune rune, Rune[] table)
    {
        var code = rune.Value switch
        {
            < 0x100 => rune.Value,
            >= PrivatePage and < PrivatePage + 0x100 => rune.Value - PrivatePage,
            _ => rune.IsBmp && Tables.Windows1252.IndexOf((char)rune.Value) is >= 0 and var index ? 0x80 + index : 0,
        };
        return code >= ' ' && !Rune.IsControl(table[code - ' ']) ? Familiar(table[code - ' ']) : rune;
    }

    /// <summary>
    /// Few fonts have the exact forms of the bullets, arrows and boxes that Word writes most, so their kin serve.
    /// </summary>
    private static Rune Familiar(Rune exact) => new(exact.Value switch
    {
        0x26AB => '●',
        0x25FC => '■',
        0x1F78F or 0x1F78E => '□',
        0x2B9A => '➢',
        0x1F868 or 0x1F878 => '←',
        0x1F86A or 0x1F87A => '→',
        0x1F869 or 0x1F879 => '↑',
        0x1F86B or 0x1F87B => '↓',
        0x1F5F6 or 0x1F5F4 => '✗',
        0x1F5F8 => '✓',
        0x1F5F7 or 0x1F5F5 => '☒',
        0x1F5F9 => '☑',
        0x1F57F => '☎',
        0x1F582 => '✉',
        var other => other,
    });

    private static Rune[]? TableOf(string family) => family.Length is < 6 or > 11 ? null : family.ToLowerInvariant() switch
    {
        "symbol" or "symbol mt" or "symbolmt" => Tables.Symbol,
        "wingdings" => Tables.Wingdings,
        "wingdings 2" => Tables.Wingdings2,
        "wingdings 3" => Tables.Wingdings3,
        "webdings" => Tables.Webdings,
        _ => null,
    };

    /// <summary>
    /// The characters for the codes from 32 to 255, as the package dingbat-to-unicode 1.0.2 lists them. Both spaces stay
    /// spaces, and a control marks a code without one.
    /// </summary>
    private static class Tables
    {
        /// <summary>What the codes from 128 to 159 have become in a text that was decoded as windows-1252.</summary>
        public static readonly string Windows1252 =
            EncodingLabels.Windows1252.GetString([.. Enumerable.Range(0x80, 32).Select(code => (byte)code)]);

        public static readonly Rune[] Symbol = Runes(
            " !∀#∃%&∍()*+,−./0123456789:;<=>?≅ΑΒΧΔΕΦΓΗΙϑΚΛΜΝΟΠΘΡΣΤΥςΩΞΨΖ[∴]⊥_‾αβχδεφγηιϕκλμνοπθρστυϖωξψζ{|}~\u007F\u0080"
            + "\u0081\u0082\u0083\u0084\u0085\u0086\u0087\u0088\u0089\u008A\u008B\u008C\u008D\u008E\u008F\u0090\u0091\u0092"
            + "\u0093\u0094\u0095\u0096\u0097\u0098\u0099\u009A\u009B\u009C\u009D\u009E\u009F\u00A0ϒ′≤⁄∞ƒ♣♦♥♠↔←↑→↓°±″≥×∝∂•÷≠≡"
            + "≈…⏐⎯↵ℵℑℜ℘⊗⊕∅∩∪⊃⊇⊄⊂⊆∈∉∠∇®©™∏√⋅¬∧∨⇔⇐⇑⇒⇓◊〈®©™∑⎛⎜⎝⎡⎢⎣⎧⎨⎩⎪\uF8FF〉∫⌠⎮⌡⎞⎟⎠⎤⎥⎦⎫⎬⎭ÿ");

        public static readonly Rune[] Wingdings = Runes(
            " \U0001F589✂✁\U0001F453\U0001F56D\U0001F56E\U0001F56F\U0001F57F✆\U0001F582\U0001F583\U0001F4EA\U0001F4EB"
            + "\U0001F4EC\U0001F4ED\U0001F5C0\U0001F5C1\U0001F5CE\U0001F5CF\U0001F5D0\U0001F5C4⌛\U0001F5AE\U0001F5B0"
            + "\U0001F5B2\U0001F5B3\U0001F5B4\U0001F5AB\U0001F5AC✇✍\U0001F58E✌\U0001F58F\U0001F44D\U0001F44E☜☞☝☟\U0001F590☺"
            + "\U0001F610☹\U0001F4A3\U0001F571\U0001F3F3\U0001F3F1✈☼\U0001F322❄\U0001F546✞\U0001F548✠✡☪☯\U0001F549☸♈♉♊♋♌♍♎♏♐♑"
            + "♒♓\U0001F670\U0001F675⚫\U0001F53E◼\U0001F78F\U0001F790❑❒\U0001F79F⧫◆❖⬩⌧⮹⌘\U0001F3F5\U0001F3F6\U0001F676"
            + "\U0001F677▯\U0001F10B➀➁➂➃➄➅➆➇➈➉\U0001F10C➊➋➌➍➎➏➐➑➒➓\U0001F662\U0001F660\U0001F661\U0001F663\U0001F65E"
            + "\U0001F65C\U0001F65D\U0001F65F∙•\u00A0⭘\U0001F786\U0001F788\U0001F78A\U0001F78B\U0001F53F▪\U0001F78E\U0001F7C1"
            + "\U0001F7C5★\U0001F7CB\U0001F7CF\U0001F7D3\U0001F7D1⯐⌖⯎⯏⯑✪✰\U0001F550\U0001F551\U0001F552\U0001F553\U0001F554"
            + "\U0001F555\U0001F556\U0001F557\U0001F558\U0001F559\U0001F55A\U0001F55B⮰⮱⮲⮳⮴⮵⮶⮷\U0001F66A\U0001F66B\U0001F655"
            + "\U0001F654\U0001F657\U0001F656\U0001F650\U0001F651\U0001F652\U0001F653⌫⌦⮘⮚⮙⮛⮈⮊⮉⮋\U0001F868\U0001F86A\U0001F869"
            + "\U0001F86B\U0001F86C\U0001F86D\U0001F86F\U0001F86E\U0001F878\U0001F87A\U0001F879\U0001F87B\U0001F87C\U0001F87D"
            + "\U0001F87F\U0001F87E⇦⇨⇧⇩⬄⇳⬁⬀⬃⬂\U0001F8AC\U0001F8AD\U0001F5F6✓\U0001F5F7\U0001F5F9ÿ");

        public static readonly Rune[] Wingdings2 = Runes(
            " \U0001F58A\U0001F58B\U0001F58C\U0001F58D✄✀\U0001F57E\U0001F57D\U0001F5C5\U0001F5C6\U0001F5C7\U0001F5C8"
            + "\U0001F5C9\U0001F5CA\U0001F5CB\U0001F5CC\U0001F5CD\U0001F4CB\U0001F5D1\U0001F5D4\U0001F5B5\U0001F5B6\U0001F5B7"
            + "\U0001F5B8\U0001F5AD\U0001F5AF\U0001F5B1\U0001F592\U0001F593\U0001F598\U0001F599\U0001F59A\U0001F59B\U0001F448"
            + "\U0001F449\U0001F59C\U0001F59D\U0001F59E\U0001F59F\U0001F5A0\U0001F5A1\U0001F446\U0001F447\U0001F5A2\U0001F5A3"
            + "\U0001F591\U0001F5F4\U0001F5F8\U0001F5F5☑⮽☒⮾⮿\U0001F6C7⦸\U0001F671\U0001F674\U0001F672\U0001F673‽\U0001F679"
            + "\U0001F67A\U0001F67B\U0001F666\U0001F664\U0001F665\U0001F667\U0001F65A\U0001F658\U0001F659\U0001F65B⓪①②③④⑤⑥⑦⑧⑨"
            + "⑩⓿❶❷❸❹❺❻❼❽❾❿\u007F☉\U0001F315☽☾⸿✝\U0001F547\U0001F55C\U0001F55D\U0001F55E\U0001F55F\U0001F560\U0001F561"
            + "\U0001F562\U0001F563\U0001F564\U0001F565\U0001F566\U0001F567\U0001F668\U0001F669⋅\U0001F784⦁●○\U0001F785"
            + "\U0001F787\U0001F789⊙⦿\U0001F78C\u00A0◾■□\U0001F791\U0001F792\U0001F793\U0001F794▣\U0001F795\U0001F796"
            + "\U0001F797\U0001F798⬩⬥◇\U0001F79A◈\U0001F79B\U0001F79C\U0001F79D\U0001F79E⬪⬧◊\U0001F7A0◖◗⯊⯋⯀⯁⬟⯂⬣⬢⯃⯄\U0001F7A1"
            + "\U0001F7A2\U0001F7A3\U0001F7A4\U0001F7A5\U0001F7A6\U0001F7A7\U0001F7A8\U0001F7A9\U0001F7AA\U0001F7AB\U0001F7AC"
            + "\U0001F7AD\U0001F7AE\U0001F7AF\U0001F7B0\U0001F7B1\U0001F7B2\U0001F7B3\U0001F7B4\U0001F7B5\U0001F7B6\U0001F7B7"
            + "\U0001F7B8\U0001F7B9\U0001F7BA\U0001F7BB\U0001F7BC\U0001F7BD\U0001F7BE\U0001F7BF\U0001F7C0\U0001F7C2\U0001F7C4"
            + "\U0001F7C6\U0001F7C9\U0001F7CA✶\U0001F7CC\U0001F7CE\U0001F7D0\U0001F7D2✹\U0001F7C3\U0001F7C7✯\U0001F7CD"
            + "\U0001F7D4⯌⯍※⁂úûüýþÿ");

        public static readonly Rune[] Wingdings3 = Runes(
            " ⭠⭢⭡⭣⭦⭧⭩⭨⭰⭲⭱⭳⭶⭸⭻⭽⭤⭥⭪⭬⭫⭭⭍⮠⮡⮢⮣⮤⮥⮦⮧⮐⮑⮒⮓⮀⮃⭾⭿⮄⮆⮅⮇⮏⮍⮎⮌⭮⭯⎋⌤⌃⌥␣⍽⇪⮸\U0001F8A0\U0001F8A1\U0001F8A2\U0001F8A3\U0001F8A4"
            + "\U0001F8A5\U0001F8A6\U0001F8A7\U0001F8A8\U0001F8A9\U0001F8AA\U0001F8AB\U0001F850\U0001F852\U0001F851\U0001F853"
            + "\U0001F854\U0001F855\U0001F857\U0001F856\U0001F858\U0001F859▲▼△▽◀▶◁▷◣◢◤◥\U0001F780\U0001F782\U0001F781\u007F"
            + "\U0001F783⯅⯆⯇⯈⮜⮞⮝⮟\U0001F810\U0001F812\U0001F811\U0001F813\U0001F814\U0001F816\U0001F815\U0001F817\U0001F818"
            + "\U0001F81A\U0001F819\U0001F81B\U0001F81C\U0001F81E\U0001F81D\U0001F81F\U0001F800\U0001F802\U0001F801\U0001F803"
            + "\U0001F804\U0001F806\U0001F805\u00A0\U0001F808\U0001F80A\U0001F809\U0001F80B\U0001F820\U0001F822\U0001F824"
            + "\U0001F826\U0001F828\U0001F82A\U0001F82C\U0001F89C\U0001F89D\U0001F89E\U0001F89F\U0001F82E\U0001F830\U0001F832"
            + "\U0001F834\U0001F836\U0001F838\U0001F83A\U0001F839\U0001F83B\U0001F898\U0001F89A\U0001F899\U0001F89B\U0001F83C"
            + "\U0001F83E\U0001F83D\U0001F83F\U0001F840\U0001F842\U0001F841\U0001F843\U0001F844\U0001F846\U0001F845\U0001F847"
            + "⮨⮩⮪⮫⮬⮭⮮⮯\U0001F860\U0001F862\U0001F861\U0001F863\U0001F864\U0001F865\U0001F867\U0001F866\U0001F870\U0001F872"
            + "\U0001F871\U0001F873\U0001F874\U0001F875\U0001F877\U0001F876\U0001F880\U0001F882\U0001F881\U0001F883\U0001F884"
            + "\U0001F885\U0001F887\U0001F886\U0001F890\U0001F892\U0001F891\U0001F893\U0001F894\U0001F896\U0001F895\U0001F897"
            + "ñòóôõö÷øùúûüýþÿ");

        public static readonly Rune[] Webdings = Runes(
            " \U0001F577\U0001F578\U0001F572\U0001F576\U0001F3C6\U0001F396\U0001F587\U0001F5E8\U0001F5E9\U0001F5F0"
            + "\U0001F5F1\U0001F336\U0001F397\U0001F67E\U0001F67C\U0001F5D5\U0001F5D6\U0001F5D7⏴⏵⏶⏷⏪⏩⏮⏭⏸⏹⏺\U0001F5DA"
            + "\U0001F5F3\U0001F6E0\U0001F3D7\U0001F3D8\U0001F3D9\U0001F3DA\U0001F3DC\U0001F3ED\U0001F3DB\U0001F3E0\U0001F3D6"
            + "\U0001F3DD\U0001F6E3\U0001F50D\U0001F3D4\U0001F441\U0001F442\U0001F3DE\U0001F3D5\U0001F6E4\U0001F3DF\U0001F6F3"
            + "\U0001F56C\U0001F56B\U0001F568\U0001F508\U0001F394\U0001F395\U0001F5EC\U0001F67D\U0001F5ED\U0001F5EA\U0001F5EB"
            + "⮔✔\U0001F6B2⬜\U0001F6E1\U0001F4E6\U0001F6F1⬛\U0001F691\U0001F6C8\U0001F6E9\U0001F6F0\U0001F7C8\U0001F574⬤"
            + "\U0001F6E5\U0001F694\U0001F5D8\U0001F5D9❓\U0001F6F2\U0001F687\U0001F68D⛳⦸⊖\U0001F6AD\U0001F5EE⏐\U0001F5EF"
            + "\U0001F5F2\u007F\U0001F6B9\U0001F6BA\U0001F6C9\U0001F6CA\U0001F6BC\U0001F47D\U0001F3CB⛷\U0001F3C2\U0001F3CC"
            + "\U0001F3CA\U0001F3C4\U0001F3CD\U0001F3CE\U0001F698\U0001F5E0\U0001F6E2\U0001F4B0\U0001F3F7\U0001F4B3\U0001F46A"
            + "\U0001F5E1\U0001F5E2\U0001F5E3✯\U0001F584\U0001F585\U0001F583\U0001F586\U0001F5B9\U0001F5BA\U0001F5BB\u00A0"
            + "\U0001F570\U0001F5BD\U0001F5BE\U0001F4CB\U0001F5D2\U0001F5D3\U0001F56E\U0001F4DA\U0001F5DE\U0001F5DF\U0001F5C3"
            + "\U0001F5C2\U0001F5BC\U0001F3AD\U0001F39C\U0001F398\U0001F399\U0001F3A7\U0001F4BF\U0001F39E\U0001F4F7\U0001F39F"
            + "\U0001F3AC\U0001F4FD\U0001F4F9\U0001F4FE\U0001F4FB\U0001F39A\U0001F39B\U0001F4FA\U0001F4BB\U0001F5A5\U0001F5A6"
            + "\U0001F5A7\U0001F579\U0001F3AE\U0001F57B\U0001F57C\U0001F4DF\U0001F581\U0001F580\U0001F5A8\U0001F5A9\U0001F5BF"
            + "\U0001F5AA\U0001F5DC\U0001F512\U0001F513\U0001F5DD\U0001F4E5\U0001F4E4\U0001F573\U0001F323\U0001F324\U0001F325"
            + "\U0001F326☁\U0001F328\U0001F327\U0001F329\U0001F32A\U0001F32C\U0001F32B\U0001F31C\U0001F321\U0001F6CB"
            + "\U0001F6CF\U0001F37D\U0001F378\U0001F6CE\U0001F6CDⓅ♿\U0001F6C6\U0001F588\U0001F393\U0001F5E4\U0001F5E5"
            + "\U0001F5E6\U0001F5E7\U0001F6EA\U0001F43F\U0001F426\U0001F41F\U0001F415\U0001F408\U0001F66C\U0001F66E\U0001F66D"
            + "\U0001F66F\U0001F5FA\U0001F30D\U0001F30F\U0001F30E\U0001F54A");

        private static Rune[] Runes(string characters) => [.. characters.EnumerateRunes()];
    }
}
