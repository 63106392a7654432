using System.Numerics;
using SkiaSharp;

namespace Galley.Engine.Layout;

/// <summary>
/// Writes gradients as shadings (ISO 32000-1, 8.7.4.5). A shading has no alpha, so that is a second one, in grey.
/// </summary>
internal static class PdfShadings
{
    /// <summary>More stripes than these are finer than any printer's dots.</summary>
    private const int MaxPeriods = 4000;

    /// <summary>The triangles of a conic gradient, for which PDF has no shading of its own.</summary>
    private const int Wedges = 360;

    /// <summary>A shading, in the gradient's own coordinates, that covers an area of those. None if it is too fine.</summary>
    public static PdfRef Write(PdfObjects objects, Shading shading, SKRect area, bool isAlpha)
    {
        SKPoint[] corners = [area.Location, new(area.Right, area.Top), new(area.Right, area.Bottom), new(area.Left, area.Bottom)];
        var (first, last) = shading.Repeats ? PeriodsIn(shading, corners) : (0, 1);
        if (!(last - first <= MaxPeriods))
            return default;

        using var entries = new PdfBuffer();
        var function = Repeat(objects, WriteRamp(objects, shading, isAlpha), (int)(last - first));
        entries.Write($"/ColorSpace /Device{(isAlpha ? "Gray" : "RGB")} /Function {function}");
        switch (shading)
        {
            case LinearShading { Start: var start, End: var end }:
                return objects.Share($"<</ShadingType 2 /Coords [{At(first)} {At(last)}] /Extend [true true] {entries}>>");

                SKPoint At(float t) => new(float.Lerp(start.X, end.X, t), float.Lerp(start.Y, end.Y, t));
            case RadialShading { Center: var center } radial:
                var inner = float.Lerp(radial.StartRadius, radial.EndRadius, first);
                var outer = float.Lerp(radial.StartRadius, radial.EndRadius, last);

                // A radius cannot be negative, so the function is entered part of the way along.
                var from = new PdfFactor(inner < 0 ? inner / (inner - outer) : 0);
                return objects.Share(
                    $"<</ShadingType 3 /Coords [{center} {Math.Max(0, inner)} {center} {outer}] /Domain [{from} 1]"
                    + $" /Extend [true true] {entries}>>");
            default:
                return WriteFan(objects, (ConicShading)shading, corners, (first, last), entries);
        }
    }

    /// <summary>The whole periods between which the corners of an area lie.</summary>
    private static (float First, float Last) PeriodsIn(Shading shading, SKPoint[] corners)
    {
        float[] places = shading switch
        {
            LinearShading { Start: var start } linear when linear.End - start is var axis =>
                [.. corners.Select(corner => Vector2.Dot(corner - start, axis) / axis.LengthSquared)],
            RadialShading radial => [.. corners.Select(corner => SKPoint.Distance(corner, radial.Center)).Append(0)
                .Select(radius => (radius - radial.StartRadius) / (radial.EndRadius - radial.StartRadius))],
            _ => [PlaceOf((ConicShading)shading, 0), PlaceOf((ConicShading)shading, 360)],
        };
        return (MathF.Floor(places.Min()), MathF.Floor(places.Max()) + 1);
    }

    private static float PlaceOf(ConicShading conic, float angle) =>
        (angle - conic.StartAngle) / (conic.EndAngle - conic.StartAngle);

