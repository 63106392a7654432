using AngleSharp.Dom;

namespace Galley.Engine.Elements;

/// <summary>The states that AngleSharp does not know for a <c>select</c> or a <c>textarea</c> (HTML, section 4.16.3).</summary>
internal static class ControlStates
{
    /// <summary>Null for an element that can be neither disabled nor enabled.</summary>
    public static bool? IsDisabled(IElement element) => element.LocalName switch
    {
        "button" or "input" or "select" or "textarea" or "fieldset" => HasDisabled(element) || IsInDisabledFieldset(element),
        "option" => HasDisabled(element) || (element.ParentElement is { LocalName: "optgroup" } group && HasDisabled(group)),
        "optgroup" => HasDisabled(element),
        _ => null,
    };

    public static bool ShowsPlaceholder(IElement element) => element.HasAttribute("placeholder") && element.LocalName switch
    {
        "input" => string.IsNullOrEmpty(element.GetAttribute("value")),
        "textarea" => !element.HasChildNodes,
        _ => false,
    };

    private static bool HasDisabled(IElement element) => element.HasAttribute("disabled");

    /// <summary>What is in a fieldset's legend stays enabled.</summary>
    private static bool IsInDisabledFieldset(IElement element)
    {
        for (; element.ParentElement is { } parent; element = parent)
        {
            if (parent.LocalName == "fieldset" && HasDisabled(parent) && element.LocalName != "legend")
                return true;
        }
        return false;
    }
}
