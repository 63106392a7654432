using System.Collections;
using AngleSharp;
using AngleSharp.Css.Dom;
using AngleSharp.Css.Parser;
using AngleSharp.Css.Values;
using AngleSharp.Dom;
using static System.FormattableString;

namespace Galley.Engine.Elements;

/// <summary>The ways in from and out to AngleSharp.Css's object model. That library is loaded only when one is used.</summary>
public static class CssomExtensions
{
    /// <summary>A copy of the options with a sheet, as it now is, at the end of <see cref="HtmlOptions.StyleSheet"/>.</summary>
    public static HtmlOptions WithStyleSheet(this HtmlOptions options, ICssStyleSheet sheet)
    {
        ArgumentNullException.ThrowIfNull(options);
        ArgumentNullException.ThrowIfNull(sheet);
        if (sheet.IsDisabled)
            return options;
        var css = CssomSheets.TextOf(sheet);
        if (options.StyleSheet is null && sheet.Media.Length == 0)
            return options with { StyleSheet = css };

        // Imported, each stays a sheet of its own, whose @import and @namespace rules still stand at its start.
        var earlier = options.StyleSheet is null ? "" : Import(options.StyleSheet, "");
        return options with { StyleSheet = earlier + Import(css, sheet.Media.MediaText) };
    }

    /// <summary>The computed value of each property that Galley knows, as the element's style now is. It is read-only.</summary>
    /// <remarks>Layout has no part in it: a percentage or <c>auto</c> stays so.</remarks>
    public static ICssStyleDeclaration GetComputedStyle(this HtmlElement element)
    {
        ArgumentNullException.ThrowIfNull(element);
        return new ComputedDeclaration(element.Style);
    }

    private static string Import(string css, string media) =>
        $"@import 'data:text/css;charset=utf-8;base64,{Convert.ToBase64String(System.Text.Encoding.UTF8.GetBytes(css))}' {media};";
}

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

    public string this[int index] => (uint)index < Listed.Length ? Listed[index].Name : "";

    public string this[string propertyName] => GetPropertyValue(propertyName);

    public ICssProperty? GetProperty(string propertyName)
    {
        ArgumentNullException.ThrowIfNull(propertyName);
        if (propertyName.StartsWith("--", StringComparison.Ordinal))
            return VariableOf(propertyName) is { } value ? new ComputedProperty(propertyName, value, true, false) : null;
        var name = propertyName.ToLowerInvariant();
        return PropertyTable.Find(name)?.Targets(default) switch
        {
            null or [] => null,
            [var longhand] => new ComputedProperty(name, longhand.Write(style), longhand.IsInherited, IsShorthand: false),
            var longhands => new ComputedProperty(name, Combine(name, longhands), longhands[0].IsInherited, IsShorthand: true),
        };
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

    private static string Write(IEnumerable<CssToken> tokens) =>
        string.Concat(tokens.Select(token => (token.FollowsSpace ? " " : "") + Write(token))).Trim();

    private static string Write(CssToken token) => token.Kind switch
    {
        CssTokenKind.Function => $"{token.Text}({Write(token.Children)})",
        CssTokenKind.Hash => "#" + token.Text,
        CssTokenKind.String => Elements.CssText.Quote(token.Text),
        CssTokenKind.Url => $"url({Elements.CssText.Quote(token.Text)})",
        CssTokenKind.Number or CssTokenKind.Dimension => Invariant($"{token.Number}{token.Text}"),
        CssTokenKind.Percentage => Invariant($"{token.Number}%"),
        CssTokenKind.Delimiter => $"{token.Delimiter}",
        CssTokenKind.Parentheses => $"({Write(token.Children)})",
        CssTokenKind.Brackets => $"[{Write(token.Children)}]",
        CssTokenKind.Braces => $"{{{Write(token.Children)}}}",
        _ => token.Text,
    };

    private string? VariableOf(string name) =>
        new VariableResolver(Limits.Default).ValueOf(name, style.State.Variables) is { } tokens ? Write(tokens) : null;

    /// <summary>A shorthand's value, as AngleSharp.Css puts it together; empty where it cannot.</summary>
    private string Combine(string name, Longhand[] longhands) => new CssParser()
        .ParseDeclaration(string.Concat(longhands.Select(longhand => $"{longhand.Name}: {longhand.Write(style)};")))
        ?.GetPropertyValue(name) ?? "";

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
