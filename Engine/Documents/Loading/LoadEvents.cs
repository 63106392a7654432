using System.Runtime.CompilerServices;
using AngleSharp.Dom;

namespace Galley.Engine;

/// <summary>Keeps AngleSharp from firing a page's load events, which nothing hears and which cost a fifth of a message.</summary>
/// <remarks>It fires them only for a document that is still loading, and has no option for that.</remarks>
internal static class LoadEvents
{
    public static bool CanBeSkipped { get; private set; } = true;

    public static void Skip(Document document)
    {
        if (!CanBeSkipped)
            return;
        try
        {
            ReadyState(document) = DocumentReadyState.Complete;
        }
        catch (MissingFieldException)
        {
            // An app may bring a later AngleSharp. The tree is the same with the events.
            CanBeSkipped = false;
        }
    }

    [UnsafeAccessor(UnsafeAccessorKind.Field, Name = "_ready")]
    private static extern ref DocumentReadyState ReadyState(Document document);
}
