using System.Numerics;
using System.Runtime.CompilerServices;

namespace Galley.Engine;

/// <summary>Checks for the values of properties, so that a wrong one fails where it is set and not in a later layout.</summary>
internal static class Require
{
    public static T NotNull<T>(T value, [CallerMemberName] string name = "") where T : class =>
        value ?? throw new ArgumentNullException(name);

    public static ValueList<string> NoNulls(ValueList<string> value, [CallerMemberName] string name = "") =>
        value.AsSpan().Contains(null!) ? throw new ArgumentException("It must not hold null.", name) : value;

    public static float Number(float value, [CallerMemberName] string name = "") =>
        float.IsNaN(value) ? throw new ArgumentOutOfRangeException(name, value, "It must be a number.") : value;

    public static T AtLeast<T>(T least, T value, [CallerMemberName] string name = "") where T : INumber<T> =>
        value >= least ? value : throw new ArgumentOutOfRangeException(name, value, $"It must be at least {least}.");
}
