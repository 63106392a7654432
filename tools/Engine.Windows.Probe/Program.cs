using System.Windows.Automation.Peers;
using System.Windows.Controls;
using Galley.Engine.Cli;
using Galley.Engine.Layout;
using SkiaSharp;

namespace Galley.Engine.Windows.Probe;

/// <summary>
/// Shows a page in the WPF or the Windows Forms view, and keeps writing what the view holds to a file. The script
/// <c>.ci/other-platforms</c> gives it real input and reads that file.
/// </summary>
internal sealed class Program(string page, string fontFolder, string output)
{
    private const int Width = 400, Height = 300;

    private static readonly string[] Words = ["plain", "words", "outward", "onward", "Summary", "code", "Ending"];

    private readonly FontCollection _fonts = new(includeSystemFonts: false);
    private readonly List<string> _links = [];

    [STAThread]
    public static int Main(string[] args)
    {
        if (args is not [var toolkit and ("wpf" or "winforms"), var page, var fonts, var output])
        {
            Console.Error.WriteLine("Usage: wpf|winforms PAGE FONTS OUTPUT");
            return 2;
        }

        Application.SetHighDpiMode(HighDpiMode.PerMonitorV2);
        new Program(page, fonts, output).Run(isWpf: toolkit == "wpf");
        return 0;
    }

    private void Run(bool isWpf)
    {
        _fonts.AddDirectory(fontFolder);
        if (isWpf)
            RunWpf();
        else
            RunWinForms();
    }

    private void RunWpf()
    {
        // Wine has no Direct3D under a virtual screen.
        System.Windows.Media.RenderOptions.ProcessRenderMode = System.Windows.Interop.RenderMode.SoftwareOnly;
        var view = new Wpf.HtmlView { Html = File.ReadAllText(page), Fonts = _fonts, Width = Width };
        view.LinkClicked += OnLink;
        view.MenuOpening += (_, menu) => menu.Commands.Insert(0, new("Append", () => view.Append(" appended")));
        var window = new System.Windows.Window
        {
            Title = "Probe",
            SizeToContent = System.Windows.SizeToContent.WidthAndHeight,
            Content = new ScrollViewer { Content = view, Height = Height },
        };
        using var timer = Every(() => Report(
            view.Frame,
            view.SelectedText,
            UIElementAutomationPeer.CreatePeerForElement(view).GetChildren()?.Select(part => part.GetName()) ?? [],
            point => view.PointToScreen(new(point.X, point.Y)) is var place ? new((int)place.X, (int)place.Y) : default));

        // The toolkit ends the process if its menus and tips find none of Windows' fonts, and Wine has none.
        var app = new System.Windows.Application();
        var font = new System.Windows.Media.FontFamily(new Uri(Path.GetFullPath(fontFolder) + "/"), "./#Liberation Sans");
        app.Resources[System.Windows.SystemFonts.MenuFontFamilyKey] = font;
        app.Resources[System.Windows.SystemFonts.StatusFontFamilyKey] = font;
        app.Resources[System.Windows.SystemFonts.MessageFontFamilyKey] = font;
        app.Run(window);
    }

    private void RunWinForms()
    {
        Application.SetUnhandledExceptionMode(UnhandledExceptionMode.ThrowException);
        var view = new WinForms.HtmlView { Html = File.ReadAllText(page), Fonts = _fonts, Dock = DockStyle.Fill };
        view.LinkClicked += OnLink;
        view.MenuOpening += (_, menu) => menu.Commands.Insert(0, new("Append", () => view.Append(" appended")));
        using var form = new Form { Text = "Probe", Controls = { view } };
        form.ClientSize =
            form.LogicalToDeviceUnits(new Size(Width, Height)) + new Size(SystemInformation.VerticalScrollBarWidth, 0);
        using var timer = Every(() => Report(
            view.Frame,
            view.SelectedText,
            Enumerable.Range(0, view.AccessibilityObject.GetChildCount())
                .Select(index => view.AccessibilityObject.GetChild(index)!.Name),
            point => view.PointToScreen(
                new(view.LogicalToDeviceUnits((int)point.X),
                    view.LogicalToDeviceUnits((int)point.Y) + view.AutoScrollPosition.Y))));
        Application.Run(form);
    }

    private static System.Windows.Forms.Timer Every(Action report)
    {
        var timer = new System.Windows.Forms.Timer { Interval = 200, Enabled = true };
        timer.Tick += (_, _) => report();
        return timer;
    }

    /// <summary>No link leaves the probe.</summary>
    private void OnLink(object? sender, LinkActivatedEventArgs click)
    {
        _links.Add(click.Link.Link.Url);
        click.Handled = !click.Link.Link.Url.StartsWith('#');
    }

    private void Report(TextFrame? frame, string selection, IEnumerable<string?> parts, Func<SKPoint, Point> toScreen)
    {
        if (frame is not { Width: Width })
            return;
        if (!File.Exists(output + ".json"))
        {
            using var json = File.Create(output + ".json");
            LayoutJson.Write(Path.GetFileName(page), frame, json);
        }

        var html = Clipboard.ContainsText(TextDataFormat.Html) ? Clipboard.GetText(TextDataFormat.Html) : "";
        List<string> lines =
        [
            $"links={string.Join(' ', _links)}",
            $"selection={selection}",
            $"clipboard={Clipboard.GetText()}",
            $"html={html}",
            $"parts={string.Join('|', parts)}",
            $"link-color={frame.Text.GetRun(frame.FindText("outward").First().Start).Style.Color}",
        ];
        foreach (var word in Words)
        {
            // Even CSS pixels are whole device pixels at 144 dpi too.
            var caret = frame.GetCaret(new(frame.FindText(word).First().Start + 2))!.Value;
            var place = toScreen(new(MathF.Floor(caret.MidX / 2) * 2, MathF.Floor(caret.MidY / 2) * 2));
            lines.Add($"{word}={place.X} {place.Y}");
        }

        File.WriteAllText(output + ".new", string.Concat(lines.Select(line => line.ReplaceLineEndings("¶") + "\n")));
        File.Move(output + ".new", output + ".txt", overwrite: true);
    }
}
