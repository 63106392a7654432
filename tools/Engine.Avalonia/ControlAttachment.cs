using Avalonia.Controls;
using SkiaSharp;

namespace Galley.Engine.Controls;

/// <summary>
/// Puts a real control into the text of an <see cref="HtmlView"/>, at the size that the control asks for. Return one from
/// the options' renderer callback, or wrap it in a <see cref="CustomAttachment"/>.
/// </summary>
/// <param name="create">Makes the control. It is called once, on the UI thread, whichever thread reads the document.</param>
public sealed class ControlAttachment(Func<Control> create) : IAttachmentRenderer
{
    private readonly Func<Control> _create = create ?? throw new ArgumentNullException(nameof(create));

    /// <summary>The control's desired size, when the view last measured it.</summary>
    public SKSize Size { get; internal set; }

    /// <inheritdoc/>
    public float Descent { get; init; }

    internal Control Control => field ??= _create();

    /// <summary>The control draws itself, over the frame.</summary>
    void IAttachmentRenderer.Draw(SKCanvas canvas, SKRect bounds)
    {
    }
}
