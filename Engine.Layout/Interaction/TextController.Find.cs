namespace Galley.Engine.Layout;

public sealed partial class TextController
{
    private (string Words, bool MatchCase) _query = ("", false);
    private List<TextRange> _matches = [];
    private TextRange _match;

    /// <summary>All that <see cref="Find"/> has found, in order. It is kept up to date as the text changes.</summary>
    public IReadOnlyList<TextRange> Matches => _matches;

    /// <summary>Which of the <see cref="Matches"/> is the current one; -1 if there are none.</summary>
    public int MatchIndex => _matches.IndexOf(_match);

    /// <summary>Marks each place where some words stand, and brings the next one into view. In pages, all are searched.</summary>
    /// <param name="words">What to look for, as <see cref="TextFrame.FindText"/> does. Nothing ends the search.</param>
    /// <param name="matchCase">Whether capitals differ from small letters.</param>
    /// <returns>The number of matches.</returns>
    public int Find(string words, bool matchCase = false)
    {
        ArgumentNullException.ThrowIfNull(words);

        // While the words are being typed, the search stays at the match that it has.
        if (_query.Words.Length == 0)
            _match = new(Selection.IsEmpty ? FirstInView() : Selection.Start, 0);
        _query = (words, matchCase);
        FindMatches();
        ShowMatch();
        return _matches.Count;
    }

    /// <summary>Makes the next match the current one and brings it into view. After the last comes the first.</summary>
    /// <returns>Whether there are any.</returns>
    public bool FindNext(bool backwards = false)
    {
        if (_matches.Count == 0)
            return false;
        _match = _matches[(MatchIndex + (backwards ? _matches.Count - 1 : 1)) % _matches.Count];
        ShowMatch();
        return true;
    }

    private int FirstInView() => Frame is null ? 0
        : Viewport is { Top: > 0 } viewport ? Frame.HitTest(viewport.Location).Position.Index : Frame.VisibleRange.Start;

    private void FindMatches()
    {
        var (words, matchCase) = _query;
        _matches = _laidOut is null || words.Length == 0
            ? []
            : [.. _pages is null ? _laidOut.FindText(words, matchCase) : TextSearch.Find(_laidOut.Text, words, matchCase)];
        if (_matches.Count > 0)
            _match = _matches[Math.Max(0, _matches.FindIndex(match => match.Start >= _match.Start))];
    }

    private void ShowMatch()
    {
        ShowMoved();
        if (_matches.Count > 0)
            ScrollTo(_match);
    }
}
