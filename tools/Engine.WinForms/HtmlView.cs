using System.ComponentModel;
using Galley.Engine.Layout;
using Galley.Engine.Views;

namespace Galley.Engine.WinForms;

/// <summary>
/// Shows HTML, Markdown or attributed text, with links and selection. It scrolls by itself, or with
/// <see cref="Control.AutoSize"/> is as tall as its text.
/// </summary>
[DefaultProperty(nameof(Html)), DefaultEvent(nameof(LinkClicked))]
public partial class HtmlView : ScrollableControl
{
    private readonly ViewModel _model;
    private ViewContent? _content;

    /// <summary>Makes an empty view.</summary>
    public HtmlView()
    {
        _model = new(QueueLayout);
        SetStyle(ControlStyles.Selectable | ControlStyles.OptimizedDoubleBuffer | ControlStyles.AllPaintingInWmPaint, true);
        SetStyle(ControlStyles.SupportsTransparentBackColor, true);
        SetStyle(ControlStyles.ContainerControl, false);
        Controller.Changed += (_, _) => Invalidate();
        Controller.CopyRequested += (_, text) => Copy(text);
        Controller.LinkActivated += (_, click) => RaiseLinkClicked(click);
        Controller.MenuOpening += (_, menu) => MenuOpening?.Invoke(this, menu);
        Controller.MenuRequested += (_, point) => ShowMenu(point);
        Controller.OpenRequested += (_, address) => Open(address);
        Controller.ScrollPassed += (_, distance) => ScrollBy(distance.Y * Density);
        Controller.ScrollRequested += (_, request) => Reveal(request);
    }

    /// <summary>
    /// Is raised when a link is clicked, tapped or entered. Unless it is handled, <c>#name</c> scrolls to its anchor, and
    /// http, https, mailto and tel links open with the system.
    /// </summary>
    public event EventHandler<LinkActivatedEventArgs>? LinkClicked;

    /// <summary>Is raised before the context menu opens, so that its commands can be changed.</summary>
    public event EventHandler<ViewMenuEventArgs>? MenuOpening;

    internal TextController Controller => _model.Controller;

    /// <summary>
    /// Adds a chunk, which may end anywhere, to <see cref="Html"/> if that is set and else to <see cref="Markdown"/>.
    /// </summary>
    /// <exception cref="InvalidOperationException">It shows <see cref="AttributedText"/> or <see cref="Document"/>.</exception>
    public void Append(string chunk)
    {
        ViewContent.CheckAppend(chunk, AttributedText, Document);
        if (Html is null)
            Markdown += chunk;
        else
            Html += chunk;
    }

    /// <inheritdoc cref="TextController.Find"/>
    public int Find(string words, bool matchCase = false) => Controller.Find(words, matchCase);

    /// <inheritdoc cref="TextController.FindNext"/>
    public bool FindNext(bool backwards = false) => Controller.FindNext(backwards);

    /// <summary>Selects a range of the frame's text, and scrolls to it.</summary>
    /// <exception cref="InvalidOperationException">There is no frame yet.</exception>
    public void Select(TextRange range) => _model.Select(range);

    /// <summary>Selects all that is shown.</summary>
    public void SelectAll() => Controller.SelectAll();

    /// <summary>Puts the selection, if there is one, on the clipboard as plain text and as HTML.</summary>
    public void Copy() => Controller.PressKey(ViewKey.Copy);

    /// <summary>Scrolls an anchor to the top, as soon as the text is laid out.</summary>
    /// <param name="name">The name, without <c>#</c>.</param>
    public void ScrollToAnchor(string name)
    {
        _model.WantAnchor(name);
        QueueLayout();
    }

    /// <summary>Hands an http, https, mailto or tel link to the system.</summary>
    protected virtual void Open(Uri address) => _model.Open(address);

    /// <inheritdoc/>
    protected override AccessibleObject CreateAccessibilityInstance() => new AccessibleView(this);

    /// <inheritdoc/>
    protected override void Dispose(bool disposing)
    {
        if (disposing)
        {
            _model.Close();
            _tip?.Dispose();
            _menu?.Dispose();
        }
        base.Dispose(disposing);
    }

    private void RaiseLinkClicked(LinkActivatedEventArgs click)
    {
        LinkClicked?.Invoke(this, click);
        click.Handled = click.Handled || _model.Defers(click.Link.Link);
    }

    private void Copy(AttributedString text)
    {
        var data = new DataObject(DataFormats.UnicodeText, ClipboardData.PlainText(text));
        data.SetData(ClipboardData.HtmlFormat, new MemoryStream(ClipboardData.Html(text)));
        _model.AskSystem("The text could not be copied", () => Clipboard.SetDataObject(data, copy: true));
    }
}
