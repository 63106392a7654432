namespace Galley.Engine.Layout;

/// <summary>Finds the tables of one face in an OpenType file.</summary>
internal readonly ref struct TableDirectory
{
    public const int HeaderSize = 12;
    public const int RecordSize = 16;

    private readonly FontTable _file;
    private readonly FontTable _header;

    public TableDirectory(ReadOnlySpan<byte> file, int index)
    {
        _file = new FontTable(file);
        _header = file.StartsWith("ttcf"u8) ? _file.From(_file.Long(HeaderSize + 4 * index)) : _file;
    }

    private int Count => _header.Word(4);

    /// <summary>A table, which is empty if the face has none.</summary>
    public FontTable this[ReadOnlySpan<byte> tag]
    {
        get
        {
            for (var i = 0; i < Count; i++)
            {
                if (Record(i).Bytes.StartsWith(tag))
                    return _file.Slice(Record(i).Long(8), Record(i).Long(12));
            }
            return default;
        }
    }

    public bool Has(ReadOnlySpan<byte> tag) => !this[tag].IsEmpty;

    /// <summary>Whether a feature is listed in <c>GSUB</c> or <c>GPOS</c>, for any script.</summary>
    public bool HasFeature(ReadOnlySpan<byte> table, ReadOnlySpan<byte> feature)
    {
        var features = this[table].From(this[table].Word(6));
        for (var i = 0; i < features.Word(0); i++)
        {
            if (features.From(2 + 6 * i).Bytes.StartsWith(feature))
                return true;
        }
        return false;
    }

    public void Validate()
    {
        var start = _header.Bytes;
        if (!start.StartsWith("\0\u0001\0\0"u8) && !start.StartsWith("OTTO"u8) && !start.StartsWith("true"u8))
            throw new InvalidDataException("it is not a TTF, OTF, TTC, WOFF or WOFF2 font");
        for (var i = 0; i < Count; i++)
        {
            if (Record(i).IsEmpty || !_file.Holds(Record(i).Long(8), Record(i).Long(12)))
                throw new InvalidDataException("it is cut short");
        }
        if (!Has("head"u8) || !Has("cmap"u8) || !Has("hhea"u8) || !Has("hmtx"u8) || !Has("maxp"u8))
            throw new InvalidDataException("it lacks a table that every font needs");
    }

    private FontTable Record(int index) => _header.Slice(HeaderSize + RecordSize * index, RecordSize);
}
