namespace Galley.Engine.Tests;

/// <summary>Other projects' test files, which stay outside the checkout in the folder that GALLEY_SHARED names.</summary>
internal static class SharedFolder
{
    /// <summary>A path in the folder. The test is skipped when there is none.</summary>
    public static string Find(params string[] path)
    {
        var folder = Environment.GetEnvironmentVariable("GALLEY_SHARED");
        Assert.SkipWhen(string.IsNullOrEmpty(folder), "GALLEY_SHARED does not name the folder of outside samples.");
        return Path.Combine([folder, .. path]);
    }
}
