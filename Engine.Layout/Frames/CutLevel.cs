namespace Galley.Engine.Layout;

/// <summary>The heights that decide which pieces a truncated frame keeps.</summary>
/// <param name="RowsEnd">Where the last row that is allowed ends. What starts above it is kept, as beside that row.</param>
/// <param name="Floor">What nothing may reach below.</param>
internal readonly record struct CutLevel(float RowsEnd, float Floor)
{
    public static CutLevel Of(List<FlowPiece> pieces, FrameOptions options)
    {
        var floor = options.MaxHeight ?? float.PositiveInfinity;
        return new(
            EndOfRow(pieces, options.MaxLines), pieces.Count == 0 ? floor : Math.Max(floor, pieces.Min(piece => piece.Bottom)));
    }

    public bool Keeps(FlowPiece piece) =>
        (piece.Top < RowsEnd - Pixels.Epsilon || piece.Bottom <= RowsEnd) && piece.Bottom <= Floor + Pixels.Epsilon;

    /// <summary>Each row is the piece below the last row that ends first, so that no column shows too many lines.</summary>
    private static float EndOfRow(List<FlowPiece> pieces, int? row)
    {
        var (rows, end) = (0, float.NegativeInfinity);
        foreach (var piece in pieces.OrderBy(piece => piece.Bottom))
        {
            if (piece.Top < end - Pixels.Epsilon)
                continue;
            end = piece.Bottom;
            if (++rows == row)
                return end;
        }
        return float.PositiveInfinity;
    }
}
