namespace Galley.Engine.Elements;

/// <summary>A property that holds one value.</summary>
internal abstract class Longhand : Property
{
    private readonly Longhand[] _self;
    private readonly string? _rootValue;
    private Declaration? _rootDeclaration;

    /// <summary>An inherited property gives its initial value, in CSS. Others get theirs where they are used.</summary>
    protected Longhand(string name, string? rootValue) : base(name) => (_self, _rootValue) = ([this], rootValue);

    /// <summary>Its place in <see cref="PropertyTable.Longhands"/>.</summary>
    public int Index { get; set; }

    public bool IsInherited => _rootValue is not null;

    public override Longhand[] Targets(bool isRightToLeft) => _self;

    /// <summary>Reads one value, as part of a shorthand too. A read that fails takes nothing.</summary>
    public object? ReadOne(ValueReader reader)
    {
        var start = reader.Position;
        var value = ReadBoxed(reader);
        if (value is null)
            reader.Position = start;
        return value;
    }

    /// <summary>The initial value of an inherited property; null for any other.</summary>
    public object? ComputeRootValue(ValueContext context)
    {
        if (_rootValue is null)
            return null;
        _rootDeclaration ??= Declaration.Create(this, CssTokenizer.Tokenize(_rootValue), isImportant: false)!;
        return _rootDeclaration.ConstantIn(context)?[0] ?? ReadOne(new(_rootDeclaration.Tokens, context));
    }

    protected abstract object? ReadBoxed(ValueReader reader);

    protected override object?[]? ReadValues(ValueReader reader) => ReadOne(reader) is { } value ? [value] : null;
}

/// <summary>A property whose computed value is a <typeparamref name="T"/>.</summary>
internal sealed class Longhand<T>(string name, Func<ValueReader, T?> read, string? rootValue = null) : Longhand(name, rootValue)
    where T : struct
{
    protected override object? ReadBoxed(ValueReader reader) => read(reader);
}

/// <summary>A value that may be a keyword such as <c>auto</c> instead.</summary>
internal readonly record struct Optional<T>(T? Value) where T : struct;
