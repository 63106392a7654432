using AngleSharp.Dom;

namespace Galley.Engine;

/// <summary>Reads HTML that needs no repair straight into <see cref="DomNode"/>s, and gives up on all else.</summary>
/// <remarks>
/// It follows tree construction (HTML, section 13.2.6) with its implied and stray tags. What would move or copy nodes is left to
/// AngleSharp: misnested formatting, content right inside a table, templates and frames. Each method that gives a
/// <see cref="bool"/> says whether this parser can go on.
/// </remarks>
internal sealed class FastHtmlParser
{
    /// <summary>Bounds each search of the open elements, and stays clear of the depth at which trees are flattened.</summary>
    private const int MaxDepth = 200;

    private const string Spaces = " \t\n\f\r";

    private readonly HtmlScanner _scanner;
    private readonly OpenTags _open = new();
    private readonly bool _isFragment;
    private DocumentMode _mode;
    private Section _section;
    private DomElement? _root;
    private DomElement? _head;
    private bool _isInForm;

    private FastHtmlParser(string html, bool isFragment)
    {
        _scanner = new(html);
        _isFragment = isFragment;
        _mode = isFragment ? DocumentMode.NoQuirks : DocumentMode.Quirks;
    }

    /// <summary>The insertion modes up to "in body". Those after it follow from the current element.</summary>
    private enum Section : byte { Initial, BeforeRoot, BeforeHead, InHead, AfterHead, InBody }

    private TagRule Tag => _scanner.Tag;

    private bool IsInForeignContent => _open.CurrentTag.Kind == TagKind.Foreign;

    /// <summary>Null if the text is for the full parser.</summary>
    public static (DomDocument Document, DocumentMode Mode)? TryParse(
        string html, bool isFragment, Limits limits, CancellationToken cancellationToken)
    {
        if (html.AsSpan().ContainsAny('\0', '\r', HtmlSyntax.FalseEnd))
        {
            if (html.AsSpan().ContainsAny('\0', HtmlSyntax.FalseEnd))
                return null;
            html = html.Replace("\r\n", "\n", StringComparison.Ordinal).Replace('\r', '\n');
        }

        var parser = new FastHtmlParser(html, isFragment);
        return parser.Run(Math.Min(MaxDepth, limits.MaxDepth - 2), cancellationToken)
            ? (new(parser._root!), parser._mode)
            : null;
    }

    private bool Run(int maxDepth, CancellationToken cancellationToken)
    {
        while (_scanner.Next() is not HtmlToken.End and var token)
        {
            cancellationToken.ThrowIfCancellationRequested();
            var goesOn = token switch
            {
                HtmlToken.Text => AddText(_scanner.Text),
                HtmlToken.StartTag => _section == Section.InBody ? Start() : StartBeforeBody(),
                HtmlToken.EndTag => _section == Section.InBody ? End() : EndBeforeBody(),
                HtmlToken.Doctype => TakeDoctype(),
                _ => false,
            };
            if (!goesOn || _open.Count > maxDepth)
                return false;
        }

        MoveTo(Section.InBody);
        _open.FinishText();
        return maxDepth > 0;
    }

    private bool TakeDoctype()
    {
        if (_section != Section.Initial)
            return false;
        _section = Section.BeforeRoot;
        _mode = _isFragment ? _mode : DocumentModes.OfDoctype(_scanner.Text.Span);
        return true;
    }

    /// <summary>Opens and closes the root, the head and the body on the way to a section. The last gets the attributes.</summary>
    private void MoveTo(Section section, DomAttribute[]? attributes = null)
    {
        while (_section < section)
        {
            var own = ++_section == section ? attributes ?? [] : [];
            if (_section == Section.BeforeHead)
                _root = _open.Push(TagRules.Html, own);
            else if (_section == Section.InHead)
                _head = _open.Push(TagRules.Head, own);
            else if (_section == Section.AfterHead)
                _open.Close(1);
            else if (_section == Section.InBody)
                _open.Push(TagRules.Body, own);
        }
    }

    private bool AddText(ReadOnlyMemory<char> text)
    {
        if (_section != Section.InBody)
        {
            var rest = text.TrimStart(Spaces);
            if (_section >= Section.InHead && rest.Length < text.Length)
                _open.AddText(text[..^rest.Length], _scanner.FollowsComment);
            if (rest.IsEmpty)
                return true;
            MoveTo(Section.InBody);
            text = rest;
        }

        _open.AddText(text, _scanner.FollowsComment);
        return !_open.CurrentTag.Is(TagTraits.HoldsTableParts) || !text.Span.ContainsAnyExcept(Spaces);
    }

