using SkiaSharp;

namespace Galley.Engine.Layout;

/// <summary>
/// The operators of a page, a form or a pattern, and the resources that they name. It writes only the changes of state, and
/// keeps marked content and text objects inside each pair of <c>q</c> and <c>Q</c>.
/// </summary>
internal sealed class ContentStream(PdfResources shared) : IDisposable
{
    /// <summary>PDF/A allows 28 nested saves, of which a glyph's shape needs one.</summary>
    private const int MaxSaves = 26;

    private static readonly (char Prefix, string Key)[] ResourceKinds =
        [('F', "Font"), ('X', "XObject"), ('G', "ExtGState"), ('S', "Shading"), ('P', "Pattern")];

    private readonly SortedSet<(char Kind, int Number)> _resources = [];
    private readonly Stack<GraphicsState> _saved = [];

    /// <summary>The changes made under each save past the limit, which are made again after each restore.</summary>
    private readonly List<List<byte>> _deepChanges = [];

    private GraphicsState _state = new();
    private Mark _mark;
    private bool _isInText;

    private enum Mark { None, Artifact, Repeated, Content }

    public PdfBuffer Output { get; } = new();

    /// <summary>Where its marked content is noted; null if it has none, as in a mask or a file without tags.</summary>
    public MarkedStream? Marks { get; init; }

    /// <summary>Whether the last thing written is the content that <see cref="BeginContent"/> began.</summary>
    public bool IsInContent => _mark == Mark.Content;

    public void Save()
    {
        EndMark();
        if (_saved.Count <= MaxSaves)
            Output.Write("q\n"u8);
        if (_saved.Count >= MaxSaves)
            _deepChanges.Add([]);
        _saved.Push(_state);
    }

    public void Restore()
    {
        EndMark();
        _state = _saved.Pop();
        Output.Write("Q\n"u8);
        if (_saved.Count >= MaxSaves)
            _deepChanges.RemoveAt(_deepChanges.Count - 1);
        if (_deepChanges.Count == 0)
            return;
        _state = _saved.ElementAt(_deepChanges.Count - 1);
        Output.Write("q\n"u8);
        foreach (var changes in _deepChanges)
            Output.Write([.. changes]);
    }

    /// <summary>Starts a change of the matrix or the clip, which is to be written before the result is disposed of.</summary>
    public Change BeginChange()
    {
        EndMark();
        return new(this, Output.Length);
    }

    public void SetFill(SKColor color, double? alpha = null)
    {
        if (_state.Fill != color.WithAlpha(0))
            Output.Write($"{color} rg\n");
        _state.Fill = color.WithAlpha(0);
        SetAlpha(alpha ?? color.Alpha / 255.0);
    }

    public void SetStroke(SKColor color)
    {
        Output.Write($"{color} RG\n");
        _state.HasStroked = true;
        SetAlpha(color.Alpha / 255.0);
    }

    /// <summary>Sets the alpha of fills and strokes alike.</summary>
    public void SetAlpha(double alpha)
    {
        if (_state.Alpha != alpha)
            Use('G', shared.StateWithAlpha(alpha), "gs");
        _state.Alpha = alpha;
    }

    public void SetFillPattern(PdfRef pattern)
    {
        Output.Write("/Pattern cs "u8);
        Use('P', pattern, "scn");
        _state.Fill = null;
    }

    /// <summary>Writes an operator whose operand is a resource, by the first letter of its name.</summary>
    public void Use(char kind, PdfRef resource, string operation)
    {
        _resources.Add((kind, resource.Number));
        Output.WriteByte('/');
        Output.WriteByte(kind);
        Output.Write($"{resource.Number} {operation}\n");
    }

    public bool HasFont(PdfFont font, float size) => _state.Font == font && _state.FontSize == size;

    public void SetFont(PdfFont font, float size)
    {
        _resources.Add(('F', font.Id.Number));
        Output.Write($"/F{font.Id.Number} {size} Tf\n");
        _state.Font = font;
        _state.FontSize = size;
    }

