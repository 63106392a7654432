using Avalonia;
using Avalonia.Controls;
using Avalonia.Headless;
using Avalonia.Input;
using Avalonia.Media.Imaging;
using Avalonia.Threading;
using Galley.Engine.Controls;
using SkiaSharp;

namespace Galley.Engine.Tests;

/// <summary>A window of 201 by 100 around a view in a scroll viewer. Characters are 10px wide and lines 20px high.</summary>
internal sealed class Stage : IDisposable
{
    public Stage(string? html, Action<HtmlView>? prepare = null, Func<Control, Control>? surround = null)
    {
        const string sheet = "body { line-height: 20px } p { margin: 0 }";
        View = new() { Html = html, Fonts = PinnedFonts.Collection, Options = new() { StyleSheet = sheet } };
        prepare?.Invoke(View);
        Scroller = new() { Content = surround?.Invoke(View) ?? View };
        Window = new() { Width = 201, Height = 100, FontFamily = "Liberation Mono", FontSize = 16.664, Content = Scroller };
        Window.Show();
        Dispatcher.UIThread.RunJobs();
    }

    public RecordingView View { get; }

    public ScrollViewer Scroller { get; }

    public Window Window { get; }

    public static async Task Until(Func<bool> condition)
    {
        using var patience = new CancellationTokenSource(TimeSpan.FromMinutes(1));
        for (Dispatcher.UIThread.RunJobs(); !condition(); Dispatcher.UIThread.RunJobs())
            await Task.Delay(10, patience.Token);
    }

    public void Click(double x, double y, RawInputModifiers modifiers = default)
    {
        Window.MouseDown(new(x, y), MouseButton.Left, modifiers);
        Window.MouseUp(new(x, y), MouseButton.Left, modifiers);
    }

    /// <summary>The toolkit counts clicks by the real clock, so the second press is given its count here.</summary>
    public void DoubleClick(double x, double y)
    {
        Window.MouseDown(new(x, y), MouseButton.Left);
        using var mouse = new Pointer(Pointer.GetNextFreeId(), PointerType.Mouse, isPrimary: true);
        var button = new PointerPointProperties(RawInputModifiers.LeftMouseButton, PointerUpdateKind.LeftButtonPressed);
        View.RaiseEvent(new PointerPressedEventArgs(View, mouse, Window, new(x, y), 0, button, default, clickCount: 2));
        Window.MouseUp(new(x, y), MouseButton.Left);
    }

    public void Drag(Point from, Point to)
    {
        Window.MouseDown(from, MouseButton.Left);
        Window.MouseMove(to, RawInputModifiers.LeftMouseButton);
        Window.MouseUp(to, MouseButton.Left);
    }

    public void Type(PhysicalKey key, RawInputModifiers modifiers = default)
    {
        Window.KeyPressQwerty(key, modifiers);
        Window.KeyReleaseQwerty(key, modifiers);
    }

    public SKBitmap Capture()
    {
        using var frame = Window.CaptureRenderedFrame()!;
        using var file = new MemoryStream();
        frame.Save(file, PngBitmapEncoderOptions.Default);
        return SKBitmap.Decode(file.ToArray());
    }

    public SKColor Pixel(int x, int y)
    {
        using var bitmap = Capture();
        return bitmap.GetPixel(x, y);
    }

    public void Dispose() => Window.Close();

    /// <summary>Notes the links that it would hand to the system.</summary>
    internal sealed class RecordingView : HtmlView
    {
        public List<string> Opened { get; } = [];

        protected override Task OpenAsync(Uri address)
        {
            Opened.Add(address.OriginalString);
            return Task.CompletedTask;
        }
    }
}
