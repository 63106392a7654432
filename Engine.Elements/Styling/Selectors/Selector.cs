namespace Galley.Engine.Elements;

/// <summary>A compound selector, and through <see cref="Left"/> all that comes before it. It is matched right to left.</summary>
internal sealed class Selector
{
    private readonly SimpleSelector[] _tests;
    private readonly Combinator _combinator;

    public Selector(SimpleSelector[] tests, Combinator combinator, Selector? left)
    {
        _tests = tests;
        _combinator = combinator;
        Left = left;
        IsCostly = left is not null;
        Specificity = left?.Specificity ?? default;
        foreach (var test in tests)
        {
            Specificity += test.Specificity;
            IsCostly |= test is AnyOfSelector;
        }
    }

    private enum Outcome : byte { Matches, Fails, FailsForAllAncestors }

    public Selector? Left { get; }

    public PseudoElement Pseudo { get; init; }

    public Specificity Specificity { get; }

    /// <summary>A test of an attribute's value that the subject or one of its ancestors must pass.</summary>
    public AttributeSelector? ValueTest => _tests.OfType<AttributeSelector>().FirstOrDefault(test => test.TestsValue)
        ?? (_combinator is Combinator.Descendant or Combinator.Child ? Left?.ValueTest : null);

    public bool IsCostly { get; }

    public bool Matches(DomElement element, MatchContext context) => Match(element, context) == Outcome.Matches;

    /// <summary>The same chain as a test of its leftmost element, which is how <c>:has()</c> reads it.</summary>
    public Selector Reversed(params SimpleSelector[] more)
    {
        var compound = new Selector([.. _tests, .. more], default, null);
        return Left?.Reversed(new RelativeSelector(_combinator, compound)) ?? compound;
    }

    private Outcome Match(DomElement element, MatchContext context)
    {
        foreach (var test in _tests)
        {
            if (!test.Matches(element, context))
                return Outcome.Fails;
        }
        return Left is null ? Outcome.Matches : _combinator switch
        {
            Combinator.Descendant => Left.MatchAncestor(element, context),
            Combinator.Child => element.Parent is { } parent ? Left.Match(parent, context) : Outcome.FailsForAllAncestors,
            Combinator.NextSibling =>
                context.Siblings.Before(element) is { } previous ? Left.Match(previous, context) : Outcome.Fails,
            _ => context.Siblings.FollowsMatch(element, Left, context) ? Outcome.Matches : Outcome.Fails,
        };
    }

    /// <summary>
    /// Once a search has reached the root, starting it from higher up cannot succeed, so nothing is tried twice.
    /// </summary>
    private Outcome MatchAncestor(DomElement element, MatchContext context)
    {
        for (var ancestor = element.Parent; ancestor is not null; ancestor = ancestor.Parent)
        {
            if (Match(ancestor, context) is not Outcome.Fails and var outcome)
                return outcome;
        }
        return Outcome.FailsForAllAncestors;
    }
}

internal enum Combinator : byte { Descendant, Child, NextSibling, LaterSibling }

/// <summary>The parts of an element that a selector can style.</summary>
internal enum PseudoElement : byte
{
    None,

    // The parts of form controls.
    Placeholder, FileSelectorButton, SpinButton, DateFields, DatePicker, ColorSwatchWrapper, ColorSwatch,
    SliderTrack, SliderThumb, ProgressBar, ProgressValue, MeterBar, MeterOptimum, MeterSuboptimum, MeterEvenLessGood,

    Before, After, Marker, FirstLine, FirstLetter, DetailsContent,
    FootnoteCall,
    FootnoteMarker,
}

internal readonly record struct PseudoElementSet(ulong Bits)
{
    public static PseudoElementSet All => new(ulong.MaxValue);

    public bool Has(PseudoElement pseudo) => (Bits & (1UL << (int)pseudo)) != 0;

    public PseudoElementSet With(PseudoElement pseudo) => new(Bits | (1UL << (int)pseudo));
}