    private static PdfRef WriteFan(
        PdfObjects objects, ConicShading conic, SKPoint[] corners, (float First, float Last) periods, PdfBuffer entries)
    {
        var radius = 1 + (1.01f * corners.Max(corner => SKPoint.Distance(corner, conic.Center)));

        // An edge at each stop keeps an abrupt change of colour sharp.
        var stops = Enumerable.Range((int)periods.First, (int)(periods.Last - periods.First))
            .SelectMany(period => conic.Offsets.Select(offset => float.Lerp(conic.StartAngle, conic.EndAngle, period + offset)));
        float[] angles = [.. Enumerable.Range(0, Wedges + 1).Select(step => step * 360f / Wedges)
            .Union(stops.Where(angle => angle is > 0 and < 360).Take(MaxPeriods)).Order()];
        using var mesh = new PdfBuffer();
        for (var index = 1; index < angles.Length; index++)
        {
            var (from, to) = (angles[index - 1], angles[index]);
            var place = (PlaceOf(conic, (from + to) / 2) - periods.First) / (periods.Last - periods.First);
            WriteVertex(0, 0, place);
            WriteVertex(from, 1, place);
            WriteVertex(to, 1, place);
        }

        var (x, y) = (conic.Center.X, conic.Center.Y);
        return objects.ShareDeflated(
            $"/ShadingType 4 /BitsPerCoordinate 16 /BitsPerComponent 16 /BitsPerFlag 8"
            + $" /Decode [{x - radius} {x + radius} {y - radius} {y + radius} 0 1] {entries}",
            mesh.Span);

        void WriteVertex(float angle, float reach, float place)
        {
            var (sin, cos) = MathF.SinCos(float.DegreesToRadians(angle));
            mesh.WriteByte(0);
            foreach (var share in (ReadOnlySpan<float>)[(1 + (reach * cos)) / 2, (1 + (reach * sin)) / 2, place])
                mesh.WriteBigEndian((int)MathF.Round(Math.Clamp(share, 0, 1) * ushort.MaxValue), 2);
        }
    }

    /// <summary>The function from a place between 0 and 1 to its colour.</summary>
    private static PdfRef WriteRamp(PdfObjects objects, Shading shading, bool isAlpha)
    {
        const double Sliver = 1e-6;
        using PdfBuffer functions = new(), bounds = new(), ranges = new();
        var place = 0.0;
        var color = shading.Colors[0];
        for (var index = 0; index <= shading.Colors.Length; index++)
        {
            var next = shading.Colors[Math.Min(index, shading.Colors.Length - 1)];
            var end = index < shading.Offsets.Length ? Math.Round(Math.Clamp(shading.Offsets[index], 0, 1), 6) : 1;

            // Outside the range a reader goes on with the colours at its ends, so those get a sliver even if they have no length.
            if (index == 0 && end == 0 && IsAbrupt(0))
                end = Sliver;
            else if (index < shading.Offsets.Length && end == 1 && IsAbrupt(1))
                end = 1 - Sliver;
            if (end > place)
            {
                if (functions.Length > 0)
                    bounds.Write($"{new PdfFactor(place)} ");
                _ = isAlpha
                    ? functions.Write(
                        $"<</FunctionType 2 /Domain [0 1] /N 1 /C0 [{color.Alpha / 255.0}] /C1 [{next.Alpha / 255.0}]>>")
                    : functions.Write($"<</FunctionType 2 /Domain [0 1] /N 1 /C0 [{color}] /C1 [{next}]>>");
                ranges.Write("0 1 "u8);
                place = end;
            }

            color = next;
        }

        return bounds.Length == 0
            ? objects.Share($"{functions}")
            : objects.Share($"<</FunctionType 3 /Domain [0 1] /Functions [{functions}] /Bounds [{bounds}] /Encode [{ranges}]>>");

        bool IsAbrupt(float edge) => !shading.Repeats && shading.Offsets.Length > 1
            && (edge == 0 ? shading.Offsets[1] < Sliver : shading.Offsets[^2] > 1 - Sliver);
    }

    private static PdfRef Repeat(PdfObjects objects, PdfRef ramp, int count)
    {
        if (count == 1)
            return ramp;
        using PdfBuffer bounds = new(), ranges = new();
        for (var period = 0; period < count; period++)
        {
            if (period > 0)
                bounds.Write($"{new PdfFactor((double)period / count)} ");
            ranges.Write("0 1 "u8);
        }

        return objects.Share(
            $"<</FunctionType 3 /Domain [0 1] /Functions [{Enumerable.Repeat(ramp, count)}] /Bounds [{bounds}]"
            + $" /Encode [{ranges}]>>");
    }
}
