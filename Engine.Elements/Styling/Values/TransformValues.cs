using System.Numerics;
using static Galley.Engine.Elements.CssValues;

namespace Galley.Engine.Elements;

/// <summary>
/// Reads and writes the transform functions, and the values of <c>translate</c>, <c>rotate</c> and <c>scale</c>.
/// </summary>
internal static class TransformValues
{
    /// <summary>Each box that a rule matches multiplies the whole list out, so a longer one is cut short.</summary>
    private const int MostFunctions = 256;

    public static ValueList<TransformFunction>? ReadList(ValueReader reader)
    {
        List<TransformFunction> functions = [];
        while (reader.Current is { Kind: CssTokenKind.Function, Text: var name })
        {
            var arguments = reader.Enter();
            if (ReadFunction(name, arguments) is not { } function || !arguments.IsAtEnd)
                return null;
            functions.Add(function);
        }

        if (functions.Count > MostFunctions)
            reader.Context.Report(StyleFaults.Unsupported($"transform with more than {MostFunctions} functions"));
        return functions.Count > 0 ? new ValueList<TransformFunction>([.. functions.Take(MostFunctions)]) : null;
    }

    public static Translation? ReadTranslate(ValueReader reader) => reader.ReadLength() is not { } x ? null
        : reader.ReadLength() is not { } y ? new(x, Length.Zero)
        : new(x, y, reader.ReadPixels() ?? 0);

    public static Scaling? ReadScale(ValueReader reader) =>
        ReadFactor(reader) is { } x ? new(new(x, ReadFactor(reader) ?? x, ReadFactor(reader) ?? 1)) : null;

    public static Rotation? ReadRotate(ValueReader reader)
    {
        var angle = ReadAngleWithUnit(reader);
        var axis = reader.Try(ReadAxis) ?? Vector3.UnitZ;
        return (angle ?? ReadAngleWithUnit(reader)) is { } degrees ? new(axis, degrees) : null;
    }

    public static string Write(ValueList<TransformFunction> functions) => string.Join(' ', functions.Select(WriteFunction));

    public static string Write(Translation move) => Words(Measure(move.X), Measure(move.Y), move.Z == 0 ? null : Pixels(move.Z));

    public static string Write(Scaling scale) =>
        Words(Number(scale.Factors.X), Number(scale.Factors.Y), scale.Factors.Z == 1 ? null : Number(scale.Factors.Z));

    public static string Write(Rotation turn) => Words(
        turn.Axis == Vector3.UnitZ ? null : Numbers(' ', turn.Axis.X, turn.Axis.Y, turn.Axis.Z), $"{Number(turn.Degrees)}deg");

    private static TransformFunction? ReadFunction(string name, ValueReader arguments) => name switch
    {
        "translate" or "translatex" or "translatey" or "translatez" or "translate3d" =>
            (name, arguments.CommaList(NumericValues.ReadLength)) switch
            {
                ("translate" or "translatex", [var x]) => new Translation(x, Length.Zero),
                ("translatey", [var y]) => new Translation(Length.Zero, y),
                ("translatez", [{ IsFixed: true } z]) => new Translation(Length.Zero, Length.Zero, z.Pixels),
                ("translate", [var x, var y]) => new Translation(x, y),
                ("translate3d", [var x, var y, { IsFixed: true } z]) => new Translation(x, y, z.Pixels),
                _ => null,
            },
        "scale" or "scalex" or "scaley" or "scalez" or "scale3d" => (name, arguments.CommaList(ReadFactor)) switch
        {
            ("scale", [var both]) => new Scaling(new(both, both, 1)),
            ("scale", [var x, var y]) => new Scaling(new(x, y, 1)),
            ("scalex", [var x]) => new Scaling(new(x, 1, 1)),
            ("scaley", [var y]) => new Scaling(new(1, y, 1)),
            ("scalez", [var z]) => new Scaling(new(1, 1, z)),
            ("scale3d", [var x, var y, var z]) => new Scaling(new(x, y, z)),
            _ => null,
        },
        "matrix" or "matrix3d" => ReadMatrix(name, arguments),
        "rotate3d" => ReadRotate3D(arguments),
        "perspective" => arguments.Accept("none") ? new MatrixTransform(Matrix4x4.Identity)
            : arguments.ReadPixelSize() is { } distance ? MatrixTransform.Perspective(distance)
            : null,
        _ => (name, arguments.CommaList(NumericValues.ReadAngle)) switch
        {
            ("rotate" or "rotatez", [var angle]) => new Rotation(Vector3.UnitZ, angle),
            ("rotatex", [var angle]) => new Rotation(Vector3.UnitX, angle),
            ("rotatey", [var angle]) => new Rotation(Vector3.UnitY, angle),
            ("skew" or "skewx", [var x]) => Skew(x, 0),
            ("skewy", [var y]) => Skew(0, y),
            ("skew", [var x, var y]) => Skew(x, y),
            _ => null,
        },
    };

