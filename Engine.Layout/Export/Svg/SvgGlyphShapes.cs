using System.Xml.Linq;
using SkiaSharp;

namespace Galley.Engine.Layout;

/// <summary>The shapes of an SVG's glyphs. Each is written once, and then only referred to.</summary>
internal sealed class SvgGlyphShapes
{
    private readonly Dictionary<(SizedFont, ushort), string?> _references = [];

    public XElement Definitions { get; } = new(SvgGroups.Svg + "defs");

    /// <summary>Null for a glyph that has no shape, such as a space.</summary>
    public string? ReferenceTo(SizedFont font, ushort glyph)
    {
        if (_references.TryGetValue((font, glyph), out var known))
            return known;
        using var shape = font.SkiaFont.GetGlyphPath(glyph);
        var id = shape is { IsEmpty: false } ? $"g{_references.Count:x}" : null;
        if (id is not null)
            Definitions.Add(Define(id, shape!));
        return _references[(font, glyph)] = id is null ? null : $"#{id}";
    }

    private static XElement Define(string id, SKPath shape) =>
        new(SvgGroups.Svg + "path", new XAttribute("id", id), new XAttribute("d", shape.ToSvgPathData()));
}
