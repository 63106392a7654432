using System.Runtime.CompilerServices;

namespace Galley.Engine.Tests;

public class FileBytesTests
{
    [Fact]
    public void Pictures_past_a_documents_share_of_memory_are_read_again_when_they_are_needed()
    {
        using var folder = new ScratchFolder();
        byte[] photograph = [.. SampleImages.RedBlue(), .. new byte[17_000_000]];
        string[] names = ["first.png", "second.png", "third.png"];
        foreach (var name in names)
            folder.Write(name, photograph);

        var pictures = Load(folder, names);
        GC.Collect();
        File.Delete(folder["first.png"]);
        folder.Write("third.png", "changed");

        pictures.Select(picture => picture.Data.Length).Should().Equal(photograph.Length, photograph.Length, 0);
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private static List<ImageSource> Load(ScratchFolder folder, string[] names)
    {
        var fetcher = new ResourceFetcher { FileRoots = [folder.Root] };
        return [.. names.Select(name => fetcher.LoadImage(name)!)];
    }
}
