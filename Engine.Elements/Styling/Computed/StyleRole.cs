namespace Galley.Engine.Elements;

/// <summary>The boxes that CSS treats apart. <c>default.css</c> marks them, so that the cascade knows no tag.</summary>
internal enum StyleRole : byte { None, Root, Marker, FirstLetter, Fieldset, Legend }
