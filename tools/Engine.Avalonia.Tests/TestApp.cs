using Avalonia;
using Avalonia.Headless;
using Avalonia.Themes.Fluent;
using Galley.Engine.Tests;

[assembly: AvaloniaTestApplication(typeof(TestApp))]

namespace Galley.Engine.Tests;

/// <summary>A headless app that really draws, with Skia.</summary>
public sealed class TestApp : Application
{
    public static AppBuilder BuildAvaloniaApp() => AppBuilder.Configure<TestApp>()
        .UseSkia()
        .UseHarfBuzz()
        .UseHeadless(new() { UseHeadlessDrawing = false })
        .WithInterFont();

    public override void Initialize() => Styles.Add(new FluentTheme());
}
