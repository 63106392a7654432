namespace Galley.Engine.Elements;

/// <summary>The style above the root. Equal environments get one instance, and so share all that inherits from it.</summary>
internal static class InitialStyles
{
    private static readonly BoundedCache<StyleEnvironment, ComputedStyle> Cache = new(SheetCache.Capacity);

    public static ComputedStyle For(StyleEnvironment environment) => Cache.Find(environment)
        ?? Cache.Add(environment, Create(environment), 1024 + environment.AppSheets.Sum(css => (long)css.Length));

    private static ComputedStyle Create(StyleEnvironment environment)
    {
        var size = FontSize.Default(
            Math.Min(environment.DefaultFont.Size * environment.TextScale, environment.Limits.MaxFontSize));
        var font = environment.DefaultFont with { Size = size.Used };
        var text = Sharing.Reuse(TextStyle.Default, new() { Font = font, Color = environment.DefaultColor });
        var style = new ComputedStyle
        {
            Text = text,
            Paragraph = new() { Strut = text },
            State = new() { FontSize = size, Root = new(font, LineHeight.Normal) },
        };
        style.Mark = new(style);
        return style;
    }
}
