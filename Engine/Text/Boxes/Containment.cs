namespace Galley.Engine;

/// <summary>The properties of CSS Containment.</summary>
internal sealed record Containment
{
    public static Containment None { get; } = new();

    /// <summary>The value of <c>contain</c>. Layout follows <see cref="Used"/>.</summary>
    public Contain Contain { get; init; }

    public ContainerType ContainerType { get; init; }

    public ValueList<string> ContainerNames { get; init; }

    public ContentVisibility ContentVisibility { get; init; }

    /// <summary>With what a query container (CSS Conditional 5, section 5.1) and <c>content-visibility</c> imply.</summary>
    public Contain Used => Contain
        | ContainerType switch
        {
            ContainerType.Size => Contain.Size | Contain.Style,
            ContainerType.InlineSize => Contain.InlineSize | Contain.Style,
            _ => Contain.None,
        }
        | ContentVisibility switch
        {
            ContentVisibility.Auto => Contain.Layout | Contain.Style | Contain.Paint,
            ContentVisibility.Hidden => Contain.Layout | Contain.Style | Contain.Paint | Contain.Size,
            _ => Contain.None,
        };
}

/// <summary>A whole frame counts as on the screen, so <see cref="Auto"/> skips nothing.</summary>
internal enum ContentVisibility : byte { Visible, Auto, Hidden }

[Flags]
internal enum Contain : byte
{
    None = 0, InlineSize = 1, BlockSize = 2, Size = InlineSize | BlockSize, Layout = 4, Style = 8, Paint = 16,
}

/// <summary>A query container also establishes an independent formatting context.</summary>
internal enum ContainerType : byte { Normal, InlineSize, Size }
