namespace Galley.Engine.Elements;

/// <summary>Finds the parts of a program that get a colour. The package Galley.Engine.Highlighting has one.</summary>
/// <remarks>It may be called by several threads at once.</remarks>
public interface ICodeHighlighter
{
    /// <summary>The parts in order, without overlaps. There are none if the language is not known.</summary>
    /// <param name="code">The text of a code block, which may be unfinished or wrong.</param>
    /// <param name="language">The name after the fence, such as <c>csharp</c> or <c>py</c>, in lower case.</param>
    /// <param name="cancellationToken">Cancels the work.</param>
    IReadOnlyList<CodeSpan> Highlight(string code, string language, CancellationToken cancellationToken);
}

/// <summary>One part of a program.</summary>
/// <param name="Range">Where it is in the code.</param>
/// <param name="Kind">What it is.</param>
public readonly record struct CodeSpan(TextRange Range, CodeKind Kind);

/// <summary>What a part of a program is. A CSS variable such as <c>--code-keyword</c> changes its colour.</summary>
public enum CodeKind
{
    /// <summary>A reserved word, or a directive.</summary>
    Keyword,

    /// <summary>The name of a type.</summary>
    Type,

    /// <summary>The name of a function or a command, or an annotation.</summary>
    Function,

    /// <summary>A string, a character or a regular expression.</summary>
    Text,

    /// <summary>A number, or a named value such as <c>true</c>.</summary>
    Constant,

    /// <summary>A comment.</summary>
    Comment,

    /// <summary>A key, an attribute, a property, or a variable with a sigil.</summary>
    Name,

    /// <summary>A tag, a selector, a section or a heading.</summary>
    Tag,

    /// <summary>A line that a patch adds.</summary>
    Inserted,

    /// <summary>A line that a patch removes.</summary>
    Deleted,
}
