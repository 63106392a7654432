using SkiaSharp;

namespace Galley.Engine.Layout;

/// <summary>Turns a failure to load Skia into advice.</summary>
internal static class NativeLibraries
{
    private static bool _areLoaded;

    public static void EnsureLoaded()
    {
        if (_areLoaded)
            return;
        try
        {
            SKData.Create(1).Dispose();
            _areLoaded = true;
        }
        catch (Exception fault) when (fault.GetBaseException() is DllNotFoundException cause)
        {
            throw new GalleyException(Advice(cause.Message), fault);
        }
    }

    public static string Advice(string loaderMessage) => loaderMessage.Contains("fontconfig", StringComparison.Ordinal)
        ? "Skia needs libfontconfig, which is not installed. Install it with 'apt-get install libfontconfig1' " +
          "(Debian, Ubuntu), 'dnf install fontconfig' (Fedora) or 'apk add fontconfig' (Alpine)."
        : "Skia's native library could not be loaded. Check that the app has the SkiaSharp.NativeAssets package for this " +
          "platform and, on Linux, that libfontconfig is installed.";
}
