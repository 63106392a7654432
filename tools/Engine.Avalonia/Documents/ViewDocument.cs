using Galley.Engine.Layout;

namespace Galley.Engine.Controls;

/// <summary>A source that has been read, and the layouter that keeps its shaping.</summary>
internal sealed record ViewDocument(ViewSource Source, AttributedString Text, AttributedString? Token)
{
    public TextLayouter Layouter { get; private init; } = LayouterOf(Source, Text);

    public bool IsLong => Text.Length > ViewContent.LongestAtOnce;

    public IReadOnlyList<AttachmentRange> Attachments { get; } = Text.FindAttachments();

    /// <summary>The loading of those pictures that had not come, or had failed, when the text was read.</summary>
    public IReadOnlyList<Task> PendingImages { get; } =
        [.. Text.FindImages().Concat(Token?.FindImages() ?? []).Select(image => image.Loading)
            .Where(task => !task.IsCompletedSuccessfully)];

    /// <summary>A layouter remembers the widths of its content, so it cannot outlast a change in an attachment's size.</summary>
    public ViewDocument WithNewLayouter() => this with { Layouter = LayouterOf(Source, Text) };

    public TextFrame Layout(FrameOptions options, CancellationToken cancellation) =>
        Layouter.Layout(options with { TruncationToken = Token }, cancellation);

    private static TextLayouter LayouterOf(ViewSource source, AttributedString text) =>
        new(text, source.Fonts, new() { Diagnostics = source.Options.Diagnostics, Limits = source.Options.Limits });
}
