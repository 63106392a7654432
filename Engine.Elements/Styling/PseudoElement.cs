namespace Galley.Engine.Elements;

/// <summary>The parts of an element that a selector can style.</summary>
internal enum PseudoElement : byte
{
    None,

    // The parts of form controls.
    Placeholder, FileSelectorButton, SpinButton, DateFields, DatePicker, ColorSwatchWrapper, ColorSwatch,
    SliderTrack, SliderThumb, ProgressBar, ProgressValue, MeterBar, MeterOptimum, MeterSuboptimum, MeterEvenLessGood,

    Before, After, Marker, FirstLine, FirstLetter, DetailsContent,
}

internal readonly record struct PseudoElementSet(ulong Bits)
{
    public static PseudoElementSet All => new(ulong.MaxValue);

    public bool Has(PseudoElement pseudo) => (Bits & (1UL << (int)pseudo)) != 0;

    public PseudoElementSet With(PseudoElement pseudo) => new(Bits | (1UL << (int)pseudo));
}
