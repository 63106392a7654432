using System.Runtime.CompilerServices;
using System.Runtime.ExceptionServices;

namespace Galley.Engine;

/// <summary>Lets a recursive walk over a deep document go on when its thread's stack runs low.</summary>
/// <remarks>
/// Start the recursive method with <c>if (StackGuard.IsLow) return StackGuard.Continue(Walk, node);</c>.
/// Pass state as the argument: a lambda that captures would allocate on every call, low or not.
/// </remarks>
internal static class StackGuard
{
    private const int FreshStackSize = 16 * 1024 * 1024;

    public static bool IsLow => !RuntimeHelpers.TryEnsureSufficientExecutionStack();

    /// <summary>Runs the rest of the walk on a fresh stack and waits for it. Its exception arrives unchanged.</summary>
    public static TResult Continue<TState, TResult>(Func<TState, TResult> walk, TState state)
    {
        TResult result = default!;
        ExceptionDispatchInfo? fault = null;
        var thread = new Thread(Run, FreshStackSize) { IsBackground = true };
        thread.Start();
        thread.Join();
        fault?.Throw();
        return result;

        void Run()
        {
            try
            {
                result = walk(state);
            }
            catch (Exception exception)
            {
                fault = ExceptionDispatchInfo.Capture(exception);
            }
        }
    }

    public static void Continue<TState>(Action<TState> walk, TState state) => Continue(
        passed =>
        {
            walk(passed);
            return true;
        },
        state);
}
