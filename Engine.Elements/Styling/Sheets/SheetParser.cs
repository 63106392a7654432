namespace Galley.Engine.Elements;

/// <summary>
/// Splits a sheet into rules in one pass, recovering from faults as CSS Syntax says. Selectors and declarations are left for
/// later. Each step takes a position in the text, and gives the one after what it has read.
/// </summary>
internal readonly ref struct SheetParser(StyleSheet sheet, CancellationToken cancellation)
{
    private readonly ReadOnlySpan<char> _text = sheet.Text.Span;
    private readonly AtRuleParser _atRules = new(sheet);

    public static StyleSheet Parse(StyleSheet sheet, CancellationToken cancellation)
    {
        var start = sheet.Text.Span.StartsWith('\uFEFF') ? 1 : 0;
        new SheetParser(sheet, cancellation).ParseRules(start, new(RuleContext.TopLevel, null, 0));
        sheet.Complete();
        return sheet;
    }

    /// <summary>Skips the marks of an HTML comment too, in which mail and word processors hide their sheets.</summary>
    private int SkipFiller(int position)
    {
        while (true)
        {
            position = CssScanner.SkipSpacesAndComments(_text, position);
            if (_text[position..] is not (['<', '!', '-', '-', ..] or ['-', '-', '>', ..]))
                return position;
            position += (_text[position] == '<' ? "<!--" : "-->").Length;
        }
    }

    private static bool StartsAtKeyword(ReadOnlySpan<char> text) =>
        text is ['@', .. var rest]
            && (rest is ['-', .. var afterHyphen] ? afterHyphen is ['-', ..] || StartsName(afterHyphen) : StartsName(rest));

    private static bool StartsName(ReadOnlySpan<char> text) =>
        text is [var first, ..] && (char.IsAsciiLetter(first) || first is '_' or '\\' or > '\x7F');

    private int ParseRules(int position, Place place)
    {
        var isNested = place.Depth > 0;
        while ((position = SkipFiller(position)) < _text.Length && !(isNested && _text[position] == '}'))
        {
            var stops = StartsAtKeyword(_text[position..]) ? (isNested ? "{;}" : "{;") : (isNested ? "{}" : "{");
            position = ParseRule(position, CssScanner.Find(_text, position, stops), place);
        }
        return After(position);
    }

    /// <summary>The inside of a style rule, where runs of declarations and nested rules take turns.</summary>
    private int ParseBlockContents(int position, Place place)
    {
        var start = position;
        var brace = CssScanner.FindBrace(_text, position);
        while (brace < _text.Length && _text[brace] == '{')
        {
            position = CssScanner.SkipSpacesAndComments(_text, position);
            var end = CssScanner.Find(_text, position, _text[position..].StartsWith("--") ? ";}" : "{;}");
            if (end < _text.Length && _text[end] == '{')
            {
                AddDeclarations(start..position, place);
                start = position = ParseRule(position, end, place);
            }
            else
            {
                position = end < _text.Length && _text[end] == ';' ? end + 1 : end;
            }
            if (position > brace)
                brace = CssScanner.FindBrace(_text, position);
        }
        AddDeclarations(start..brace, place);
        return After(brace);
    }

    private int ParseRule(int start, int preludeEnd, Place place)
    {
        cancellation.ThrowIfCancellationRequested();
        var prelude = _text[start..preludeEnd];
        if (preludeEnd == _text.Length || _text[preludeEnd] != '{')
        {
            if (prelude is ['@', .. var statement])
                _atRules.ParseStatement(statement.ToString(), place.Context);
            else
                sheet.Faults.Add(StyleFaults.Invalid("selector", prelude));
            return _text[preludeEnd..] is [';', ..] ? preludeEnd + 1 : preludeEnd;
        }

        if (place.Depth >= CssTokenizer.MaxNesting)
        {
            sheet.Faults.Add(StyleFaults.Unsupported($"nesting past {CssTokenizer.MaxNesting} levels"));
            return After(CssScanner.Find(_text, preludeEnd + 1, "}"));
        }
        if (prelude is ['@', .. var atRule])
            return ParseAtRule(atRule, preludeEnd + 1, place);
        var brace = CssScanner.FindBrace(_text, preludeEnd + 1);
        if (place.Parent is null && _text[brace..] is not ['{', ..])
        {
            sheet.Add(start..preludeEnd, (preludeEnd + 1)..brace, place.Context);
            return After(brace);
        }
        var rule = new StyleRule(sheet, start..preludeEnd, place.Parent, place.Context);
        var end = ParseBlockContents(preludeEnd + 1, new(place.Context, rule, place.Depth + 1));
        if (rule.Body is null)
            sheet.Add(rule);
        return end;
    }

    private int ParseAtRule(ReadOnlySpan<char> prelude, int bodyStart, Place place)
    {
        if (_atRules.EnterGroup(prelude, place.Context, place.Parent) is { } context)
        {
            // In @scope, selectors are relative to its root, and no longer to a style rule around it.
            var parent = context.Scope == place.Context.Scope ? place.Parent : null;
            return parent is null && context.Scope is null
                ? ParseRules(bodyStart, new(context, null, place.Depth + 1))
                : ParseBlockContents(bodyStart, new(context, parent, place.Depth + 1));
        }
        var end = CssScanner.Find(_text, bodyStart, "}");
        _atRules.AddDefinition(prelude, sheet.Text[bodyStart..end], place.Context);
        return After(end);
    }

    private void AddDeclarations(Range body, Place place)
    {
        if (_text[body].IsWhiteSpace())
            return;
        var rule = place.Parent is { Body: null } own && ReferenceEquals(own.Context, place.Context)
            ? own
            : new(sheet, null, place.Parent, place.Context);
        rule.Body = body;
        sheet.Add(rule);
    }

    private int After(int position) => Math.Min(position + 1, _text.Length);

    /// <summary>What a rule is nested in.</summary>
    private readonly record struct Place(RuleContext Context, StyleRule? Parent, int Depth);
}
