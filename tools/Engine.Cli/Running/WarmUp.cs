using Galley.Engine.Layout;

namespace Galley.Engine.Cli;

/// <summary>Does the part of a cold start that needs no document, on a second core, while the first reads the document.</summary>
internal static class WarmUp
{
    public static Task<FontCollection> Start(Func<FontCollection> openFonts) => Task.Factory.StartNew(
        () => Rehearse(openFonts()), CancellationToken.None, TaskCreationOptions.LongRunning, TaskScheduler.Default);

    /// <summary>A first layout loads fontconfig's lists, HarfBuzz, the Unicode tables and the engine's own code.</summary>
    private static FontCollection Rehearse(FontCollection fonts)
    {
        new TextLayouter(new("A few words."), fonts).Layout(Settings.DefaultWidth);
        return fonts;
    }
}
