namespace Galley.Engine.Layout;

/// <summary>Spans let a little markup ask for grids that have far more slots than cells. This bounds those of one text.</summary>
internal sealed class SlotBudget(LayoutOptions options)
{
    private long _left = options.Limits.MaxTableSlots;
    private bool _hasReported;

    public long Left => _left;

    /// <summary>Takes slots that have no cell of their own, if that many are left.</summary>
    public bool TryTake(long slots)
    {
        if (slots <= _left)
        {
            _left -= Math.Max(0, slots);
            return true;
        }

        const string Cause = "Tables have too many slots, so some cells span nothing and some borders stay separate";
        if (!_hasReported)
            options.Diagnostics?.Invoke(Diagnostic.Clamped(nameof(Limits.MaxTableSlots), Cause));
        _hasReported = true;
        return false;
    }
}
