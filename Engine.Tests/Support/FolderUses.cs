using System.Reflection;
using System.Reflection.Emit;
using System.Text.RegularExpressions;

namespace Galley.Engine.Tests;

/// <summary>Finds which folders of a project use which, from its compiled code: a project is one namespace.</summary>
internal static partial class FolderUses
{
    public const string Root = "(root)";

    private const BindingFlags Declared =
        BindingFlags.Public | BindingFlags.NonPublic | BindingFlags.Instance | BindingFlags.Static | BindingFlags.DeclaredOnly;

    private static readonly Dictionary<short, OpCode> Codes =
        typeof(OpCodes).GetFields().Select(field => (OpCode)field.GetValue(null)!).ToDictionary(code => code.Value);

    /// <summary>
    /// Each use of a type that is not in the user's folder or a lower one, and each folder that has no place. The layers come
    /// from the bottom, and those of one layer, which are parted by spaces, may not use each other.
    /// </summary>
    public static List<string> Against(Assembly assembly, string project, params string[] layers)
    {
        var folders = FoldersOfTypes(project);
        var faults = folders.Values.Where(folder => Layer(folder) < 0).Select(folder => $"{folder} has no place").ToHashSet();
        foreach (var user in assembly.GetTypes())
        {
            foreach (var used in TypesUsedBy(user).SelectMany(Parts).Where(type => type.Assembly == assembly))
            {
                if (folders.GetValueOrDefault(Name(user)) is { } from && folders.GetValueOrDefault(Name(used)) is { } to
                    && from != to && Layer(from) <= Layer(to))
                {
                    faults.Add($"{from}/{Name(user)} uses {to}/{Name(used)}");
                }
            }
        }

        return [.. faults.Order()];

        int Layer(string folder) => Array.FindIndex(layers, layer => layer.Split(' ').Contains(folder));
    }

    private static Dictionary<string, string> FoldersOfTypes(string project)
    {
        var root = Path.Combine(Repository.Root, project);
        var folders = new Dictionary<string, string>();
        foreach (var file in Directory.EnumerateFiles(root, "*.cs", SearchOption.AllDirectories))
        {
            var folder = Path.GetRelativePath(root, file).Split(Path.DirectorySeparatorChar) is [var top, _, ..] ? top : Root;
            foreach (var match in folder is "obj" or "bin" ? [] : Declaration().Matches(File.ReadAllText(file)).ToArray())
                folders[match.Groups[1].Value] = folder;
        }

        return folders;
    }

    private static string Name(Type type) => type.DeclaringType is { } outer ? Name(outer) : type.Name.Split('`')[0];

    private static IEnumerable<Type> Parts(Type type) =>
        type.HasElementType ? Parts(type.GetElementType()!)
        : type.IsGenericParameter ? []
        : type.GenericTypeArguments.SelectMany(Parts).Append(type);

    private static IEnumerable<Type> TypesUsedBy(Type type) => type.GetInterfaces()
        .Append(type.BaseType ?? type)
        .Concat(type.GetFields(Declared).Select(field => field.FieldType))
        .Concat(type.GetMethods(Declared).Select(method => method.ReturnType))
        .Concat(type.GetMembers(Declared).OfType<MethodBase>().SelectMany(
            method => method.GetParameters().Select(parameter => parameter.ParameterType).Concat(TypesInBody(method))));

    private static IEnumerable<Type> TypesInBody(MethodBase method)
    {
        var code = method.GetMethodBody()?.GetILAsByteArray() ?? [];
        for (var at = 0; at < code.Length;)
        {
            var operation = Codes[code[at] == 0xFE ? (short)(0xFE00 | code[at + 1]) : code[at]];
            at += operation.Size;
            if (operation.OperandType is OperandType.InlineField or OperandType.InlineMethod or OperandType.InlineType)
            {
                var member = method.Module.ResolveMember(
                    BitConverter.ToInt32(code, at),
                    method.DeclaringType!.GetGenericArguments(),
                    method.IsGenericMethod ? method.GetGenericArguments() : null)!;
                yield return member as Type ?? member.DeclaringType!;
            }

            at += operation.OperandType switch
            {
                OperandType.InlineNone => 0,
                OperandType.ShortInlineBrTarget or OperandType.ShortInlineI or OperandType.ShortInlineVar => 1,
                OperandType.InlineVar => 2,
                OperandType.InlineI8 or OperandType.InlineR => 8,
                OperandType.InlineSwitch => 4 + (4 * BitConverter.ToInt32(code, at)),
                _ => 4,
            };
        }
    }

    [GeneratedRegex(@"^(?:public|internal) [a-z ]*(?:class|struct|interface|enum|record) ([A-Z]\w*)", RegexOptions.Multiline)]
    private static partial Regex Declaration();
}
