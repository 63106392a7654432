using System.Reflection;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace Galley.Engine.Tests;

/// <summary>Compiles an example as a user's program: top-level statements, then types, against the public API only.</summary>
internal static class ExampleCompiler
{
    /// <summary>Galley's and Skia's namespaces, and those that console and web projects have implicitly.</summary>
    private static readonly string[] Namespaces =
    [
        "Galley.Engine", "Galley.Engine.Controls", "Galley.Engine.Elements", "Galley.Engine.Layout", "Galley.Engine.Svg",
        "Galley.Engine.Mail", "SkiaSharp",
        "Galley.Engine.Highlighting", "Galley.Engine.Hyphenation", "Galley.Engine.MathFont", "Galley.Engine.Rendering",
        "System", "System.Collections.Generic", "System.IO", "System.Linq", "System.Net.Http", "System.Threading",
        "System.Threading.Tasks",
        "Microsoft.AspNetCore.Builder", "Microsoft.AspNetCore.Hosting", "Microsoft.AspNetCore.Http",
        "Microsoft.AspNetCore.Routing", "Microsoft.Extensions.Configuration", "Microsoft.Extensions.DependencyInjection",
        "Microsoft.Extensions.Hosting", "Microsoft.Extensions.Logging",
    ];

    private static readonly CSharpCompilation Empty = CSharpCompilation.Create(
        "Example",
        [CSharpSyntaxTree.ParseText(string.Concat(Namespaces.Select(name => $"global using {name};")))],
        ((string)AppContext.GetData("TRUSTED_PLATFORM_ASSEMBLIES")!).Split(Path.PathSeparator)
            .Select(path => MetadataReference.CreateFromFile(path)),
        new(OutputKind.ConsoleApplication, nullableContextOptions: NullableContextOptions.Enable));

    /// <summary>The loaded program, or null and the errors, each with its place on the page.</summary>
    public static Assembly? Compile(string code, string page, int firstLine, out string[] errors)
    {
        var tree = CSharpSyntaxTree.ParseText($"#line {firstLine} \"{page}\"\n{code}");
        var hasStatements = tree.GetCompilationUnitRoot().Members.OfType<GlobalStatementSyntax>().Any();
        var kind = hasStatements ? OutputKind.ConsoleApplication : OutputKind.DynamicallyLinkedLibrary;
        using var image = new MemoryStream();
        var result = Empty.WithOptions(Empty.Options.WithOutputKind(kind)).AddSyntaxTrees(tree).Emit(image);
        errors = [.. result.Diagnostics.Where(found => found.Severity == DiagnosticSeverity.Error).Select(found => $"{found}")];
        return result.Success ? Assembly.Load(image.ToArray()) : null;
    }
}
