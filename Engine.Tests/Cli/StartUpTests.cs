using System.Collections.Concurrent;
using System.Reflection;
using System.Runtime.Loader;

namespace Galley.Engine.Tests;

/// <summary>What a document does not need is not loaded.</summary>
public sealed class StartUpTests
{
    private static readonly string[] Optional =
    [
        "Galley.Engine.Svg", "Svg.Skia", "Galley.Engine.MathFont", "Galley.Engine.Hyphenation", "Galley.Engine.Highlighting",
        "Galley.Engine.Mail", "MimeKit", "AngleSharp.Css",
    ];

    [Theory]
    [InlineData("png")]
    [InlineData("pdf")]
    public void A_plain_mail_loads_no_optional_package(string format) => LoadedFor("a.html", format, $"""
        <html lang=en><style>p {"{ color: red }"}</style>
        <table><td><p style='margin: 0'>Thanks for your <code>order</code>
        <img src='data:image/png;base64,{Convert.ToBase64String(SampleImages.RedBlue())}'></table>
        """).Should().Contain("Galley.Engine.Layout").And.NotContain(Optional);

    [Theory]
    [InlineData("a.html", "<svg><rect width=5 height=5 /></svg>", "Galley.Engine.Svg", "Svg.Skia")]
    [InlineData("a.html", "<math><mi>x</mi></math>", "Galley.Engine.MathFont")]
    [InlineData("a.html", "<p lang=de style='hyphens: auto; width: 3em'>Silbentrennung spart", "Galley.Engine.Hyphenation")]
    [InlineData("a.md", "```c\nint a;\n```", "Galley.Engine.Highlighting")]
    [InlineData("a.eml", "Subject: Hello\n\nText", "Galley.Engine.Mail", "MimeKit")]
    public void A_document_loads_only_the_packages_that_it_needs(string name, string content, params string[] needed) =>
        LoadedFor(name, "png", content).Intersect(Optional).Should().BeEquivalentTo(needed);

    private static string[] LoadedFor(string name, string format, string content)
    {
        using var folder = new ScratchFolder();
        string[] args = ["render", folder.Write(name, content), "-o", folder[$"out.{format}"], "--no-system-fonts"];
        var context = new WatchedContext();
        context.LoadFromAssemblyName(typeof(Cli.CommandLine).Assembly.GetName()).EntryPoint!.Invoke(null, [args]).Should().Be(0);
        return [.. context.Asked];
    }

    /// <summary>Loads Galley anew, and notes each assembly that it asks for.</summary>
    private sealed class WatchedContext : AssemblyLoadContext
    {
        public ConcurrentBag<string> Asked { get; } = [];

        protected override Assembly? Load(AssemblyName assemblyName)
        {
            Asked.Add(assemblyName.Name!);
            return assemblyName.Name!.StartsWith("galley", StringComparison.OrdinalIgnoreCase)
                ? LoadFromAssemblyPath(Path.Join(AppContext.BaseDirectory, assemblyName.Name + ".dll"))
                : null;
        }
    }
}
