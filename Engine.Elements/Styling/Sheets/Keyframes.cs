namespace Galley.Engine.Elements;

/// <summary>The keyframes of one animation (CSS Animations 1, section 3).</summary>
internal sealed class Keyframes
{
    private readonly List<(float Offset, MatchedBlock Match)> _frames = [];

    public Keyframes(ReadOnlySpan<char> body, string? baseUrl)
    {
        while (CssScanner.Find(body, 0, "{") is var open && open < body.Length)
        {
            var close = CssScanner.Find(body, open + 1, "}");
            var match = new MatchedBlock(new(body[(open + 1)..close].ToString()), StyleOrigin.Animation, BaseUrl: baseUrl);
            var offsets = new ValueReader(CssTokenizer.Tokenize(body[..open].ToString()), new());
            foreach (var offset in offsets.CommaList(ReadOffset) ?? [])
                _frames.Add((offset, match));
            body = body[Math.Min(close + 1, body.Length)..];
        }
    }

    /// <summary>The declarations at an offset from zero to one. What they leave out keeps the element's own value.</summary>
    public IEnumerable<MatchedBlock> At(float offset) =>
        _frames.Where(frame => Math.Abs(frame.Offset - offset) < 1e-4f).Select(frame => frame.Match);

    private static float? ReadOffset(ValueReader reader) =>
        reader.Choose("from", "to") is { } isEnd ? (isEnd ? 1 : 0) : reader.ReadPercentage() / 100;
}
