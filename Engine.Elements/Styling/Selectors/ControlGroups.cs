using System.Globalization;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace Galley.Engine.Elements;

/// <summary>The states that a control has through others: those in its radio group, its select or its form.</summary>
internal sealed class ControlGroups
{
    private static readonly ConditionalWeakTable<DomElement, ControlGroups> ByRoot = [];

    private readonly Dictionary<DomElement, RadioGroup> _radios = [];
    private readonly HashSet<DomElement> _choices = [];
    private readonly HashSet<DomElement> _defaultButtons = [];

    private ControlGroups(DomElement root)
    {
        var isForm = ElementStates.Test("-galley-form");
        var isRadio = ElementStates.Test("-galley-radio");
        var isSubmit = ElementStates.Test("-galley-submit");
        var isChoice = ElementStates.Test("-galley-single-select");
        Dictionary<string, DomElement> forms = [];
        foreach (var form in root.Subtree.Where(isForm))
            forms.TryAdd(form.GetAttribute("id") ?? "", form);

        Dictionary<(DomElement? Form, string Name), RadioGroup> groups = [];
        HashSet<DomElement> submitted = [];
        foreach (var element in root.Subtree)
        {
            if (isRadio(element) && element.GetAttribute("name") is { Length: > 0 } name)
                _radios[element] = Group(FormOf(element), name).Add(element);
            else if (isSubmit(element) && FormOf(element) is { } form && submitted.Add(form))
                _defaultButtons.Add(element);
            else if (isChoice(element) && ChoiceOf(element) is { } option)
                _choices.Add(option);
        }

        RadioGroup Group(DomElement? form, string name) =>
            CollectionsMarshal.GetValueRefOrAddDefault(groups, (form, name), out _) ??= new();

        DomElement? FormOf(DomElement control) =>
            control.GetAttribute("form") is { } id ? forms.GetValueOrDefault(id) : control.Closest(isForm);
    }

    /// <summary>Of several radio buttons in a group that say that they are checked, the last is.</summary>
    public static bool IsOverruled(DomElement radio) => GroupOf(radio) is { } group && group.Checked != radio;

    public static bool IsUnanswered(DomElement radio) =>
        GroupOf(radio) is { } group ? group.Checked is null : !radio.HasAttribute("checked");

    public static bool LacksRequiredAnswer(DomElement radio) => GroupOf(radio) is { Checked: null, IsRequired: true };

    /// <summary>Whether an option is the one that a select without <c>multiple</c> has chosen.</summary>
    public static bool IsChosen(DomElement option) => Around(option)._choices.Contains(option);

    public static bool IsDefaultButton(DomElement button) => Around(button)._defaultButtons.Contains(button);

    private static RadioGroup? GroupOf(DomElement radio) => Around(radio)._radios.GetValueOrDefault(radio);

    private static ControlGroups Around(DomElement element) =>
        ByRoot.GetValue(element.Closest(outer => outer.Parent is null)!, root => new(root));

    private static DomElement? ChoiceOf(DomElement select)
    {
        var options = select.Children.SelectMany(child => child.Children.Prepend(child))
            .Where(ElementStates.Test("-galley-option"));
        var isDisabled = ElementStates.Test("-galley-disabled-option");
        var isListBox = int.TryParse(select.GetAttribute("size"), CultureInfo.InvariantCulture, out var rows) && rows > 1;
        DomElement? choice = null;
        foreach (var option in options)
        {
            if (option.HasAttribute("selected") || (choice is null && !isListBox && !isDisabled(option)))
                choice = option;
        }

        return choice;
    }

    private sealed class RadioGroup
    {
        public DomElement? Checked { get; private set; }

        public bool IsRequired { get; private set; }

        public RadioGroup Add(DomElement radio)
        {
            Checked = radio.HasAttribute("checked") ? radio : Checked;
            IsRequired |= radio.HasAttribute("required");
            return this;
        }
    }
}
