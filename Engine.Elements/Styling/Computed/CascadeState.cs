using SkiaSharp;

namespace Galley.Engine.Elements;

/// <summary>What children need of their parent's style that the text model does not keep.</summary>
internal sealed record CascadeState
{
    public static CascadeState Initial { get; } = new();

    /// <summary>The size before <see cref="Zoom"/>.</summary>
    public FontSize FontSize { get; init; }

    public float Zoom { get; init; } = 1;

    public RootText Root { get; init; } = new(TextFont.Default, LineHeight.Normal);

    /// <summary>The font's features, by the property that they came from; empty if there are none.</summary>
    public ValueList<FontFeatures> FontFeatures { get; init; }

    /// <summary>The value of <c>overflow-wrap</c> while <c>word-break: break-word</c> overrides it.</summary>
    public OverflowWrap? OverriddenWrap { get; init; }

    public float? UnderlineOffset { get; init; }

    public float StrokeWidth { get; init; }

    public SKColor? StrokeColor { get; init; }

    /// <summary>The scheme that <c>color-scheme</c> insists on; null leaves it to the options.</summary>
    public bool? IsDark { get; init; }

    /// <summary>In quirks mode, whether the default margin of a first child vanishes.</summary>
    public bool OpensQuirkyStart { get; init; }

    public bool OpensQuirkyEnd { get; init; }

    /// <summary>In quirks mode, the colour that tables take.</summary>
    public SKColor? BodyColor { get; init; }

    public int MathDepth { get; init; }

    public bool BlockifiesChildren { get; init; }

    /// <summary>Whether its children are part of the line of a ruby base or annotation (CSS Ruby 1, 2.2).</summary>
    public bool InlinifiesChildren { get; init; }

    public VariableScope? Variables { get; init; }

    /// <summary>The properties that were set and are not inherited, for a child that says <c>inherit</c>.</summary>
    public ValueList<OwnValue> OwnValues { get; init; }

    public object? Find(Longhand property) => OwnValues.FirstOrDefault(own => own.Property == property)?.Value;
}

internal sealed record OwnValue(Longhand Property, object Value);

/// <summary>What <c>rem</c>, <c>rlh</c> and their kin refer to, before any zoom.</summary>
internal sealed record RootText(TextFont Font, LineHeight LineHeight);
