namespace Galley.Engine.Elements;

/// <summary>Bounds what a short document can multiply: one long value of a sheet may apply to every element.</summary>
internal sealed class GenerationBudget(Limits limits)
{
    private long _spent;

    /// <summary>Counts characters or steps.</summary>
    public void Spend(long amount)
    {
        if ((_spent += amount) > limits.MaxGeneratedContent)
        {
            throw new LimitExceededException(
                nameof(Limits.MaxGeneratedContent),
                $"The document generates more than {limits.MaxGeneratedContent} characters of content");
        }
    }

    /// <summary>Counts a text, and gives it back. An empty one is a step too.</summary>
    public string Spend(string text)
    {
        Spend(text.Length + 1);
        return text;
    }
}
