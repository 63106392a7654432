using System.Collections;
using AngleSharp;
using AngleSharp.Css.Dom;
using AngleSharp.Css.Parser;
using AngleSharp.Css.Values;
using AngleSharp.Dom;

namespace Galley.Engine.Elements;

/// <summary>Computed values as CSSOM has them. AngleSharp.Css's own class would drop the values that it does not know.</summary>
internal sealed class ComputedDeclaration(ComputedStyle style) : ICssStyleDeclaration
{
    private static readonly Longhand[] Listed =
    [
        .. PropertyTable.Longhands.Where(longhand => !longhand.Name.StartsWith("-galley-", StringComparison.Ordinal))
            .OrderBy(longhand => longhand.Name.StartsWith('-')).ThenBy(longhand => longhand.Name, StringComparer.Ordinal),
    ];

    public event Action<string> Changed
    {
        add { }
        remove { }
    }

    public int Length => Listed.Length;

    public ICssRule? Parent => null;

    public string CssText
    {
        get => string.Join(' ', this.Select(property => $"{property.Name}: {property.Value};"));
        set => throw ReadOnly();
    }

    private FlowDirection Flow => new(style.Box.WritingMode, style.Box.IsRightToLeft);

    public string this[int index] => (uint)index < Listed.Length ? Listed[index].Name : "";

    public string this[string propertyName] => GetPropertyValue(propertyName);

    public ICssProperty? GetProperty(string propertyName)
    {
        ArgumentNullException.ThrowIfNull(propertyName);
        if (propertyName.StartsWith("--", StringComparison.Ordinal))
            return VariableOf(propertyName) is { } value ? new ComputedProperty(propertyName, value, true, false) : null;
        var name = propertyName.ToLowerInvariant();
        if (PropertyTable.Find(name) is not { } property || property.Targets(Flow) is not [var first, ..] longhands)
            return null;
        var written = longhands.Length == 1 ? Write(first) : Combine(property, longhands);
        return new ComputedProperty(
            name, CssomText.Of(property, written, style.Text.Color), first.IsInherited, longhands.Length > 1);
    }

    public string GetPropertyValue(string propertyName) => GetProperty(propertyName)?.Value ?? "";

    public string GetPropertyPriority(string propertyName) => "";

    public void SetProperty(string propertyName, string propertyValue, string? priority = null) => throw ReadOnly();

    public string RemoveProperty(string propertyName) => throw ReadOnly();

    public void SetParent(ICssRule? rule) => throw ReadOnly();

    public void Update(string value) => throw ReadOnly();

    public void ToCss(TextWriter writer, IStyleFormatter formatter) => writer.Write(CssText);

    public IEnumerator<ICssProperty> GetEnumerator() => Listed.Select(longhand => GetProperty(longhand.Name)!).GetEnumerator();

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();

    private static DomException ReadOnly() => new(DomError.NoModificationAllowed);

    /// <summary>Text that names no family is set in the default one.</summary>
    private string Write(Longhand longhand) =>
        longhand.Name == "font-family" && style.Text.Font.Families.Count == 0 ? "serif" : longhand.Write(style);

    private string? VariableOf(string name) =>
        new VariableResolver(new()).ValueOf(name, style.State.Variables) is { } tokens ? CssomText.OfVariable(tokens) : null;

    /// <summary>
    /// A shorthand that Galley does not write is put together by AngleSharp.Css, and is empty where that cannot.
    /// </summary>
    private string Combine(Property shorthand, Longhand[] longhands) => (shorthand as Shorthand)?.Writer?.Invoke(style)
        ?? new CssParser().ParseDeclaration(string.Concat(longhands.Select(part => $"{part.Name}: {Write(part)};")))
            ?.GetPropertyValue(shorthand.Name) ?? "";

    private sealed record ComputedProperty(string Name, string Text, bool CanBeInherited, bool IsShorthand) : ICssProperty
    {
        public string Value { get => Text; set => throw ReadOnly(); }

        public bool IsImportant { get => false; set => throw ReadOnly(); }

        /// <summary>Null where AngleSharp.Css does not know the value.</summary>
        public ICssValue? RawValue => new CssParser().ParseDeclaration($"{Name}: {Text}")?.GetProperty(Name)?.RawValue;

        public bool IsInherited => false;

        public bool IsInitial => false;

        public bool IsAnimatable => false;

        public ICssProperty Compute(ICssComputeContext context) => this;

        public void ToCss(TextWriter writer, IStyleFormatter formatter) => writer.Write(formatter.Declaration(Name, Text, false));
    }
}
