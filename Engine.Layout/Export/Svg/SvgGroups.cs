using System.Globalization;
using System.Xml.Linq;
using SkiaSharp;

namespace Galley.Engine.Layout;

/// <summary>Makes groups in an SVG that are filled in afterwards, for what Skia's SVG canvas cannot say.</summary>
/// <remarks>
/// Skia wraps all that is drawn under a clip in a group. So a group is asked for with a clip that cuts nothing, and whose
/// first corner carries the group's number.
/// </remarks>
internal sealed class SvgGroups
{
    public static readonly XNamespace Svg = "http://www.w3.org/2000/svg";
    public static readonly XName Href = XName.Get("href", "http://www.w3.org/1999/xlink");

    /// <summary>Further out than anything that layout can place.</summary>
    private const float Far = 40_000_000;

    private readonly List<Action<XElement>> _edits = [];

    /// <summary>Starts a group that lasts until the canvas is restored.</summary>
    public void Begin(SKCanvas canvas, Action<XElement> edit)
    {
        using var builder = new SKPathBuilder();
        builder.AddPoly([new(_edits.Count, -Far), new(Far, 0), new(Far, Far), new(-Far, Far), new(-Far, 0)]);
        using var mark = builder.Detach();
        canvas.ClipPath(mark);
        _edits.Add(edit);
    }

    /// <summary>Puts a group with the given attributes and elements where the next drawing would go.</summary>
    public void Write(SKCanvas canvas, params XObject[] content)
    {
        using var restore = new SKAutoCanvasRestore(canvas);
        Begin(canvas, group => group.ReplaceAll(content));

        // Skia writes a group only if something is drawn in it.
        canvas.DrawColor(SKColors.Black, SKBlendMode.SrcOver);
    }

    public void Apply(XElement svg)
    {
        var marks = svg.Descendants(Svg + "clipPath").Select(clip => (Clip: clip, Number: NumberOf(clip))).ToList();
        foreach (var (clip, number) in marks)
        {
            if (number is not { } index || clip.NextNode is not XElement group)
                continue;
            group.RemoveAttributes();
            _edits[index](group);
        }
        Remove(marks.Where(mark => mark.Number is not null).Select(mark => mark.Clip));
    }

    /// <summary>Removing a node walks its earlier siblings, so each parent's children are replaced in one go.</summary>
    public static void Remove(IEnumerable<XElement> elements)
    {
        var spent = elements.ToHashSet();
        foreach (var parent in spent.Select(element => element.Parent!).Distinct().ToList())
            parent.ReplaceNodes(parent.Elements().Where(child => !spent.Contains(child)));
    }

    private static int? NumberOf(XElement clip) =>
        clip.Element(Svg + "path")?.Attribute("d")?.Value.Split(['M', ' ', 'L'], 4) is ["", var x, var y, _]
        && float.Parse(y, CultureInfo.InvariantCulture) == -Far
            ? (int)float.Parse(x, CultureInfo.InvariantCulture)
            : null;
}
