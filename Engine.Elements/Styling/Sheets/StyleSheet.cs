using System.Numerics;

namespace Galley.Engine.Elements;

/// <summary>
/// A sheet whose rules have been found and filed by name, and are read further as elements need them. It depends on its text
/// alone, so documents share it.
/// </summary>
internal sealed class StyleSheet(ReadOnlyMemory<char> text)
{

    private static readonly Lazy<StyleSheet> LazyDefault = new(() => Embedded("default.css"));
    private static readonly Lazy<StyleSheet> LazyQuirks = new(() => Embedded("quirks.css"));

    private readonly ChunkedList<FoundRule> _rules = new();

    /// <summary>A hash table of <see cref="Selectors"/> by key. A slot holds the place of its first one, plus one.</summary>
    private int[] _slots = [0];

    public static StyleSheet Default => LazyDefault.Value;

    /// <summary>What quirks mode adds to the default sheet.</summary>
    public static StyleSheet Quirks => LazyQuirks.Value;

    public ReadOnlyMemory<char> Text => text;

    /// <summary>Whether it is in no cache, and so belongs to one document.</summary>
    public bool IsTransient { get; init; }

    /// <summary>By prefix; the default namespace has an empty one.</summary>
    public Dictionary<string, string> Namespaces { get; } = [];

    public List<ImportRule> Imports { get; } = [];

    public int RuleCount => _rules.Count;

    public ChunkedList<FiledSelector> Selectors { get; } = new();

    /// <summary>Every mention of a layer, in order.</summary>
    public List<RuleContext> Layers { get; } = [];

    public List<DefiningRule> Definitions { get; } = [];

    public List<Diagnostic> Faults { get; } = [];

    /// <summary>The reports for all its selectors that are not valid, for which all must be parsed.</summary>
    public List<Diagnostic> SelectorFaults => field ??=
    [
        .. Enumerable.Range(0, RuleCount).Select(index => RuleAt(index).Fault).OfType<Diagnostic>(),
    ];

    /// <summary>Whether an <c>@scope</c> in it starts at the element that holds the sheet.</summary>
    public bool HasImplicitScope { get; set; }

    /// <summary>The text of one of the sheets that are built into the library.</summary>
    public static string ReadEmbedded(string name)
    {
        using var reader = new StreamReader(typeof(StyleSheet).Assembly.GetManifestResourceStream(name)!);
        return reader.ReadToEnd();
    }

    /// <summary>Adds a rule that is nested or holds others. One without declarations is only there to be checked.</summary>
    public void Add(StyleRule rule)
    {
        if (rule.Body is not null)
            File(rule.SelectorText, rule.ParentSketch);
        _rules.Add(new(default, default, rule));
    }

    /// <summary>Adds an ordinary rule, which needs no object until it is asked for.</summary>
    public void Add(Range prelude, Range body, RuleContext context)
    {
        File(text.Span[prelude], default);
        _rules.Add(new(prelude, body, context));
    }

    public RuleContext ContextOf(int rule) =>
        _rules[rule].Owner is var owner && owner is StyleRule made ? made.Context : (RuleContext)owner;

    public StyleRule RuleAt(int index)
    {
        ref var found = ref _rules[index];
        if (found.Owner is RuleContext context)
        {
            var rule = new StyleRule(this, found.Prelude, null, context) { Body = found.Body };
            Interlocked.CompareExchange(ref found.Owner, rule, context);
        }
        return (StyleRule)found.Owner;
    }

    /// <summary>To be called once all rules are added.</summary>
    public void Complete()
    {
        _slots = new int[BitOperations.RoundUpToPowerOf2((uint)Selectors.Count + 1)];
        for (var index = Selectors.Count - 1; index >= 0; index--)
        {
            ref var selector = ref Selectors[index];
            ref var slot = ref _slots[selector.Key & (_slots.Length - 1)];
            selector.Next = slot;
            slot = index + 1;
        }
    }

    /// <summary>The selectors that are filed under a key, in their order.</summary>
    public IEnumerable<FiledSelector> Find(int key)
    {
        for (var place = _slots[key & (_slots.Length - 1)]; place > 0; place = Selectors[place - 1].Next)
        {
            if (Selectors[place - 1].Key == key)
                yield return Selectors[place - 1];
        }
    }

    /// <summary>The declarations of the rules whose subject is a tag, whatever else they ask of it.</summary>
    public IEnumerable<Declaration> DeclarationsFor(string tag) =>
        Find(NameKey.Of(NameKind.Tag, tag)).SelectMany(selector => RuleAt(selector.Rule).Block.Parsed.Declarations);

    private static StyleSheet Embedded(string name) => SheetParser.Parse(new(ReadEmbedded(name).AsMemory()), default);

    private void File(ReadOnlySpan<char> list, in SelectorSketch parent)
    {
        for (int position = 0, index = 0; position <= list.Length; position++, index++)
        {
            var start = position;
            Selectors.Add(new(SelectorSketch.ReadKey(list, ref position, parent), _rules.Count, index, start));
        }
    }

    private struct FoundRule(Range prelude, Range body, object owner)
    {
        public readonly Range Prelude = prelude;
        public readonly Range Body = body;

        /// <summary>Its <see cref="RuleContext"/>, until its <see cref="StyleRule"/> takes that place.</summary>
        public object Owner = owner;
    }
}

/// <summary>One selector of a rule's list.</summary>
/// <param name="Key">The <see cref="NameKey"/> of the rarest name that its subject needs.</param>
/// <param name="Rule">The rule's place in its sheet.</param>
/// <param name="Index">Its place in the list.</param>
/// <param name="Start">Where it starts in the list's text.</param>
internal record struct FiledSelector(int Key, int Rule, int Index, int Start)
{
    /// <summary>The place of the next one in the same slot, plus one.</summary>
    public int Next { get; set; }
}

/// <summary>An at-rule that holds no style rules, such as <c>@font-face</c>. Its block is read when it is needed.</summary>
internal sealed record DefiningRule(DefinitionKind Kind, string Name, ReadOnlyMemory<char> Body, RuleContext Context);

internal enum DefinitionKind : byte { FontFace, Page, Property, CounterStyle, Keyframes }

/// <summary>
/// An <c>@import</c>. <paramref name="EarlierLayers"/> holds the layers that were named before it, its own last.
/// </summary>
internal sealed record ImportRule(string Url, RuleContext Context, StyleSheet EarlierLayers);
