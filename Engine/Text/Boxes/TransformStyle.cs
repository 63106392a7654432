using System.Numerics;
using SkiaSharp;

namespace Galley.Engine;

/// <summary>The properties of CSS Transforms.</summary>
internal sealed record TransformStyle
{
    private static readonly Length Center = Length.FromPercent(50);

    public static TransformStyle None { get; } = new();

    /// <summary>The value of <c>transform</c>, the outermost function first.</summary>
    public ValueList<TransformFunction> Functions { get; init; }

    public Translation? Translate { get; init; }

    public Rotation? Rotate { get; init; }

    public Scaling? Scale { get; init; }

    public Translation Origin { get; init; } = new(Center, Center);

    /// <summary><c>transform-box</c>.</summary>
    public BoxArea ReferenceBox { get; init; }

    /// <summary>The distance from which its children are seen.</summary>
    public float? Perspective { get; init; }

    public (Length X, Length Y) PerspectiveOrigin { get; init; } = (Center, Center);

    /// <summary><c>transform-style: preserve-3d</c>, which a clip or an effect overrides.</summary>
    public bool Preserves3D { get; init; }

    public bool HidesBackface { get; init; }

    public bool HasMatrix => Functions.Count > 0 || Translate is not null || Rotate is not null || Scale is not null;

    /// <summary>The transformation matrix (CSS Transforms 2, section 6). Points are rows, and stand on its left.</summary>
    public Matrix4x4 ToMatrix(SKRect borderBox, SKRect contentBox)
    {
        var box = ReferenceBox == BoxArea.Content ? contentBox : borderBox;
        var matrix = Matrix4x4.Identity;
        for (var index = Functions.Count - 1; index >= 0; index--)
            matrix *= Functions[index].ToMatrix(box.Size);
        foreach (var function in (ReadOnlySpan<TransformFunction?>)[Scale, Rotate, Translate])
            matrix *= function?.ToMatrix(box.Size) ?? Matrix4x4.Identity;
        return Around(Origin, box, matrix);
    }

    /// <summary>
    /// The perspective matrix, which applies to its children after their own (CSS Transforms 2, section 4.1.1).
    /// </summary>
    public Matrix4x4 ToPerspectiveMatrix(SKRect borderBox) => Perspective is { } distance
        ? Around(new(PerspectiveOrigin.X, PerspectiveOrigin.Y), borderBox, MatrixTransform.Perspective(distance).Matrix)
        : Matrix4x4.Identity;

    private static Matrix4x4 Around(Translation origin, SKRect box, in Matrix4x4 matrix)
    {
        // Going to the origin and back would only add rounding errors to a translation.
        if ((matrix with { Translation = default }).IsIdentity)
            return matrix;
        var point = origin.ToMatrix(box.Size).Translation + new Vector3(box.Left, box.Top, 0);
        return Matrix4x4.CreateTranslation(-point) * matrix * Matrix4x4.CreateTranslation(point);
    }
}

/// <summary>One function of <c>transform</c>.</summary>
internal abstract record TransformFunction
{
    /// <summary>Its matrix, for a reference box of some size.</summary>
    public abstract Matrix4x4 ToMatrix(SKSize box);
}

internal sealed record Translation(Length X, Length Y, float Z = 0) : TransformFunction
{
    public override Matrix4x4 ToMatrix(SKSize box) => Matrix4x4.CreateTranslation(X.Resolve(box.Width), Y.Resolve(box.Height), Z);
}

internal sealed record Scaling(Vector3 Factors) : TransformFunction
{
    public override Matrix4x4 ToMatrix(SKSize box) => Matrix4x4.CreateScale(Factors);
}

internal sealed record Rotation(Vector3 Axis, float Degrees) : TransformFunction
{
    public override Matrix4x4 ToMatrix(SKSize box)
    {
        if (Axis.LengthSquared() is not (> 0 and < float.PositiveInfinity))
            return Matrix4x4.Identity;

        // SinCosPi is exact at right angles, so that a box turned by 90 degrees stays on the pixel grid.
        var (sin, cos) = float.SinCosPi(Degrees % 360 / 180);
        var axis = Vector3.Normalize(Axis);
        return Matrix4x4.Create(Turn(Vector3.UnitX), Turn(Vector3.UnitY), Turn(Vector3.UnitZ), Vector4.UnitW);

        Vector4 Turn(Vector3 unit)
        {
            var along = axis * Vector3.Dot(axis, unit);
            return new(along + ((unit - along) * cos) + (Vector3.Cross(axis, unit) * sin), 0);
        }
    }
}

/// <summary>A function that is kept only as its matrix: <c>matrix()</c>, <c>skew()</c> or <c>perspective()</c>.</summary>
internal sealed record MatrixTransform(Matrix4x4 Matrix) : TransformFunction
{
    /// <summary>A distance of less than a pixel counts as one.</summary>
    public static MatrixTransform Perspective(float distance) =>
        new(Matrix4x4.Identity with { M34 = -1 / Math.Max(1, distance) });

    public override Matrix4x4 ToMatrix(SKSize box) => Matrix;
}
