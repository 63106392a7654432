namespace Galley.Engine;

// The commands that show nothing: definitions, and changes to what follows.
internal sealed partial class TexParser
{
    /// <summary>Carries out a command, and says whether it was one of these.</summary>
    private bool Declare(string command)
    {
        switch (command)
        {
            case @"\newcommand" or @"\renewcommand" or @"\providecommand":
                ReadNewCommand(replaces: command != @"\providecommand");
                break;
            case @"\def" or @"\gdef" or @"\edef" or @"\xdef":
                ReadDefinition();
                break;
            case @"\let":
                ReadAlias();
                break;
            case @"\DeclareMathOperator":
                var maker = input.AcceptAdjacent("*") ? @"\operatornamewithlimits" : @"\operatorname";
                input.Macros[ReadMacroName()] = new([maker, "{", .. input.ReadArgument(), "}"]);
                break;
            case @"\color":
                _scope = _scope with { Color = TexColors.Read(input) };
                break;
            case @"\tag":
                var isBare = input.Accept("*");
                input.Push(isBare ? ["{", .. input.ReadArgument(), "}"] : ["{", "(", .. input.ReadArgument(), ")", "}"]);
                _tag = ReadText(MathVariant.None);
                break;
            case @"\ignore":
                input.ReadArgument();
                break;
            case @"\nonumber" or @"\notag" or @"\relax" or @"\global" or @"\allowbreak" or @"\nobreak" or @"\displaybreak"
                or @"\hfill" or @"\hfil" or @"\protect" or @"\qedhere" or @"\limits" or @"\nolimits" or @"\/" or @"\-":
                break;
            default:
                if (SwitchOf(command) is not { } variant)
                    return false;
                _scope = _scope with { Variant = variant };
                break;
        }
        return true;
    }

    /// <summary>The alphabet that one of plain TeX's switches selects.</summary>
    private static MathVariant? SwitchOf(string command) => command switch
    {
        @"\rm" => MathVariant.Normal,
        @"\it" or @"\em" or @"\itshape" => MathVariant.Italic,
        @"\bf" or @"\bfseries" => MathVariant.Bold,
        @"\boldmath" => MathVariant.BoldItalic,
        @"\sf" => MathVariant.SansSerif,
        @"\tt" => MathVariant.Monospace,
        @"\cal" or @"\scr" => MathVariant.Script,
        _ => null,
    };

    private string ReadMacroName() => input.ReadArgument().FindAll(token => token != " ") is [['\\', _, ..] name]
        ? name
        : throw new TexException("a macro's name must be one command");

    private void ReadNewCommand(bool replaces)
    {
        input.AcceptAdjacent("*");
        var name = ReadMacroName();
        var count = input.ReadOptional() switch
        {
            null => 0,
            [[>= '0' and <= '9' and var digit]] => digit - '0',
            _ => throw new TexException($"{name} must have from 0 to 9 parameters"),
        };
        var optional = input.ReadOptional();
        var macro = new TexMacro(input.ReadArgument(), count, optional);
        if (replaces
            || !(input.Macros.ContainsKey(name) || TexMacro.BuiltIn(name) is not null || TexSymbols.Find(name) is not null))
            input.Macros[name] = macro;
    }

    private void ReadDefinition()
    {
        var name = ReadMacroName();
        var parameters = string.Concat(input.ReadUntil("{")).Trim();
        if (!"#1#2#3#4#5#6#7#8#9".StartsWith(parameters, StringComparison.Ordinal))
            throw new TexException($"{name} has delimited parameters, which are not supported");
        input.Macros[name] = new(input.ReadUntil("}"), parameters.Length / 2);
    }

    private void ReadAlias()
    {
        var name = ReadMacroName();
        input.AcceptAdjacent("=");
        var meaning = input.ReadArgument() is [var only] ? only : throw new TexException(@"\let takes one token");
        input.Macros[name] = input.Macros.GetValueOrDefault(meaning) ?? TexMacro.BuiltIn(meaning)
            ?? new([TexInput.Primitive + meaning]);
    }
}
