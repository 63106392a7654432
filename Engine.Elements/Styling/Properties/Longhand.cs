namespace Galley.Engine.Elements;

/// <summary>A name that a declaration can have: it reads a value for each of the longhands that it sets.</summary>
internal abstract class Property(string name)
{
    public string Name => name;

    /// <summary>The longhands that it sets. Those of a logical property depend on how the element is written.</summary>
    public abstract Longhand[] Targets(FlowDirection flow);

    /// <summary>The targets' computed values, or null if not valid. A target whose value is null or missing is reset.</summary>
    public object?[]? Read(ValueReader reader) => ReadValues(reader) is { } values && reader.IsAtEnd ? values : null;

    protected abstract object?[]? ReadValues(ValueReader reader);
}

/// <summary>A property that holds one value. Declare one through <see cref="StyleParts"/>.</summary>
internal class Longhand(string name, Grammar grammar, StylePlace place, bool isInherited, Func<ComputedStyle, string> write)
    : Property(name)
{
    private Longhand[]? _self;
    private CssToken[]? _initial;

    /// <summary>Its place in <see cref="PropertyTable.Longhands"/>.</summary>
    public int Index { get; set; }

    public StylePlace Place => place;

    public bool IsInherited => isInherited;

    /// <summary>Finds its value in a style. Only one that is neither inherited nor stored may lack it.</summary>
    public Func<ComputedStyle, object>? Getter { get; init; }

    /// <summary>Puts a value into a style; null if its topic combines it with others.</summary>
    public Func<ComputedStyle, object, ComputedStyle>? Setter { get; init; }

    /// <summary>The initial value in CSS, for the few where it is not the model's default but depends on the options.</summary>
    public string? Initial { get; init; }

    public override Longhand[] Targets(FlowDirection flow) => _self ??= [this];

    /// <summary>Reads one value, as part of a shorthand too. A read that fails takes nothing.</summary>
    public object? ReadOne(ValueReader reader) => grammar.ReadBoxed(reader);

    /// <summary>Its computed value in a style, as CSS that reads back to the same.</summary>
    public string Write(ComputedStyle style) => write(style);

    /// <summary>The initial value of an inherited property; null for any other, which has it unless it is set.</summary>
    public object? InitialIfInherited(ValueContext context) =>
        !isInherited ? null
        : Initial is null ? Getter!(ComputedStyle.Blank)
        : ReadOne(new(_initial ??= CssTokenizer.Tokenize(Initial), context));

    /// <summary>The style with a value in it: the same instance if it had that value.</summary>
    public ComputedStyle Store(ComputedStyle style, object value) => value.Equals(Getter!(style)) ? style : Setter!(style, value);

    protected override object?[]? ReadValues(ValueReader reader) => ReadOne(reader) is { } value ? [value] : null;
}

/// <summary>A longhand whose topic asks for its value, a <typeparamref name="T"/>, to combine it with others.</summary>
internal sealed class Longhand<T>(
    string name, Grammar grammar, StylePlace place, bool isInherited, Func<ComputedStyle, string> write)
    : Longhand(name, grammar, place, isInherited, write);

/// <summary>The part of a style that holds a property.</summary>
internal enum StylePlace : byte
{
    Box,
    Text,
    Paragraph,

    /// <summary>The element alone. Such a property is spent in building the text, so <c>ToHtml()</c> leaves it out.</summary>
    Element,
}
