namespace Galley.Engine.Elements;

/// <summary>What the at-rules of a document's sheets define. Of two definitions with one name, the later counts.</summary>
internal sealed class Definitions
{
    public List<(string Text, string? BaseUrl)> FontFaces { get; } = [];

    public List<PageRule> Pages { get; } = [];

    public Dictionary<string, PropertyRegistration> Properties { get; } = [];

    /// <summary>The blocks of the <c>@counter-style</c> rules, by their names in lower case.</summary>
    public Dictionary<string, ReadOnlyMemory<char>> CounterStyles { get; } = [];

    public Dictionary<string, Lazy<Keyframes>> Animations { get; } = [];

    public List<Diagnostic> Faults { get; } = [];

    public void Add(DefiningRule rule, SheetUse use)
    {
        switch (rule.Kind)
        {
            case DefinitionKind.FontFace:
                FontFaces.Add((rule.Body.ToString(), use.BaseUrl));
                break;
            case DefinitionKind.Page:
                Pages.AddRange(PageRule.Parse(rule.Name, rule.Body, use.Origin, use.BaseUrl, Faults));
                break;
            case DefinitionKind.Property when PropertyRegistration.Parse(rule.Body.ToString()) is { } registration:
                Properties[rule.Name] = registration;
                break;
            case DefinitionKind.Property:
                Faults.Add(StyleFaults.Invalid("rule", $"@property {rule.Name}"));
                break;
            case DefinitionKind.CounterStyle:
                CounterStyles[rule.Name] = rule.Body;
                break;
            case DefinitionKind.Keyframes:
                Animations[rule.Name] = new(() => new(rule.Body.Span, use.BaseUrl));
                break;
        }
    }
}
