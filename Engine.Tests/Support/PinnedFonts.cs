using Galley.Engine.Layout;

namespace Galley.Engine.Tests;

/// <summary>The fonts in Fixtures/Fonts, so that tests give the same result on every machine.</summary>
internal static class PinnedFonts
{
    /// <summary>Shared by all tests, so none may change it.</summary>
    public static FontCollection Collection { get; } = Create();

    public static FontCollection Create()
    {
        var fonts = new FontCollection(includeSystemFonts: false);
        fonts.AddDirectory(Repository.Fixture("Fonts"));
        return fonts;
    }
}
