namespace Galley.Engine.Elements;

/// <summary>A gradient, or a picture that is loaded only if it wins the cascade. The default is <c>none</c>.</summary>
internal readonly record struct ImageValue(Gradient? Gradient, string? Url = null, string? BaseUrl = null)
{
    public static ImageValue? Read(ValueReader reader) => reader.Try<ImageValue>(static reader => reader.Current switch
    {
        { Kind: CssTokenKind.Url } => FromUrl(reader),
        { Kind: CssTokenKind.Function, Text: "image-set" or "-webkit-image-set" } => ReadFirstOption(reader.Enter()),
        { Kind: CssTokenKind.Function, Text: var name } =>
            GradientValues.Read(name, reader.Enter()) is { } gradient ? new(gradient) : null,
        _ => reader.Accept("none") ? default(ImageValue) : null,
    });

    public static string Write(BackgroundImage? image) => image switch
    {
        PictureBackground picture => CssValues.Image(picture.Source),
        Gradient gradient => GradientValues.Write(gradient),
        _ => "none",
    };

    public ImageSource? LoadPicture(ValueContext context) => string.IsNullOrEmpty(Url) ? null : context.LoadImage(Url, BaseUrl);

    public BackgroundImage? Load(ValueContext context) =>
        LoadPicture(context) is { } source ? new PictureBackground(source) : Gradient;

    private static ImageValue FromUrl(ValueReader reader) => new(null, reader.Next().Text, reader.Context.BaseUrl);

    private static ImageValue? ReadFirstOption(ValueReader options) =>
        options.Current.Kind == CssTokenKind.String ? FromUrl(options) : Read(options);
}
