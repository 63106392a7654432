using System.Buffers;
using SkiaSharp;

namespace Galley.Engine.Elements;

/// <summary>
/// Markdown or HTML that arrives bit by bit, such as an assistant's answer. Only its last blocks are read again as it grows.
/// Use it from one thread at a time; the texts that it gives are immutable.
/// </summary>
/// <remarks>
/// Resources are loaded, faults reported and <see cref="HtmlOptions.Renderer"/> asked once. <see cref="HtmlOptions.OnElement"/>
/// is called each time that an element is read.
/// </remarks>
public sealed class LiveText
{
    private readonly ArrayBufferWriter<char> _source = new();
    private readonly PieceReader _reader;
    private AttributedString? _text;
    private bool _mayGrow;

    private LiveText(MarkupFormat format, HtmlOptions? options, CancellationToken cancellation)
    {
        _reader = new(format, options ?? HtmlOptions.Default, cancellation);

        // Most texts in a view are whole from the start, so there the pieces wait for a second chunk.
        _mayGrow = !_reader.Options.IsInteractive;
    }

    /// <summary>
    /// Whether markup that is cut off at the end is shown as it is going to be: <c>**wor</c> in bold, and a link without its
    /// address. Turn it off when the last chunk has come, so that a stray <c>*</c> shows. It is off by default.
    /// </summary>
    public bool CompletesMarkup
    {
        get;
        set
        {
            if (value != field)
                _text = null;
            field = value;
        }
    }

    /// <summary>The links and <c>details</c> as the reader has left them; see <see cref="HtmlOptions.IsInteractive"/>.</summary>
    public ReaderState State
    {
        get => _reader.State;
        set
        {
            if (Require.NotNull(value) == State)
                return;
            _reader.State = value;
            _text = null;
        }
    }

    /// <summary>What <c>FromMarkdown</c> or <c>FromHtml</c> would give for all the chunks so far.</summary>
    /// <exception cref="GalleyException">The input is past one of the <see cref="Limits"/>.</exception>
    public AttributedString Text => _text ??= _reader.Read(_source.WrittenSpan, CompletesMarkup, _mayGrow);

    /// <summary>The characters of all the chunks.</summary>
    internal int SourceLength => _source.WrittenCount;

    /// <summary>The characters that will not be parsed again.</summary>
    internal int SettledLength => _reader.SettledLength;

    /// <summary>Starts an empty text in Markdown.</summary>
    /// <param name="options">How it is read.</param>
    /// <param name="cancellationToken">Stops every later reading, and the loading of its resources.</param>
    public static LiveText Markdown(HtmlOptions? options = null, CancellationToken cancellationToken = default) =>
        new(MarkupFormat.Markdown, options, cancellationToken);

    /// <summary>Starts an empty text in HTML, or in the compact dialect if the options say so.</summary>
    /// <inheritdoc cref="Markdown" path="/param"/>
    public static LiveText Html(HtmlOptions? options = null, CancellationToken cancellationToken = default) =>
        new(MarkupFormat.Html, options, cancellationToken);

    /// <summary>Adds a chunk, which may end anywhere. Nothing is read until <see cref="Text"/> is asked for.</summary>
    /// <exception cref="LimitExceededException">The text would be longer than <see cref="Limits.MaxInputSize"/>.</exception>
    public void Append(string chunk)
    {
        ArgumentNullException.ThrowIfNull(chunk);
        if (chunk.Length == 0)
            return;
        _reader.Options.Limits.CheckInputSize((long)SourceLength + chunk.Length);
        _mayGrow |= SourceLength > 0;
        _source.Write(chunk);
        _text = null;
    }

    /// <summary>Styles the text for another viewport. What it has loaded is kept.</summary>
    internal void Resize(SKSize viewport)
    {
        if (viewport == _reader.Options.Viewport)
            return;
        _reader.Resize(viewport);
        _text = null;
    }
}
