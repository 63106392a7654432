namespace Galley.Engine.Elements;

/// <summary>A sound, which takes the room of a browser's player if it asks for controls, and none otherwise.</summary>
internal sealed class AudioElement(ElementContext context) : MediaElement(context, MediaKind.Embedded)
{
    protected override void AddHints(StyleHints hints)
    {
        hints.Add("width", "300px");
        hints.Add("height", "54px");
        hints.Add("display", HasAttribute("controls") ? null : "none");
    }
}
