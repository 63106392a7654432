using System.Globalization;

namespace Galley.Engine;

/// <summary>A length that may depend on the room there is: pixels plus a percentage, or a keyword. The default is zero.</summary>
public readonly record struct Length
{
    /// <summary>No length.</summary>
    public static Length Zero => default;

    /// <summary>Left to layout; as a maximum, none.</summary>
    public static Length Auto => new() { Kind = LengthKind.Auto };

    /// <summary>The fixed part.</summary>
    public float Pixels { get; private init; }

    /// <summary>The part that is a percentage of the containing block.</summary>
    public float Percent { get; private init; }

    /// <summary>Whether it is left to layout.</summary>
    public bool IsAuto => Kind == LengthKind.Auto;

    internal static Length MinContent => new() { Kind = LengthKind.MinContent };

    internal static Length MaxContent => new() { Kind = LengthKind.MaxContent };

    internal static Length FitContent => new() { Kind = LengthKind.FitContent };

    /// <summary>The size at which the margin box fills the available space.</summary>
    internal static Length Stretch => new() { Kind = LengthKind.Stretch };

    /// <summary><c>flex-basis: content</c>.</summary>
    internal static Length Content => new() { Kind = LengthKind.Content };

    internal LengthKind Kind { get; private init; }

    /// <summary>
    /// Set where <c>min()</c> or <c>max()</c> holds a percentage, so that nothing can be added up before layout.
    /// </summary>
    internal LengthFormula? Formula { get; private init; }

    internal bool IsFixed => Kind == LengthKind.Fixed;

    /// <summary>Whether it needs the size of the containing block.</summary>
    internal bool IsRelative => Kind == LengthKind.Relative;

    /// <summary>Whether it is a keyword that needs the size of the content.</summary>
    internal bool IsIntrinsic => Kind is LengthKind.MinContent or LengthKind.MaxContent or LengthKind.FitContent;

    internal bool IsZero => Kind <= LengthKind.Relative && Pixels == 0 && Percent == 0 && Formula is null;

    /// <summary>So many pixels.</summary>
    public static implicit operator Length(float pixels) => FromPixels(pixels);

    /// <summary>So many pixels.</summary>
    public static Length FromPixels(float pixels) => new() { Pixels = Require.Number(pixels, nameof(pixels)) };

    /// <summary>A percentage of the containing block, plus some pixels.</summary>
    public static Length FromPercent(float percent, float plusPixels = 0) =>
        FromPixels(plusPixels) with { Kind = LengthKind.Relative, Percent = Require.Number(percent, nameof(percent)) };

    /// <summary>The length as CSS would write it.</summary>
    public override string ToString() => Kind switch
    {
        LengthKind.Auto => "auto",
        LengthKind.MinContent => "min-content",
        LengthKind.MaxContent => "max-content",
        LengthKind.FitContent => "fit-content",
        LengthKind.Stretch => "stretch",
        LengthKind.Content => "content",
        LengthKind.Fixed => string.Create(CultureInfo.InvariantCulture, $"{Pixels}px"),
        _ when Formula is not null => Formula.ToString(),
        _ when Pixels == 0 => string.Create(CultureInfo.InvariantCulture, $"{Percent}%"),
        _ => string.Create(CultureInfo.InvariantCulture, $"calc({Percent}% + {Pixels}px)"),
    };

    internal static Length Sum(Length a, Length b) =>
        a.IsFixed && b.IsFixed ? a.Pixels + b.Pixels
        : (a.Formula ?? b.Formula) is null ? FromPercent(a.Percent + b.Percent, a.Pixels + b.Pixels)
        : From(new(LengthOperation.Sum, a, b));

    internal static Length Min(Length a, Length b) =>
        a.IsFixed && b.IsFixed ? Math.Min(a.Pixels, b.Pixels) : From(new(LengthOperation.Min, a, b));

    internal static Length Max(Length a, Length b) =>
        a.IsFixed && b.IsFixed ? Math.Max(a.Pixels, b.Pixels) : From(new(LengthOperation.Max, a, b));

    internal Length Times(float factor) =>
        this with { Pixels = Pixels * factor, Percent = Percent * factor, Formula = Formula?.Times(factor) };

    /// <summary>The length in pixels, where 100 % is <paramref name="basis"/>. A keyword gives zero.</summary>
    internal float Resolve(float basis) =>
        Kind != LengthKind.Relative ? Pixels : Formula?.Resolve(basis) ?? Pixels + (Percent * basis / 100);

    /// <summary>The length in pixels, or null for a keyword and for a percentage of a size that is not known.</summary>
    internal float? TryResolve(float? basis) => IsFixed ? Pixels : IsRelative && basis is { } known ? Resolve(known) : null;

    private static Length From(LengthFormula formula) => new() { Kind = LengthKind.Relative, Formula = formula };
}

internal enum LengthKind : byte { Fixed, Relative, Auto, MinContent, MaxContent, FitContent, Stretch, Content }
