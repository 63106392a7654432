namespace Galley.Engine.Elements;

/// <summary>Reads <c>text-shadow</c> and <c>box-shadow</c>.</summary>
internal static class ShadowValues
{
    public static ValueList<Shadow>? ReadShadows(this ValueReader reader, bool ofBox) =>
        reader.Accept("none") ? default(ValueList<Shadow>) : reader.CommaList(reader => ReadShadow(reader, ofBox));

    private static Shadow? ReadShadow(ValueReader reader, bool ofBox)
    {
        var isInset = reader.Accept("inset");
        var color = reader.ReadColor();
        isInset = isInset || reader.Accept("inset");
        if (reader.ReadPixels() is not { } x || reader.ReadPixels() is not { } y)
            return null;
        var blur = reader.ReadPixelSize();
        var spread = blur is not null && ofBox ? reader.ReadPixels() : null;
        isInset = isInset || reader.Accept("inset");
        color ??= reader.ReadColor();
        isInset = isInset || reader.Accept("inset");
        return isInset && !ofBox
            ? null
            : new(x, y, blur ?? 0, color ?? reader.Context.CurrentColor) { Spread = spread ?? 0, IsInset = isInset };
    }
}
