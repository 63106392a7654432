using Avalonia.Controls;
using Avalonia.Input;
using Galley.Engine.Elements;

namespace Galley.Engine.Viewer;

/// <summary>A long chat in a virtualised list. An answer streams in by growing the string that its view is bound to.</summary>
internal sealed partial class ChatPage : UserControl
{
    private const int MessageCount = 10_000;

    private static readonly SourceFile Answer = SourceFile.Sample("answer.md");

    /// <summary>Questions and answers take turns.</summary>
    private static readonly string[] Earlier =
    [
        "Is build **#** done?",
        "Yes. All of its tests pass, and [the log](https://example.org/builds/# \"Opens the log\") has no warnings.",
        "What changed in `Parser.cs`?",
        "Two things:\n\n1. A line may end in `\\r`.\n2. An error names its *column*.",
        "How do I fetch it?",
        "```sh\ngit fetch origin pull/#/head && git switch --detach FETCH_HEAD\n```",
        "Thanks 👍",
        "> [!TIP]\n> Run it twice: the second run is the fast one.",
    ];

    private bool _followsEnd = true;

    public ChatPage()
    {
        InitializeComponent();
        List.Add(Enumerable.Range(0, MessageCount).Select(index => new Message(
            Earlier[index % Earlier.Length].Replace("#", $"{index}", StringComparison.Ordinal), isOwn: index % 2 == 0)));
        Ask("How do I retry a request that fails?");
    }

    public static HtmlOptions Options { get; } = Answer.Options with { StyleSheet = "a:not(:hover) { text-decoration: none }" };

    private async void Ask(string question)
    {
        var answer = new Message("", isOwn: false);
        List.Add(new(question, isOwn: true), answer);
        _followsEnd = true;

        var text = Answer.Load().Markup!;
        for (var length = 0; length < text.Length;)
        {
            await Task.Delay(30);
            length = Math.Min(text.Length, length + Random.Shared.Next(1, 6));
            answer.Show(text[..length], isStreaming: length < text.Length);
        }
    }

    private void OnQuestionKey(object? sender, KeyEventArgs e)
    {
        if (e.Key != Key.Enter || string.IsNullOrWhiteSpace(Question.Text))
            return;
        Ask(Question.Text);
        Question.Clear();
    }

    /// <summary>The list stays at its end while that grows, unless the reader has scrolled away from it.</summary>
    private void OnScrolled(object? sender, ScrollChangedEventArgs e)
    {
        if ((e.ExtentDelta.Y == 0 && e.ViewportDelta.Y == 0) || e.OffsetDelta.Y < Math.Min(0, e.ExtentDelta.Y))
            _followsEnd = Scroller.Offset.Y >= Scroller.ScrollBarMaximum.Y - 1;
        else if (_followsEnd)
            Scroller.ScrollToEnd();
    }
}
