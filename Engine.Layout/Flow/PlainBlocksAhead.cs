namespace Galley.Engine.Layout;

/// <summary>
/// Has another core make the plain blocks of a long text from its end, while layout stacks them from its start.
/// </summary>
/// <remarks>Layout never waits for it. It has no effect but its results, so it needs no stopping either.</remarks>
internal sealed class PlainBlocksAhead
{
    /// <summary>For fewer blocks, waking a core costs more than it saves.</summary>
    private const int LeastBlocks = 1000;

    private readonly BoxNode _parent;
    private readonly float _inlineSize;
    private readonly BoxFragment?[] _made;
    private volatile int _reached;

    private PlainBlocksAhead(BoxNode parent, float inlineSize)
    {
        _parent = parent;
        _inlineSize = inlineSize;
        _made = new BoxFragment?[parent.Children.Length];
        ThreadPool.QueueUserWorkItem(static self => self.MakeRest(), this, preferLocal: false);
    }

    /// <summary>Null where it would not pay, as while the other cores are still shaping.</summary>
    public static PlainBlocksAhead? For(BoxNode parent, BlockFlow flow, in ContainingBlock container) =>
        parent.Children.Length >= LeastBlocks && flow.Pass is { Shaper: null, Resources.Options.UsesAllCores: true }
        && Environment.ProcessorCount > 1 && PlainBlocks.MayBeIn(flow, container)
            ? new(parent, container.InlineSize)
            : null;

    public BoxFragment? Take(int index)
    {
        // The other core reads this, so it is written seldom.
        if (index % 64 == 0)
            _reached = index + 64;
        return Volatile.Read(ref _made[index]);
    }

    private void MakeRest()
    {
        var children = _parent.Children;
        try
        {
            for (var index = children.Length - 1; index > _reached; index--)
            {
                if (children[index] is BoxNode { IsPlainBlock: true, IsKept: false } block)
                    Volatile.Write(ref _made[index], PlainBlocks.TryMake(block, _inlineSize));
            }
        }
        catch (OutOfMemoryException)
        {
            // Layout makes the rest itself, and tells its caller if it runs out too. Here it would end the process.
        }
    }
}
