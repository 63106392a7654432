namespace Galley.Engine.Benchmarks;

/// <summary>Makes the same made-up text on every run, with a vocabulary as large and as skewed as a novel's.</summary>
internal sealed class Prose
{
    private const int VocabularySize = 40_000;

    private static readonly string[] Syllables =
        "a an ar be com de di en er es fi for ge i in is it la le ly ma ne o of on pro ra re si st ta th ti to u ver".Split(' ');

    private readonly Random _random = new(1);

    /// <summary>The chance of a word falls with its rank, as Zipf's law says, and the rare ones are the long ones.</summary>
    public string Word()
    {
        var word = "";
        for (var rank = (int)Math.Pow(VocabularySize, _random.NextDouble()); rank > 0; rank /= Syllables.Length)
            word += Syllables[rank % Syllables.Length];
        return word;
    }

    public string Words(int count) => string.Join(' ', Enumerable.Range(0, count).Select(_ => Word()));

    public string Sentence()
    {
        var words = Words(_random.Next(6, 24));
        return $"{char.ToUpperInvariant(words[0])}{words[1..]}.";
    }

    public string Paragraph() => string.Join(' ', Enumerable.Range(0, _random.Next(1, 8)).Select(_ => Sentence()));

    /// <summary>A sentence with inline markup.</summary>
    public string Message() =>
        $"{Sentence()} <b>{Words(2)}</b> <a href='https://example.org/{Word()}'>{Words(3)}</a> <i>{Word()}</i>.";
}
