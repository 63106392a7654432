using SkiaSharp;

namespace Galley.Engine.Layout;

/// <summary>What the pages of one PDF share.</summary>
internal sealed class PdfResources
{
    private readonly Dictionary<double, PdfRef> _alphas = [];
    private readonly Dictionary<(Picture, SKSize), PdfRef> _drawings = [];

    public PdfResources(PdfObjects objects)
    {
        Objects = objects;
        Images = new(objects);
        Fonts = new(objects, Images);
    }

    public PdfObjects Objects { get; }

    public PdfImages Images { get; }

    public PdfFonts Fonts { get; }

    /// <summary>Null in a file without tags.</summary>
    public ContentMarks? Marks { get; init; }

    /// <summary>Whether the file claims to meet a standard.</summary>
    public bool MustConform { get; init; }

    public PdfRef StateWithAlpha(double alpha) => _alphas.TryGetValue(alpha, out var known)
        ? known
        : _alphas[alpha] = Objects.Share($"<</ca {new PdfFactor(alpha)} /CA {new PdfFactor(alpha)}>>");

    /// <summary>A vector picture at a size, as <see cref="ForeignDrawing.Import"/> gives it.</summary>
    public PdfRef Drawing(Picture picture, SKSize size) => _drawings.TryGetValue((picture, size), out var known)
        ? known
        : _drawings[(picture, size)] = ForeignDrawing.Import(
            Objects, WholeUnits(size), canvas => picture.Draw(canvas, SKRect.Create(size)), MustConform);

    public static SKSizeI WholeUnits(SKSize size) => new((int)MathF.Ceiling(size.Width), (int)MathF.Ceiling(size.Height));
}
