namespace Galley.Engine.Elements;

/// <summary>The style above the root. Equal environments get one instance, and so share all that inherits from it.</summary>
internal static class InitialStyles
{
    private static readonly BoundedCache<StyleEnvironment, ComputedStyle> _cache = new(StyleSheet.CacheCapacity);

    public static ComputedStyle For(StyleEnvironment environment) => _cache.Find(environment)
        ?? _cache.Add(environment, Create(environment), 1024 + environment.AppSheets.Sum(css => (long)css.Length));

    private static ComputedStyle Create(StyleEnvironment environment)
    {
        var size = FontSize.Default(Math.Min(environment.DefaultFont.Size * environment.TextScale, environment.Limits.MaxFontSize));
        var text = Sharing.Reuse(
            TextStyle.Default,
            TextStyle.Default with { Font = environment.DefaultFont with { Size = size.Used }, Color = environment.DefaultColor });
        var style = new ComputedStyle
        {
            Text = text,
            Paragraph = new() { Strut = text },
            State = new() { FontSize = size, RootFontSize = size.Used },
        };
        style.Mark = new(style);
        return style;
    }
}
