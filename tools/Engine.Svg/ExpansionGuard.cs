using System.Text;
using System.Text.RegularExpressions;
using Svg;

namespace Galley.Engine.Svg;

/// <summary>Refuses a picture whose references multiply it into more than can be drawn.</summary>
/// <remarks>
/// It walks the very document that Svg.Skia has parsed and styled and will draw, and has that document resolve each
/// reference. A second reading of the text would differ somewhere: in a space, an escape or a rule of a sheet.
/// </remarks>
internal sealed partial class ExpansionGuard(Func<string, SvgDocument?> parse, CancellationToken cancellationToken)
{
    /// <summary>Svg.Skia recurses through nesting and references alike.</summary>
    public const int MaxDepth = 128;

    private const int MaxDrawnElements = 500_000;

    /// <summary>The properties that draw another element each time that their own is drawn.</summary>
    private static readonly string[] Effects = ["mask", "mask-image", "clip-path", "filter"];

    /// <summary>Those that do so for each shape below their element, or for each vertex of each shape.</summary>
    private static readonly string[] Inherited = ["fill", "stroke", "marker", "marker-start", "marker-mid", "marker-end"];

    private readonly Dictionary<SvgElement, References> _references = new(ReferenceEqualityComparer.Instance);
    private readonly HashSet<SvgElement> _active = new(ReferenceEqualityComparer.Instance);
    private int _drawn;

    public static GalleyException TooDeep() => new($"its elements or references nest more than {MaxDepth} deep, or in a circle");

    /// <exception cref="GalleyException">It is too much to draw.</exception>
    public void Check(SvgDocument document) => Visit(document, new SvgElement[Inherited.Length][], 0);

    private static SvgElement[] Resolve(SvgElement element, params object?[] values)
    {
        var document = element as SvgDocument ?? element.OwnerDocument;
        return
        [
            .. values.Select(value => value is SvgDeferredPaintServer paint ? paint.DeferredId : value?.ToString()).OfType<string>()
                .Select(text => Substitute(element, text, 0)).Where(text => text.Contains('#'))
                .SelectMany(Spellings).Select(id => document.GetElementById(id)).OfType<SvgElement>()
                .Distinct<SvgElement>(ReferenceEqualityComparer.Instance),
        ];
    }

    /// <summary>Each way in which a value may be taken for an id. To count too much is safe, and to miss one is not.</summary>
    private static IEnumerable<string> Spellings(string value) =>
        from text in Fragment().Matches(value).Select(match => match.Value.TrimEnd()).Append(value[value.IndexOf('#')..])
        from id in new[] { text, Uri.UnescapeDataString(text) }
        select id;

    /// <summary>Adds the values of the variables that a value uses.</summary>
    private static string Substitute(SvgElement element, string value, int depth) => depth > 4 ? value : Variable().Replace(
        value, name => element.TryGetCustomProperty(name.Value, out var own) ? Substitute(element, own, depth + 1) : "");

    private static string? Attribute(SvgElement element, string name) =>
        element.TryGetAttribute(name, out var value) ? value : element.CustomAttributes.GetValueOrDefault(name);

    /// <summary>What an element takes its content from.</summary>
    private static object? Href(SvgElement element) => element switch
    {
        SvgUse use => use.ReferencedElement,
        SvgTextRef text => text.ReferencedElement,
        SvgPatternServer pattern => pattern.InheritGradient,
        SvgGradientServer gradient => gradient.InheritGradient,
        global::Svg.FilterEffects.SvgFilter filter => filter.Href,
        global::Svg.FilterEffects.SvgImage image => image.Href,
        _ => null,
    };

    private static int CountVertices(SvgElement element) => element switch
    {
        SvgPath path => path.PathData?.Count ?? 0,
        SvgPolygon polygon => (polygon.Points?.Count ?? 0) / 2,
        SvgLine => 2,
        _ => 0,
    };

    /// <param name="element">An element that is drawn once more.</param>
    /// <param name="inherited">The targets of <see cref="Inherited"/> that it gets from where it is drawn.</param>
    /// <param name="depth">How many elements and references lead to it.</param>
    private void Visit(SvgElement element, SvgElement[]?[] inherited, int depth)
    {
        cancellationToken.ThrowIfCancellationRequested();
        if (depth > MaxDepth)
            throw TooDeep();
        if (++_drawn > MaxDrawnElements)
            throw new GalleyException($"it draws more than {MaxDrawnElements} elements");
        if (!_references.TryGetValue(element, out var own))
            _references[element] = own = Read(element);
        if (Array.Exists(own.Inherited, targets => targets.Length > 0))
            inherited = [.. own.Inherited.Zip(inherited, (mine, outer) => mine.Length > 0 ? mine : outer)];

        // The stops of a gradient are not drawn.
        foreach (var part in element is SvgGradientServer ? own.Content : element.Children.Concat(own.Content))
            Visit(part, inherited, depth + 1);
        foreach (var effect in own.Effects)
            VisitResource(effect, depth);
        for (var index = 0; index < inherited.Length && element is SvgPathBasedElement or SvgTextBase; index++)
        {
            var vertices = CountVertices(element);
            var times = Inherited[index] switch
            {
                "fill" or "stroke" => 1,
                "marker" or "marker-mid" => vertices,
                _ => Math.Min(1, vertices),
            };
            foreach (var resource in (inherited[index] ?? []).SelectMany(target => Enumerable.Repeat(target, times)))
                VisitResource(resource, depth);
        }
    }

    /// <summary>A pattern, marker, mask, clip or filter inherits from where it stands, and is not drawn inside itself.</summary>
    private void VisitResource(SvgElement resource, int depth)
    {
        if (!_active.Add(resource))
        {
            _drawn++;
            return;
        }

        var inherited = new SvgElement[]?[Inherited.Length];
        foreach (var ancestor in resource.Parents)
        {
            if (!_references.TryGetValue(ancestor, out var outer))
                _references[ancestor] = outer = Read(ancestor);
            for (var index = 0; index < inherited.Length; index++)
                inherited[index] ??= outer.Inherited[index] is [_, ..] targets ? targets : null;
        }

        Visit(resource, inherited, depth + 1);
        _active.Remove(resource);
    }

    private References Read(SvgElement element)
    {
        var visual = element as SvgVisualElement;
        var embedded = (Href(element) as string ?? (element as global::Svg.SvgImage)?.Href)?.Split(SvgReferences.EmbeddedSvg, 2);
        var picture = embedded is ["", var base64] ? parse(Encoding.UTF8.GetString(Convert.FromBase64String(base64))) : null;
        return new(
            picture is not null ? [picture] : Resolve(element, Href(element)),
            Resolve(element, [visual?.ClipPath, visual?.Filter, .. Effects.Select(name => Attribute(element, name))]),
            [.. Inherited.Select(name => Resolve(element, Attribute(element, name)))]);
    }

    [GeneratedRegex("""#[^"')]+""")]
    private static partial Regex Fragment();

    [GeneratedRegex(@"(?<=var\(\s*)--[\w-]+")]
    private static partial Regex Variable();

    private sealed record References(SvgElement[] Content, SvgElement[] Effects, SvgElement[][] Inherited);
}
