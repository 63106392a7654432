using Galley.Engine.Elements;
using Galley.Engine.Layout;

namespace Galley.Engine.Tests;

/// <summary>Holds the orders that docs/architecture.md draws.</summary>
public class FolderOrderTests
{
    [Fact]
    public void The_folders_of_layout_use_only_those_below_them() => FolderUses.Against(
        typeof(TextFrame).Assembly,
        "Engine.Layout",
        "Options Geometry Unicode",
        "Fonts Images Tree",
        "Shaping",
        "Inlines",
        "Fragments",
        "Core",
        "Lines",
        "Flow",
        "Replaced Tables Flex Grid Columns Maths",
        "Frames",
        "Traversal",
        "Drawing Queries",
        "Painting",
        FolderUses.Root,
        "Pages",
        "Interaction Export").Should().Equal([]);

    [Fact]
    public void The_folders_of_the_elements_use_only_those_below_them() => FolderUses.Against(
        typeof(HtmlElement).Assembly,
        "Engine.Elements",
        "Styling",
        "Attributes Building",
        "Tree",
        "Html Compact",
        "Forms Math",
        "Writing",
        "Svg",
        FolderUses.Root,
        "Live Cssom").Should().Equal([]);

    [Fact]
    public void The_folders_of_the_engine_use_only_those_below_them() => FolderUses.Against(
        typeof(AttributedString).Assembly,
        "Engine",
        FolderUses.Root + " Encodings",
        "Faults",
        "Text",
        "Resources",
        "Markup",
        "Tex",
        "Events",
        "Documents").Should().Equal([]);

    [Fact]
    public void A_use_against_the_order_is_found() =>
        FolderUses.Against(typeof(TextFrame).Assembly, "Engine.Layout", "Flow", "Core")
            .Should().Contain(["Flow/BlockContext uses Core/FormattingContext", "Tree has no place"]);
}
