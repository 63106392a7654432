using Avalonia;
using Avalonia.Controls.ApplicationLifetimes;
using Avalonia.Themes.Fluent;

namespace Galley.Engine.Viewer;

/// <summary>Starts the viewer, on the files that are named or else on the samples.</summary>
internal sealed class Program : Application
{
    [STAThread]
    public static int Main(string[] args) =>
        AppBuilder.Configure<Program>().UsePlatformDetect().StartWithClassicDesktopLifetime(args);

    public override void Initialize() => Styles.Add(new FluentTheme());

    public override void OnFrameworkInitializationCompleted()
    {
        if (ApplicationLifetime is IClassicDesktopStyleApplicationLifetime desktop)
            desktop.MainWindow = new MainWindow([.. (desktop.Args ?? []).Select(path => new SourceFile(path))]);
        base.OnFrameworkInitializationCompleted();
    }
}
