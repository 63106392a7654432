using SkiaSharp;

namespace Galley.Engine.Elements;

/// <summary>What the meaning of a value can depend on: the font for <c>em</c>, the viewport, the parent, and so on.</summary>
/// <remarks>
/// One function both checks and computes a value. A declaration is first read against a blank context; if that read never
/// <see cref="WasConsulted"/> it, the result holds for every element and is kept.
/// </remarks>
internal sealed class ValueContext(StyleEnvironment environment, ComputedStyle parent)
{
    private static readonly StyleEnvironment BlankEnvironment = new();

    private float _textScale = 1;

    public ValueContext() : this(BlankEnvironment, ComputedStyle.Blank)
    {
    }

    public bool WasConsulted { get; private set; }

    /// <summary>The largest length read, by which a kept result is known to be within another environment's limit.</summary>
    public float LargestLength { get; private set; }

    public List<Diagnostic>? Faults { get; private set; }

    /// <summary>Whether a resource was asked for, so that the result belongs to one document.</summary>
    public bool UsedHost { get; private set; }

    public IStyleHost? Host { private get; init; }

    /// <summary>Null until the style is known to need it.</summary>
    public ElementFacts? Element { get; init; }

    public ElementNeeds Needs { get; set; }

    public (int Index, int Count) Siblings => Need(ElementNeeds.Siblings)?.Siblings ?? (1, 1);

    public float ContainerWidth => Need(ElementNeeds.Container)?.ContainerWidth ?? environment.ViewportWidth;

    public float ContainerHeight => Need(ElementNeeds.Container)?.ContainerHeight ?? environment.ViewportHeight;

    /// <summary>Whether the element's used colour scheme is the dark one.</summary>
    public bool IsDark { get => Consult(field); set; } = parent.State.IsDark ?? environment.IsDark;

    public StyleEnvironment Environment => Consult(environment);

    public ComputedStyle Parent => Consult(parent);

    /// <summary>The parent's font until the element's own is known.</summary>
    public TextFont Font { get => Consult(field); set; } = parent.Text.Font;

    public LineHeight LineHeight { get => Consult(field); set; } = parent.Text.LineHeight;

    public RootText Root { get => Consult(field); set; } = parent.State.Root;

    /// <summary>Whether the element's lines run vertically, which turns <c>vi</c> and <c>vb</c>.</summary>
    public bool IsVertical { get => Consult(field); set; }

    public SKColor CurrentColor { get => Consult(field); set; } = parent.Text.Color;

    /// <summary>The URL of the sheet that holds the value being read.</summary>
    public string? BaseUrl { get => Consult(field); set; }

    /// <summary>The element's zoom, once its font size is known.</summary>
    public float Zoom { get; set; } = 1;

    /// <summary>Multiplies lengths that do not come from a font. While font sizes are read, it has the text scale.</summary>
    public float AbsoluteScale => Zoom * _textScale;

    public void ScaleAsText(bool scales) => _textScale = scales ? Environment.TextScale : 1;

    public float ClampLength(float pixels)
    {
        var limit = environment.Limits.MaxLength;
        LargestLength = Math.Max(LargestLength, Math.Abs(pixels));

        // Sheets ask for an infinite length on purpose, to make a pill of a box.
        if (Math.Abs(pixels) > limit && Math.Abs(pixels) != CssTokenizer.MaxNumber)
            Report(StyleFaults.Clamped("length", nameof(Limits.MaxLength)));
        return float.IsNaN(pixels) ? 0 : Math.Clamp(pixels, -limit, limit);
    }

    public ImageSource? LoadImage(string url, string? baseUrl)
    {
        UsedHost = WasConsulted = true;
        return Host?.LoadImage(url, baseUrl);
    }

    public ImageSource? LoadSvgMask(string id, string localName)
    {
        UsedHost = WasConsulted = true;
        return Host?.LoadSvgMask(id, localName);
    }

    public SvgFilter? LoadSvgFilter(string url)
    {
        UsedHost = WasConsulted = true;
        return Host?.LoadSvgFilter(url, BaseUrl);
    }

    /// <summary>From the real font if the options have a measurer, and otherwise estimated.</summary>
    public FontUnits Measure(TextFont font)
    {
        UsedHost |= Environment.HasMeasurer;
        return Host?.Measurer?.MeasureFont(font, parent.Text.Language) ?? FontProportions.Estimate(font);
    }

    /// <summary>Reports a feature that Galley lacks, and gives what takes its place.</summary>
    public T Unsupported<T>(string feature, T fallback)
    {
        Report(StyleFaults.Unsupported(feature));
        return fallback;
    }

    public void Report(Diagnostic fault)
    {
        WasConsulted = true;
        (Faults ??= []).Add(fault);
    }

    private ElementFacts? Need(ElementNeeds needs)
    {
        Needs |= needs;
        return Consult(Element);
    }

    private T Consult<T>(T value)
    {
        WasConsulted = true;
        return value;
    }
}
