using Avalonia;
using Avalonia.Controls.ApplicationLifetimes;
using Avalonia.Styling;
using Avalonia.Themes.Fluent;
using Galley.Engine.Controls;
using Galley.Engine.Hyphenation;
using Galley.Engine.Layout;
using Galley.Engine.MathFont;

namespace Galley.Engine.Viewer;

/// <summary>Starts the viewer, on the files that are named or else on the samples.</summary>
internal sealed class Program : Application
{
    [STAThread]
    public static int Main(string[] args) =>
        AppBuilder.Configure<Program>().UsePlatformDetect().StartWithClassicDesktopLifetime(args);

    public override void Initialize()
    {
        Styles.Add(new FluentTheme());
        Styles.Add(new Style(selector => selector.Is<HtmlView>())
        {
            Setters =
            {
                new Setter(HtmlView.FontsProperty, new FontCollection().AddMathFont()),
                new Setter(HtmlView.HyphenationProperty, new Func<string, HyphenationPatterns?>(StandardPatterns.Find)),
            },
        });
    }

    public override void OnFrameworkInitializationCompleted()
    {
        if (ApplicationLifetime is IClassicDesktopStyleApplicationLifetime desktop)
            desktop.MainWindow = new MainWindow([.. (desktop.Args ?? []).Select(path => new SourceFile(path))]);
        base.OnFrameworkInitializationCompleted();
    }
}