    private bool StartBeforeBody()
    {
        var isInNoScript = _section == Section.InHead && _open.CurrentTag != TagRules.Head;
        if (Tag.Kind is TagKind.Root or TagKind.Head or TagKind.Body)
        {
            var section = Tag.Kind switch
            {
                TagKind.Root => Section.BeforeHead,
                TagKind.Head => Section.InHead,
                _ => Section.InBody,
            };
            var isNew = _section < section;
            MoveTo(section, _scanner.Attributes);
            return isNew;
        }

        if (Tag.Kind != TagKind.Metadata && !(Tag.Name == "noscript" && _section <= Section.InHead))
        {
            MoveTo(Section.InBody);
            return Start();
        }

        if (isInNoScript && Tag.Name is not ("link" or "meta" or "style"))
            return false;
        MoveTo(Section.InHead);
        if (_section == Section.InHead)
            return Tag.Kind == TagKind.Metadata ? AddLeaf() : Open();

        // Metadata between the head and the body goes into the head.
        _open.Push(TagRules.Head, _head!);
        var goesOn = AddLeaf();
        _open.Pop();
        return goesOn;
    }

    private bool EndBeforeBody()
    {
        if (_section == Section.InHead && _open.CurrentTag != TagRules.Head)
            return Tag.Name == "noscript" && _open.Close(_open.Count - 1);
        if (Tag.Kind == TagKind.Head)
            MoveTo(Section.AfterHead);
        else
            MoveTo(Tag.Kind is TagKind.Root or TagKind.Body ? Section.InBody : Section.BeforeRoot);
        return Tag.Name is not ("br" or "p") && Tag.Kind != TagKind.Rare;
    }

    private bool Start()
    {
        if (IsInForeignContent)
            return !Tag.Is(TagTraits.BreaksOut) && !ForeignNames.IsIntegrationPoint(_open.Current) && OpenForeign();
        if (_open.CurrentTag.Kind is TagKind.Select or TagKind.Option)
            return Tag.Kind == TagKind.Option && OpenOption();
        if (Tag.Kind is > TagKind.Table and <= TagKind.Cell)
            return OpenTablePart();
        if (_open.CurrentTag.Is(TagTraits.HoldsTableParts))
            return Tag.Name is "style" or "script" && _open.CurrentTag.Name != "colgroup" && AddLeaf();

        return Tag.Kind switch
        {
            TagKind.Ordinary or TagKind.Object or TagKind.Select => Open(),
            TagKind.Formatting => (Tag.Name is not ("a" or "nobr") || _open.Find(Tag.Name, TagTraits.Scope) < 0) && Open(),
            TagKind.Block => CloseParagraph() && Open(),
            TagKind.Heading => CloseParagraph() && _open.CurrentTag.Kind != TagKind.Heading && Open(),
            TagKind.Preformatted => CloseParagraph() && Open() && _scanner.SkipLineFeed(),
            TagKind.ListItem or TagKind.Definition => CloseItem() && CloseParagraph() && Open(),
            TagKind.Void or TagKind.Metadata or TagKind.RawText => AddLeaf(),
            TagKind.Rule => CloseParagraph() && AddLeaf(),
            TagKind.Form => !_isInForm && (_isInForm = CloseParagraph()) && Open(),
            TagKind.Button => _open.Find(Tag.Name, TagTraits.Scope) < 0 && Open(),
            TagKind.Table => (_mode == DocumentMode.Quirks || CloseParagraph()) && Open(),
            TagKind.Option => OpenOption(),
            TagKind.RubyPart => OpenRubyPart(),
            TagKind.Foreign => OpenForeign(),
            TagKind.Root or TagKind.Head or TagKind.Body => _scanner.Attributes.Length == 0,
            _ => false,
        };
    }

    private bool End()
    {
        var current = _open.CurrentTag;
        if (current.Name == Tag.Name && current.Kind is not (TagKind.Body or TagKind.Form))
        {
            _open.Pop();
            return true;
        }

        if (current.Kind == TagKind.Option && Tag.Name is "select" or "optgroup")
            return _open.Find(Tag.Name, TagTraits.Special) is >= 0 and var place && _open.Close(place);
        if (current.Kind is TagKind.Foreign or TagKind.Select or TagKind.Option)
            return false;

        // AngleSharp lets </th> end a td, which HTML does not. Both parsers must give one tree.
        if (Tag.Kind == TagKind.Cell && _open.Find(Tag.Name == "td" ? "th" : "td", TagTraits.TableScope) >= 0)
            return false;
        if (Tag.Kind is >= TagKind.Table and <= TagKind.Cell)
            return _open.Close(_open.Find(Tag.Name, TagTraits.TableScope));
        if (current.Is(TagTraits.HoldsTableParts) && (current.Name == "colgroup" || Tag.Name is "p" or "form"))
            return false;

        return Tag.Kind switch
        {
            TagKind.Root or TagKind.Head or TagKind.Body => true,
            TagKind.Block when Tag == TagRules.Paragraph => EndParagraph(),
            TagKind.Block or TagKind.Preformatted or TagKind.Definition or TagKind.Button or TagKind.Object =>
                _open.Close(_open.Find(Tag.Name, TagTraits.Scope)),
            TagKind.ListItem => _open.Close(_open.Find(Tag.Name, TagTraits.Scope | TagTraits.ListScope)),
            TagKind.Heading => EndHeading(),
            TagKind.Form => EndForm(),
            TagKind.Formatting => _open.Find(Tag.Name, TagTraits.Scope) is var place
                && place == _open.Find(Tag.Name, TagTraits.Special) && _open.Close(place),
            _ => Tag.Kind is not (TagKind.Rare or TagKind.Select) && Tag.Name != "br"
                && _open.Close(_open.Find(Tag.Name, TagTraits.Special)),
        };
    }

