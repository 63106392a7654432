namespace Galley.Engine.Layout;

/// <summary>
/// Has another core make the plain blocks of a long text from its end, while layout stacks them from its start.
/// </summary>
/// <remarks>Layout never waits for it. It stops where it meets layout, and when that is cancelled.</remarks>
internal sealed class PlainBlocksAhead(BoxNode parent, float inlineSize, CancellationToken cancellation)
{
    /// <summary>For fewer blocks, waking a core costs more than it saves.</summary>
    private const int LeastBlocks = 1000;

    private readonly BoxFragment?[] _made = new BoxFragment?[parent.Children.Length];
    private volatile int _reached;

    /// <summary>Null where it would not pay, as while the other cores are still shaping.</summary>
    public static PlainBlocksAhead? For(BoxNode parent, BlockFlow flow, in ContainingBlock container)
    {
        if (parent.Children.Length < LeastBlocks || flow.Pass is not { Shaper: null, Resources.Options.UsesAllCores: true }
            || Environment.ProcessorCount == 1 || !PlainBlocks.MayBeIn(flow, container))
        {
            return null;
        }

        var ahead = new PlainBlocksAhead(parent, container.InlineSize, flow.Pass.Cancellation);
        ThreadPool.QueueUserWorkItem(static self => self.MakeRest(), ahead, preferLocal: false);
        return ahead;
    }

    public BoxFragment? Take(int index)
    {
        // The other core reads this, so it is written seldom.
        if (index >= _reached)
            _reached = index + 64;
        return Volatile.Read(ref _made[index]);
    }

    public void MakeRest()
    {
        var children = parent.Children;
        try
        {
            for (var index = children.Length - 1; index > _reached && !cancellation.IsCancellationRequested; index--)
            {
                if (children[index] is BoxNode { IsPlainBlock: true, IsKept: false } block)
                    Volatile.Write(ref _made[index], PlainBlocks.TryMake(block, inlineSize));
            }
        }
        catch (OutOfMemoryException)
        {
            // Layout makes the rest itself, and tells its caller if it runs out too. Here it would end the process.
        }
    }
}
