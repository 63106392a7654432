namespace Galley.Engine.Tests;

/// <summary>Counts the bytes that work allocates.</summary>
internal static class Allocation
{
    /// <summary>The least of several tries, since other tests may empty a shared pool or cache at any moment.</summary>
    public static long Of(Action work, int tries = 10) => Enumerable.Range(0, tries).Min(_ =>
    {
        var before = GC.GetAllocatedBytesForCurrentThread();
        work();
        return GC.GetAllocatedBytesForCurrentThread() - before;
    });
}
