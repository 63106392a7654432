namespace Galley.Engine.Elements;

/// <summary>A longhand for each side of a box, with their shorthands and logical names.</summary>
/// <param name="name">The shorthand's name, with a star where the side goes, as in <c>border*-width</c>.</param>
/// <param name="read">Reads the value of one side.</param>
/// <param name="hasBareSides">Whether the longhands are named by their side alone.</param>
internal sealed class SideProperties<T>(string name, Func<ValueReader, T?> read, bool hasBareSides = false) where T : struct
{
    public Longhand<T>[] Longhands { get; } =
        Array.ConvertAll(SideNames.Physical, side => new Longhand<T>(hasBareSides ? side : SideNames.Insert(name, side), read));

    public Property[] All => [.. Longhands, .. SideNames.Shorthands(name, Longhands)];

    public Sides<T> Get(DeclaredValues values, T initial) => new(
        values.Get(Longhands[0]) ?? initial,
        values.Get(Longhands[1]) ?? initial,
        values.Get(Longhands[2]) ?? initial,
        values.Get(Longhands[3]) ?? initial);
}

/// <summary>The names of a box's sides. Text is always horizontal, so only the inline ones change places.</summary>
internal static class SideNames
{
    public const int Top = 0, Right = 1, Bottom = 2, Left = 3;

    public static readonly string[] Physical = ["top", "right", "bottom", "left"];

    public static string Insert(string name, string side) => name.Replace("*", $"-{side}", StringComparison.Ordinal);

    public static Property[] Shorthands(string name, Longhand[] sides) =>
    [
        new Shorthand(
            name.Replace("*", "", StringComparison.Ordinal), sides, reader => Shorthand.ReadFour(reader, sides[0].ReadOne)),
        Shorthand.Pair(Insert(name, "block"), sides[Top], sides[Bottom]),
        Shorthand.Pair(Insert(name, "inline"), sides[Left], sides[Right], mirrors: true),
        Shorthand.Logical(Insert(name, "block-start"), sides[Top]),
        Shorthand.Logical(Insert(name, "block-end"), sides[Bottom]),
        Shorthand.Logical(Insert(name, "inline-start"), sides[Left], sides[Right]),
        Shorthand.Logical(Insert(name, "inline-end"), sides[Right], sides[Left]),
    ];
}
