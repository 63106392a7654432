namespace Galley.Engine.Elements;

/// <summary>The style that the cascade gave an element. Immutable; make variants with <c>with</c>.</summary>
public sealed record ComputedStyle
{
    internal ComputedStyle()
    {
    }

    /// <summary>How its characters look.</summary>
    public TextStyle Text { get; init; } = TextStyle.Default;

    /// <summary>Its box.</summary>
    public BoxStyle Box { get; init; } = BoxStyle.Inline;

    /// <summary>How its lines are set, if it is a block.</summary>
    public ParagraphStyle Paragraph { get; init; } = ParagraphStyle.Default;

    /// <summary>The style in which every property has its initial value.</summary>
    internal static ComputedStyle Blank { get; } = new();

    /// <summary>Those of its text's decorations that the element itself asks for.</summary>
    internal ValueList<TextDecoration> OwnDecorations { get; init; }

    internal TextTransform TextTransform { get; init; }

    internal ListStyleType ListStyleType { get; init; } = new("disc");

    internal bool IsMarkerInside { get; init; }

    internal ImageSource? ListStyleImage { get; init; }

    /// <summary>Null for <c>normal</c> and <c>none</c>.</summary>
    internal ValueList<ContentItem>? Content { get; init; }

    internal ValueList<CounterChange> CounterReset { get; init; }

    internal ValueList<CounterChange> CounterIncrement { get; init; }

    internal ValueList<CounterChange> CounterSet { get; init; }

    internal ValueList<StringAssignment> StringSet { get; init; }

    /// <summary>Opening and closing marks by turns, the outermost first. Null leaves them to the language.</summary>
    internal ValueList<string>? Quotes { get; init; }

    /// <summary>Null where the <c>bookmark-*</c> properties have their initial values.</summary>
    internal BookmarkStyle? Bookmark { get; init; }

    /// <summary>For a part of a drawing, the text of each value that the cascade gives it.</summary>
    internal ValueList<OwnValue> SvgValues { get; init; }

    internal FormStyle Form { get; init; } = FormStyle.Default;

    internal CascadeState State { get; init; } = CascadeState.Initial;

    internal SharingMark Mark { get; set; }

    /// <summary>Whether every document may use it. A copy made with <c>with</c> is not.</summary>
    internal bool IsShared => ReferenceEquals(Mark.Owner, this);

    /// <summary>One line, in CSS's words, of what differs from the initial values.</summary>
    public override string ToString() => StyleDescription.Of(this);
}
