namespace Galley.Engine;

/// <summary>
/// Copies the boxes of one text into another. Boxes are told apart by identity, so a text appended twice needs new ones.
/// </summary>
internal sealed class BoxCopier(TextBlock? outerBlock, InlineBox? outerBox)
{
    private readonly Dictionary<TextBlock, TextBlock> _blocks = [];
    private readonly Dictionary<InlineBox, InlineBox> _boxes = [];

    /// <summary>Puts what is in one block into another that exists already, instead of into a copy.</summary>
    public void Substitute(TextBlock block, TextBlock substitute) => _blocks[block] = substitute;

    public TextBlock? Copy(TextBlock? block) =>
        CopyChain(
            block, outerBlock, _blocks, static old => old.Parent, static (old, parent) => new(old.Style, old.Meaning, parent));

    /// <summary>Copies a run. One that is in no block of its own goes inside the inline box that it is appended to.</summary>
    public TextRun Copy(TextRun run, bool isInBlock) => run with
    {
        Box = CopyChain(
            run.Box,
            isInBlock ? null : outerBox,
            _boxes,
            static old => old.Parent,
            static (old, parent) => new(old.Style, old.TextStyle, parent)),
        Attachment = run.Attachment is BoxAttachment box ? new BoxAttachment(Copy(box.Block)!) : run.Attachment,
    };

    private static T? CopyChain<T>(T? innermost, T? outer, Dictionary<T, T> copies, Func<T, T?> parentOf, Func<T, T?, T> copy)
        where T : class
    {
        var uncopied = new Stack<T>();
        for (var link = innermost; link is not null; link = parentOf(link))
        {
            if (copies.TryGetValue(link, out var known))
            {
                outer = known;
                break;
            }
            uncopied.Push(link);
        }

        foreach (var link in uncopied)
            copies[link] = outer = copy(link, outer);
        return outer;
    }
}
