namespace Galley.Engine;

/// <summary>What a start tag does in the body (HTML, section 13.2.6.4.7).</summary>
internal enum TagKind : byte
{
    Ordinary, Formatting, Block, Heading, Preformatted, ListItem, Definition, Void, Rule, Form, Button, Object,
    Select, Option, RubyPart, RawText, Metadata, Foreign, Root, Head, Body,

    // The parts of a table, from the outermost.
    Table, TableChild, Column, Row, Cell,

    /// <summary>Only the full parser reads a document that has it.</summary>
    Rare,
}

/// <summary>The categories of the stack of open elements (HTML, section 13.2.4.2).</summary>
[Flags]
internal enum TagTraits : byte
{
    None = 0,
    Special = 1,
    Scope = 2,
    ButtonScope = 4,
    ListScope = 8,
    TableScope = 16,
    ImpliedEnd = 32,

    /// <summary>Only white space and the parts of a table may be right inside it.</summary>
    HoldsTableParts = 64,

    /// <summary>Inside SVG or MathML, its start tag ends the drawing or the formula.</summary>
    BreaksOut = 128,
}

internal sealed record TagRule(string Name, TagKind Kind, TagTraits Traits)
{
    public bool Is(TagTraits traits) => (Traits & traits) != 0;
}

/// <summary>What HTML's tree construction knows about each tag.</summary>
internal static class TagRules
{
    private const TagTraits Special = TagTraits.Special;
    private const TagTraits Breaks = TagTraits.BreaksOut;
    private const TagTraits Scope = Special | TagTraits.Scope;

    private static readonly Dictionary<string, TagRule>.AlternateLookup<ReadOnlySpan<char>> Known = List(
        (TagKind.Ordinary, TagTraits.None, "abbr cite del ins kbd label mark picture q time"),
        (TagKind.Ordinary, Breaks, "ruby span sub sup var"),
        (TagKind.Ordinary, Special, "noscript"),
        (TagKind.Formatting, TagTraits.None, "a"),
        (TagKind.Formatting, Breaks, "b big code em font i nobr s small strike strong tt u"),
        (TagKind.Block, Special, "address article aside details dir fieldset figcaption figure footer header hgroup main"),
        (TagKind.Block, Special, "nav section summary"),
        (TagKind.Block, Special | Breaks, "blockquote center div dl menu"),
        (TagKind.Block, Special | Breaks | TagTraits.ListScope, "ol ul"),
        (TagKind.Block, Special | Breaks | TagTraits.ImpliedEnd, "p"),
        (TagKind.Block, TagTraits.None, "dialog"),
        (TagKind.Heading, Special | Breaks, "h1 h2 h3 h4 h5 h6"),
        (TagKind.Preformatted, Special | Breaks, "pre"),
        (TagKind.ListItem, Special | Breaks | TagTraits.ImpliedEnd, "li"),
        (TagKind.Definition, Special | Breaks | TagTraits.ImpliedEnd, "dd dt"),
        (TagKind.Void, Special, "area input param source track wbr"),
        (TagKind.Void, Special | Breaks, "br embed img"),
        (TagKind.Rule, Special | Breaks, "hr"),
        (TagKind.Form, Special, "form"),
        (TagKind.Button, Special | TagTraits.ButtonScope, "button"),
        (TagKind.Object, Scope, "applet marquee object"),
        (TagKind.Select, Special, "select"),
        (TagKind.Option, TagTraits.ImpliedEnd, "optgroup option"),
        (TagKind.RubyPart, TagTraits.ImpliedEnd, "rb rp rt"),
        (TagKind.RawText, Special, "iframe textarea"),
        (TagKind.Metadata, Special, "base link script style title"),
        (TagKind.Metadata, Special | Breaks, "meta"),
        (TagKind.Foreign, TagTraits.None, "math svg"),
        (TagKind.Root, Scope | TagTraits.TableScope, "html"),
        (TagKind.Head, Special | Breaks, "head"),
        (TagKind.Body, Special | Breaks, "body"),
        (TagKind.Table, Scope | Breaks | TagTraits.TableScope | TagTraits.HoldsTableParts, "table"),
        (TagKind.TableChild, Special | TagTraits.HoldsTableParts, "colgroup tbody tfoot thead"),
        (TagKind.TableChild, Scope, "caption"),
        (TagKind.Column, Special, "col"),
        (TagKind.Row, Special | TagTraits.HoldsTableParts, "tr"),
        (TagKind.Cell, Scope, "td th"),
        (TagKind.Rare, Breaks, "listing"),
        (TagKind.Rare, TagTraits.None, "basefont bgsound frame frameset image isindex keygen menuitem noembed noframes"),
        (TagKind.Rare, TagTraits.None, "plaintext rtc search template xmp"));

    public static TagRule Html { get; } = Of("html");

    public static TagRule Head { get; } = Of("head");

    public static TagRule Body { get; } = Of("body");

    public static TagRule Paragraph { get; } = Of("p");

    /// <summary>The rule for a name in lower case.</summary>
    public static TagRule Of(ReadOnlySpan<char> name) =>
        Known.TryGetValue(name, out var rule) ? rule : new(name.ToString(), TagKind.Ordinary, TagTraits.None);

    private static Dictionary<string, TagRule>.AlternateLookup<ReadOnlySpan<char>> List(
        params ReadOnlySpan<(TagKind Kind, TagTraits Traits, string Names)> groups)
    {
        Dictionary<string, TagRule> rules = [];
        foreach (var (kind, traits, names) in groups)
        {
            // An interned name is equal to a literal by reference, which is the quickest comparison.
            foreach (var name in names.Split(' '))
                rules.Add(name, new(string.Intern(name), kind, traits));
        }

        return rules.GetAlternateLookup<ReadOnlySpan<char>>();
    }
}