    private bool Open()
    {
        _open.Push(Tag, _scanner.Attributes);
        return true;
    }

    /// <summary>Adds an element that has no content, or only text.</summary>
    private bool AddLeaf()
    {
        var name = Tag.Name;
        var element = new DomElement(name, NamespaceNames.HtmlUri, _scanner.Attributes);
        _open.Current.Append(element);
        if (Tag.Kind != TagKind.RawText && name is not ("script" or "style" or "title"))
            return true;
        if ((name == "textarea" && !_scanner.SkipLineFeed()) || !_scanner.ReadRawText(name is "title" or "textarea"))
            return false;

        // After "<!--" and "<script", the first end tag may not be the script's own.
        if (name == "script")
        {
            var code = _scanner.Text.Span;
            return !code.Contains("<!--", StringComparison.Ordinal)
                || !code.Contains("<script", StringComparison.OrdinalIgnoreCase);
        }

        if (!_scanner.Text.IsEmpty)
            element.Append(new DomText(_scanner.Text));
        return true;
    }

    private bool CloseParagraph() => _open.Close(_open.Find("p", TagTraits.Scope | TagTraits.ButtonScope));

    private bool EndParagraph()
    {
        if (_open.Find("p", TagTraits.Scope | TagTraits.ButtonScope) < 0)
            _open.Push(TagRules.Paragraph, []);
        return CloseParagraph();
    }

    /// <summary>An item ends the one before it, unless a block other than these few has begun in that.</summary>
    private bool CloseItem()
    {
        var place = _open.Count - 1;
        while (!_open[place].Is(TagTraits.Special) || _open[place].Name is "address" or "div" or "p")
            place--;
        return _open[place].Kind != Tag.Kind || _open.Close(place);
    }

    private bool EndHeading()
    {
        var place = _open.Count - 1;
        while (_open[place].Kind != TagKind.Heading && !_open[place].Is(TagTraits.Scope))
            place--;
        return _open[place].Kind != TagKind.Heading || _open.Close(place);
    }

    private bool EndForm()
    {
        if (!_isInForm)
            return true;
        _isInForm = false;
        _open.CloseImplied();
        return _open.CurrentTag.Kind == TagKind.Form && _open.Close(_open.Count - 1);
    }

    private bool OpenOption()
    {
        if (_open.CurrentTag.Name == "option")
            _open.Pop();
        return (Tag.Name == "option" || _open.CurrentTag.Kind == TagKind.Select) && Open();
    }

    private bool OpenRubyPart()
    {
        if (_open.Find("ruby", TagTraits.Scope) >= 0)
            _open.CloseImplied();
        return Open();
    }

    private bool OpenForeign()
    {
        var space = IsInForeignContent ? _open.Current.NamespaceUri
            : Tag.Name == "svg" ? NamespaceNames.SvgUri
            : NamespaceNames.MathMlUri;
        _open.Push(new(Tag.Name, TagKind.Foreign, TagTraits.None), ForeignNames.Create(Tag.Name, space, _scanner.Attributes));
        if (_scanner.IsSelfClosing)
            _open.Pop();
        return true;
    }

    /// <summary>Closes what the part cannot be in, and opens the groups that it needs. Outside a table it is ignored.</summary>
    private bool OpenTablePart()
    {
        var parent = _open.Find("table", TagTraits.TableScope);
        if (parent < 0)
            return true;
        while (parent + 1 < _open.Count && Holds(_open[parent + 1], Tag.Kind))
            parent++;
        if (parent + 1 < _open.Count && !_open.Close(parent + 1))
            return false;

        if (Tag.Kind != TagKind.TableChild && _open.CurrentTag.Kind == TagKind.Table)
            _open.Push(TagRules.Of(Tag.Kind == TagKind.Column ? "colgroup" : "tbody"), []);
        if (Tag.Kind == TagKind.Cell && _open.CurrentTag.Kind != TagKind.Row)
            _open.Push(TagRules.Of("tr"), []);
        return Tag.Kind == TagKind.Column ? AddLeaf() : Open();

        static bool Holds(TagRule outer, TagKind inner) => outer.Name switch
        {
            "colgroup" => inner == TagKind.Column,
            "tbody" or "thead" or "tfoot" => inner is TagKind.Row or TagKind.Cell,
            _ => outer.Kind == TagKind.Row && inner == TagKind.Cell,
        };
    }
}
