using System.Collections.Immutable;
using System.Runtime.InteropServices;
using System.Text;

namespace Galley.Engine;

/// <summary>Makes changed copies of attributed text.</summary>
internal static class TextEditing
{
    public static AttributedString Slice(AttributedString text, TextRange range)
    {
        var runs = ImmutableArray.CreateBuilder<TextRun>();
        var paragraphs = ImmutableArray.CreateBuilder<TextParagraph>();
        var first = text.Paragraphs.AsSpan().FirstIndex(range.Start, static (paragraph, at) => paragraph.Range.End >= at);
        foreach (var paragraph in text.Paragraphs.AsSpan()[first..])
        {
            if (paragraph.Range.Start > range.End)
                break;
            if (Cut(paragraph.Range) is not { } kept)
                continue;

            var firstRun = runs.Count;
            foreach (var run in text.RunsOf(paragraph))
            {
                if (Cut(run.Range) is { } keptRun)
                    runs.Add(run with { Range = keptRun });
            }
            paragraphs.Add(paragraph with { Range = kept, FirstRun = firstRun, RunCount = runs.Count - firstRun });
        }

        return new(text.Text.Substring(range.Start, range.Length), runs.DrainToImmutable(), paragraphs.DrainToImmutable())
        {
            Anchors =
            [
                .. text.Anchors.Where(anchor => Holds(anchor.Position))
                    .Select(anchor => anchor with { Position = anchor.Position - range.Start }),
            ],
            Info = text.Info,
        };

        // What has no length goes with the character after it, or with the last one.
        bool Holds(int position) => range.Contains(position) || (position == range.End && position == text.Length);

        TextRange? Cut(TextRange part)
        {
            var kept = part.Intersect(range);
            return !kept.IsEmpty || (part.IsEmpty && Holds(part.Start)) ? kept with { Start = kept.Start - range.Start } : null;
        }
    }

    /// <summary>Gives runs other text, which must hold no <c>\n</c>. Null leaves a run as it is.</summary>
    public static AttributedString Replace(AttributedString text, Func<TextRun, string?> textOf)
    {
        var characters = new StringBuilder(text.Length);
        var runs = ImmutableArray.CreateBuilder<TextRun>(text.Runs.Length);
        var paragraphs = ImmutableArray.CreateBuilder<TextParagraph>(text.Paragraphs.Length);
        List<(int From, int By)> shifts = [(0, 0)];
        foreach (var paragraph in text.Paragraphs)
        {
            var start = characters.Length;
            foreach (var run in text.RunsOf(paragraph))
            {
                var replacement = textOf(run);
                var own = replacement ?? text.Text.AsSpan(run.Range.Start, run.Range.Length);
                runs.Add(run with { Range = new(characters.Length, own.Length) });
                characters.Append(own);
                if (replacement is not null)
                    shifts.Add((run.Range.End, characters.Length - run.Range.End));
            }
            paragraphs.Add(paragraph with { Range = TextRange.Between(start, characters.Length) });
        }
        return shifts.Count == 1 ? text : new(characters.ToString(), runs.DrainToImmutable(), paragraphs.DrainToImmutable())
        {
            Anchors = [.. text.Anchors.Select(anchor => anchor with { Position = Moved(anchor.Position) })],
            Marks = [.. text.Marks.Select(mark => mark with { Position = Moved(mark.Position) })],
            Info = text.Info,
        };

        int Moved(int position) => position
            + shifts[CollectionsMarshal.AsSpan(shifts).FirstIndex(position, static (shift, at) => shift.From > at) - 1].By;
    }

    public static AttributedString Restyle(AttributedString text, TextRange range, Func<TextStyle, TextStyle> change)
    {
        var changed = new Dictionary<TextStyle, TextStyle>(ReferenceEqualityComparer.Instance);
        var runs = ImmutableArray.CreateBuilder<TextRun>(text.Runs.Length + 2);
        var paragraphs = ImmutableArray.CreateBuilder<TextParagraph>(text.Paragraphs.Length);
        foreach (var paragraph in text.Paragraphs)
        {
            var firstRun = runs.Count;
            foreach (var run in text.RunsOf(paragraph))
                Add(run);
            paragraphs.Add(paragraph with { FirstRun = firstRun, RunCount = runs.Count - firstRun });
        }
        return new(text.Text, runs.DrainToImmutable(), paragraphs.DrainToImmutable())
        {
            Anchors = text.Anchors,
            Marks = text.Marks,
            Hotspots = text.Hotspots,
            Info = text.Info,
        };

        void Add(TextRun run)
        {
            var inside = run.Range.Intersect(range);
            if (inside.IsEmpty)
            {
                runs.Add(run);
                return;
            }

            if (!changed.TryGetValue(run.Style, out var style))
                changed[run.Style] = style = change(run.Style);
            if (inside.Start > run.Range.Start)
                runs.Add(run with { Range = TextRange.Between(run.Range.Start, inside.Start) });
            runs.Add(run with { Range = inside, Style = style });
            if (inside.End < run.Range.End)
                runs.Add(run with { Range = TextRange.Between(inside.End, run.Range.End) });
        }
    }
}
