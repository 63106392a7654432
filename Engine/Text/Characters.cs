namespace Galley.Engine;

/// <summary>The characters that mean something in an <see cref="AttributedString"/>.</summary>
internal static class Characters
{
    public const char ParagraphEnd = '\n';
    public const char LineBreak = '\u2028';
    public const char Attachment = '\uFFFC';
    public const char SoftHyphen = '\u00AD';
    public const char NoBreakSpace = '\u00A0';
    public const char ZeroWidthSpace = '\u200B';

    public const char Disc = '•';
    public const char Circle = '◦';
    public const char Square = '■';
    public const char DisclosureClosed = '▸';
    public const char DisclosureOpen = '▾';
}