    public void BeginText(TextMode mode)
    {
        if (!_isInText)
            Output.Write("BT\n"u8);
        if (_state.TextMode != mode)
            Output.Write($"{(int)mode} Tr\n");
        _state.TextMode = mode;
        _isInText = true;
    }

    /// <summary>A form from elsewhere expects the state in which a page starts.</summary>
    public void ResetForForm()
    {
        if (_state.Fill != SKColors.Empty || _state.TextMode != TextMode.Fill || _state.HasStroked)
            Output.Write("0 g 0 G 0 Tr 1 w 10 M\n"u8);
        _state = _state with { Fill = SKColors.Empty, TextMode = TextMode.Fill, HasStroked = false };
    }

    public void EndText()
    {
        if (_isInText)
            Output.Write("ET\n"u8);
        _isInText = false;
    }

    /// <summary>Says that what follows is no part of the document's content (ISO 32000-1, 14.8.2.2).</summary>
    public void BeginArtifact(bool isRepeated)
    {
        var mark = isRepeated ? Mark.Repeated : Mark.Artifact;
        if (Marks is null || _mark == mark)
            return;
        EndMark();
        Output.Write(isRepeated ? "/Artifact <</Type /Pagination>> BDC\n"u8 : "/Artifact BMC\n"u8);
        _mark = mark;
    }

    /// <summary>Says that what follows shows the text from a position on.</summary>
    public void BeginContent(int position, string tag, string? language = null)
    {
        if (Marks is null)
            return;
        EndMark();
        Output.Write($"/{tag} <</MCID {Marks.Add(position)}{("Lang", language)}>> BDC\n");
        _mark = Mark.Content;
    }

    public void EndMark()
    {
        EndText();
        if (_mark != Mark.None)
            Output.Write("EMC\n"u8);
        _mark = Mark.None;
    }

    /// <summary>Writes the entries that a page or a form has for this content.</summary>
    public void WriteEntries(PdfBuffer entries)
    {
        EndMark();
        entries.Write("/Resources <<"u8);
        foreach (var (prefix, key) in ResourceKinds)
        {
            var named = _resources.GetViewBetween((prefix, 0), (prefix, int.MaxValue));
            if (named.Count == 0)
                continue;
            entries.Write($"/{key} <<");
            foreach (var (_, number) in named)
                entries.Write($"/{prefix.ToString()}{number} {new PdfRef(number)} ");
            entries.Write(">>"u8);
        }

        entries.Write(">>"u8);
        if (Marks?.Key is { } parents)
            entries.Write($" /StructParents {parents}");
    }

    /// <summary>Writes it as an isolated transparency group.</summary>
    public PdfRef WriteGroup(SKRect bounds)
    {
        using var entries = new PdfBuffer();
        entries.Write($"/Type /XObject /Subtype /Form /BBox [{bounds}] /Group <</S /Transparency /I true /CS /DeviceRGB>> ");
        WriteEntries(entries);
        if (Marks?.Key is null)
            return shared.Objects.ShareDeflated($"{entries}", Output.Span);
        return Marks.Form = shared.Objects.WriteDeflated($"{entries}", Output.Span);
    }

    public void Dispose() => Output.Dispose();

    public readonly struct Change(ContentStream content, int start) : IDisposable
    {
        public void Dispose()
        {
            if (content._deepChanges is [.., var changes])
                changes.AddRange(content.Output.Span[start..]);
        }
    }

    /// <summary>Null stands for a value that a form inherits, and so does not know.</summary>
    private struct GraphicsState()
    {
        public SKColor? Fill;
        public double Alpha = 1;
        public PdfFont? Font;
        public float FontSize;
        public TextMode? TextMode;
        public bool HasStroked;
    }
}

/// <summary>The text rendering modes that are used (ISO 32000-1, 9.3.6).</summary>
internal enum TextMode { Fill = 0, FillAndStroke = 2, Invisible = 3 }
