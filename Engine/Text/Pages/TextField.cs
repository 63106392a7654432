namespace Galley.Engine;

/// <summary>Generated text that is not known when it is read. Its inline box holds a stand-in until it is filled.</summary>
internal abstract record TextField
{
    /// <summary>Gives the value the case that its style asks for.</summary>
    public Func<string, string> Transform { get; init; } = static value => value;

    /// <summary>A copy of a text with new values in its fields. A field whose value is null keeps its text.</summary>
    public static AttributedString Fill(AttributedString text, Func<TextField, string?> valueOf) =>
        TextEditing.Replace(text, run => Of(run) is { } field && valueOf(field) is { } value ? field.Transform(value) : null);

    public static IEnumerable<TextField> In(AttributedString text) => text.Runs.Select(Of).OfType<TextField>();

    private static TextField? Of(TextRun run) => run.Box?.Style.Paged.Field;
}

/// <summary>A counter as it stands on a page: by default, on the one whose margin shows the field.</summary>
internal sealed record CounterField(string Name, Func<int, string> Format) : TextField
{
    /// <summary>Names the anchor whose page counts.</summary>
    public string? Anchor { get; init; }

    /// <summary>The value just after this counts, wherever it happens.</summary>
    public CounterEvent? After { get; init; }
}

internal sealed record StringField(NamedValue Source) : TextField;
