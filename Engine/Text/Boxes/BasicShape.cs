namespace Galley.Engine;

/// <summary>A shape of CSS Shapes, section 3. Its lengths count from the top left corner of a reference box.</summary>
internal abstract record BasicShape;

/// <summary><c>inset()</c>, to which <c>rect()</c> and <c>xywh()</c> compute too.</summary>
internal sealed record InsetShape(Sides<Length> Insets, BorderRadius? Radius) : BasicShape;

/// <summary><c>ellipse()</c>, or without a second radius <c>circle()</c>.</summary>
internal sealed record EllipseShape(ShapeRadius RadiusX, ShapeRadius? RadiusY, (Length X, Length Y) Center) : BasicShape;

internal sealed record PolygonShape(ValueList<(Length X, Length Y)> Points, bool IsEvenOdd) : BasicShape;

/// <summary><c>path()</c>, with SVG's path data.</summary>
internal sealed record PathShape(string Data, bool IsEvenOdd) : BasicShape;

/// <summary>A radius, or where that is <c>auto</c> the distance to the closest or the farthest side.</summary>
internal readonly record struct ShapeRadius(Length Length, bool ReachesFarthestSide = false);