    private static MatrixTransform? ReadMatrix(string name, ValueReader arguments)
    {
        var zoom = arguments.Context.AbsoluteScale;
        var numbers = arguments.CommaList(NumericValues.ReadNumber);
        if (name == "matrix" && numbers is [var a, var b, var c, var d, var x, var y])
            return new(new(new Matrix3x2(a, b, c, d, x * zoom, y * zoom)));
        if (name == "matrix" || numbers is not { Count: 16 } cells)
            return null;
        var matrix = Matrix4x4.Create(Row(0), Row(1), Row(2), Row(3));
        return new(matrix with { Translation = matrix.Translation * zoom });

        Vector4 Row(int index) => new(cells.AsSpan()[(4 * index)..]);
    }

    private static Rotation? ReadRotate3D(ValueReader arguments)
    {
        var axis = Vector3.Zero;
        for (var index = 0; index < 3; index++)
        {
            if (arguments.ReadNumber() is not { } part || !arguments.Accept(','))
                return null;
            axis[index] = part;
        }

        return arguments.ReadAngle() is { } angle ? new(axis, angle) : null;
    }

    private static MatrixTransform Skew(float x, float y)
    {
        return new(Matrix4x4.Identity with { M21 = Tangent(x), M12 = Tangent(y) });

        static float Tangent(float degrees) =>
            (float)Math.Clamp(double.TanPi(degrees / 180.0), -CssTokenizer.MaxNumber, CssTokenizer.MaxNumber);
    }

    private static Vector3? ReadAxis(ValueReader reader) =>
        reader.Accept("x") ? Vector3.UnitX
        : reader.Accept("y") ? Vector3.UnitY
        : reader.Accept("z") ? Vector3.UnitZ
        : reader.ReadNumber() is { } x && reader.ReadNumber() is { } y && reader.ReadNumber() is { } z ? new(x, y, z)
        : null;

    /// <summary>A bare zero would be the start of an axis.</summary>
    private static float? ReadAngleWithUnit(ValueReader reader) =>
        reader.Current.Kind == CssTokenKind.Number ? null : reader.ReadAngle();

    private static float? ReadFactor(ValueReader reader) => reader.ReadNumberOrPercentage(1);

    private static string WriteFunction(TransformFunction function) => function switch
    {
        Translation { Z: 0 } move => $"translate({Measure(move.X)},{Measure(move.Y)})",
        Translation move => $"translate3d({Measure(move.X)},{Measure(move.Y)},{Pixels(move.Z)})",
        Scaling { Factors: { Z: 1 } by } => $"scale({Numbers(',', by.X, by.Y)})",
        Scaling { Factors: var by } => $"scale3d({Numbers(',', by.X, by.Y, by.Z)})",
        Rotation turn when turn.Axis == Vector3.UnitZ => $"rotate({Number(turn.Degrees)}deg)",
        Rotation { Axis: var axis } turn => $"rotate3d({Numbers(',', axis.X, axis.Y, axis.Z, turn.Degrees)}deg)",
        _ => WriteMatrix(function.ToMatrix(default)),
    };

    private static string WriteMatrix(Matrix4x4 m) => m == new Matrix4x4(new Matrix3x2(m.M11, m.M12, m.M21, m.M22, m.M41, m.M42))
        ? $"matrix({Numbers(',', m.M11, m.M12, m.M21, m.M22, m.M41, m.M42)})"
        : $"matrix3d({Numbers(',', [.. Enumerable.Range(0, 16).Select(cell => m[cell / 4, cell % 4])])})";

    private static string Numbers(char separator, params float[] numbers) => string.Join(separator, numbers.Select(Number));
}
