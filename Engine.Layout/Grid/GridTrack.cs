namespace Galley.Engine.Layout;

/// <summary>A track while it is sized (CSS Grid 2, 12.2 and 12.4).</summary>
internal struct GridTrack
{
    /// <summary>Initializes the track's sizes. A percentage of an indefinite size counts as <c>auto</c>.</summary>
    public GridTrack(TrackSize size, float? percentageBase)
    {
        var min = Resolve(size.Min, percentageBase);
        var max = Resolve(size.Max, percentageBase);
        Min = FunctionOf(size.Min, min);
        Max = size.Flex is null ? FunctionOf(size.Max, max) : SizingFunction.Flexible;
        FlexFactor = size.Flex ?? 0;
        FitContentLimit = (size.FitContent is { } limit ? Resolve(limit, percentageBase) : null) ?? float.PositiveInfinity;
        BaseSize = min ?? 0;
        GrowthLimit = Math.Max(BaseSize, max ?? float.PositiveInfinity);
        DependsOnAvailableSize = IsFlexible || size.Min.IsRelative || size.Max.IsRelative
            || size.FitContent is { IsRelative: true };
    }

    /// <summary>An empty track of <c>auto-fit</c>, which has no size and no gap.</summary>
    public static GridTrack Collapsed => new() { IsCollapsed = true };

    public SizingFunction Min { get; }

    /// <summary>That of <c>fit-content()</c> is <c>max-content</c>.</summary>
    public SizingFunction Max { get; }

    public float FlexFactor { get; }

    public float FitContentLimit { get; }

    public bool DependsOnAvailableSize { get; }

    public bool IsCollapsed { get; private init; }

    public float BaseSize { get; private set; }

    public float GrowthLimit { get; set; }

    public bool IsInfinitelyGrowable { get; set; }

    /// <summary>Null unless the items that are being accommodated affect the track.</summary>
    public float? PlannedIncrease { get; set; }

    public float ItemIncurredIncrease { get; set; }

    public readonly bool IsFlexible => Max == SizingFunction.Flexible;

    public readonly bool HasIntrinsicMin => Min != SizingFunction.Fixed;

    public readonly bool HasIntrinsicMax => Max is not (SizingFunction.Fixed or SizingFunction.Flexible);

    public readonly bool IsContentSized => Min != SizingFunction.Fixed || Max != SizingFunction.Fixed;

    public readonly bool HasMaxContentMax => Max is SizingFunction.MaxContent or SizingFunction.Auto;

    /// <summary>The growth limit, or the base size while that is infinite.</summary>
    public readonly float FiniteGrowthLimit => float.IsFinite(GrowthLimit) ? GrowthLimit : BaseSize;

    /// <summary>Makes the base size at least some size, and the growth limit with it.</summary>
    public void GrowTo(float size)
    {
        BaseSize = Math.Max(BaseSize, size);
        GrowthLimit = Math.Max(GrowthLimit, BaseSize);
    }

    private static float? Resolve(in Length length, float? percentageBase) =>
        length.TryResolve(percentageBase) is { } size ? Pixels.Snap(Math.Max(0, size)) : null;

    private static SizingFunction FunctionOf(in Length length, float? resolved) => length.Kind switch
    {
        LengthKind.MinContent => SizingFunction.MinContent,
        LengthKind.MaxContent => SizingFunction.MaxContent,
        _ => resolved is null ? SizingFunction.Auto : SizingFunction.Fixed,
    };
}

internal enum SizingFunction : byte { Fixed, Auto, MinContent, MaxContent, Flexible }
