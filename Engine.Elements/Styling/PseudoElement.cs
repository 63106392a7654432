namespace Galley.Engine.Elements;

/// <summary>The parts of an element that a selector can style.</summary>
internal enum PseudoElement : byte { None, Before, After, Marker, FirstLine, FirstLetter }
