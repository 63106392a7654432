namespace Galley.Engine.Elements;

/// <summary>A reference to a style sheet. Other kinds of link mean nothing to layout.</summary>
internal sealed class LinkElement(ElementContext context) : MetadataElement(context)
{
    private bool IsSheetInUse => AttributeValues.HasWord(GetAttribute("rel"), "stylesheet")
        && !AttributeValues.HasWord(GetAttribute("rel"), "alternate") && !HasAttribute("disabled") && IsCss;

    public override void Declare()
    {
        if (!Document.ReadsStyles || !IsSheetInUse || GetAttribute("href")?.Trim() is not { Length: > 0 } url)
            return;
        if (Document.SuitsMedia(this) && Document.Host.LoadSheet(url, null) is { } sheet)
            Document.Resolver.AddSheet(sheet.Css, sheet.Url, owner: DomElement);
    }
}
