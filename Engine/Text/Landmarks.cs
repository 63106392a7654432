namespace Galley.Engine;

/// <summary>A link and the text that it covers.</summary>
/// <param name="Link">The link.</param>
/// <param name="Range">From its first character to its last.</param>
public readonly record struct LinkRange(TextLink Link, TextRange Range);

/// <summary>A named place that a <c>#name</c> link leads to.</summary>
/// <param name="Name">The name, without <c>#</c>.</param>
/// <param name="Position">Where in the text it is.</param>
public readonly record struct TextAnchor(string Name, int Position);

/// <summary>A heading and its text.</summary>
/// <param name="Level">From 1, the highest, to 6.</param>
/// <param name="Range">Its text, without the final <c>\n</c>.</param>
public readonly record struct HeadingRange(int Level, TextRange Range);

/// <summary>An attachment and its U+FFFC.</summary>
/// <param name="Attachment">The attachment.</param>
/// <param name="Range">The one character that stands for it.</param>
public readonly record struct AttachmentRange(TextAttachment Attachment, TextRange Range);
