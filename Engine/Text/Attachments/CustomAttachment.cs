namespace Galley.Engine;

/// <summary>Something that the app draws.</summary>
/// <param name="Renderer">What sizes and draws it.</param>
public sealed record CustomAttachment(IAttachmentRenderer Renderer) : TextAttachment
{
    /// <summary>What sizes and draws it.</summary>
    public IAttachmentRenderer Renderer { get; init => field = Require.NotNull(value); } = Require.NotNull(Renderer);

    /// <summary>The attributes of the element that it was made for.</summary>
    public IReadOnlyDictionary<string, string>? Attributes { get; init; }
}
