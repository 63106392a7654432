using System.Text;
using Galley.Engine.Elements;
using Galley.Engine.Layout;

namespace Galley.Engine.Cli;

/// <summary>What the shared options say, for every file of a call.</summary>
internal sealed class Settings
{
    public const float DefaultWidth = 800;

    public required float Width { get; init; }

    public required int? MaxLines { get; init; }

    /// <summary>Null leaves it to each file's extension.</summary>
    public required MarkupFormat? Format { get; init; }

    public required MarkupDialect Dialect { get; init; }

    /// <summary>The one chapter of a book that is wanted, from 1.</summary>
    public required int? Chapter { get; init; }

    public required bool IsLenient { get; init; }

    public required MarkdownOptions Markdown { get; init; }

    public required bool HighlightsCode { get; init; }

    public required bool HighlightsHtml { get; init; }

    public required Encoding? Encoding { get; init; }

    /// <summary>The text of all sheets that were named.</summary>
    public required string? StyleSheet { get; init; }

    /// <summary>Empty for the default folders.</summary>
    public required string[] Roots { get; init; }

    /// <summary>One collection for all files, which the first to be laid out starts to open on another thread.</summary>
    public required Lazy<Task<FontCollection>> Fonts { get; init; }

    public required bool Hyphenates { get; init; }

    public required bool IsQuiet { get; init; }
}
