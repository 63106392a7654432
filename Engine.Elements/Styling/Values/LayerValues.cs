namespace Galley.Engine.Elements;

/// <summary>The values of one property for the layers of a background. Null stands for the initial value.</summary>
internal readonly record struct LayerValues(ValueList<object?> Items)
{
    public int Count => Items.Count;

    /// <summary>A list that is shorter than that of the images repeats.</summary>
    public object? this[int layer] => Items[layer % Count];

    /// <summary>Reads layers with commas between them, and gives a list for each of the properties that a layer sets.</summary>
    public static object?[]? ReadColumns(ValueReader reader, Func<ValueReader, object?[]?> readLayer)
    {
        List<object?[]> layers = [];
        do
        {
            if (readLayer(reader) is not { } layer)
                return null;
            layers.Add(layer);
        }
        while (reader.Accept(','));
        return [.. layers[0].Select((_, column) => (object)new LayerValues([.. layers.Select(layer => layer[column])]))];
    }
}
