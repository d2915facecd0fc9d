using Markdig;
using Markdig.Extensions.AutoIdentifiers;
using Markdig.Renderers.Html;
using Markdig.Syntax;
using Markdig.Syntax.Inlines;

namespace Ks0108.Device.Tests;

/// <summary>Follows the manual's links within the checkout. The tests use no network, so the others are left.</summary>
public class LinkTests
{
    private static readonly MarkdownPipeline GitHub =
        new MarkdownPipelineBuilder().UsePipeTables().UseAutoIdentifiers(AutoIdentifierOptions.GitHub).Build();

    [Fact]
    public void Every_link_leads_to_a_file_and_its_heading() => Manual.Pages
        .SelectMany(page => BrokenLinks(page, Manual.Read(page)).Select(link => $"{page}: {link}")).ShouldBeNone();

    [Fact]
    public void A_missing_file_and_a_missing_heading_are_found() => Assert.Equal(
        ["nowhere.md", "docs/displays.md#nothing"],
        BrokenLinks("README.md", "[a](nowhere.md) [b](docs/displays.md#nothing) [c](docs/displays.md#the-write-gap)"));

    [Fact]
    public void The_readme_lists_every_page() => Manual.Pages
        .Where(page => page.StartsWith("docs/", StringComparison.Ordinal))
        .Except(Links(Manual.Read("README.md"))).ShouldBeNone();

    private static IEnumerable<string> Links(string text) => Markdown.Parse(text, GitHub).Descendants<LinkInline>()
        .Select(link => link.Url!).Where(url => !url.StartsWith("https://", StringComparison.Ordinal));

    private static IEnumerable<string> BrokenLinks(string page, string text) => Links(text).Where(link =>
    {
        string[] parts = link.Split('#');
        string file = Repository.PathOf(parts[0] == "" ? page : Path.Combine(Path.GetDirectoryName(page)!, parts[0]));
        return !Path.Exists(file) || (parts.Length > 1 && !Headings(file).Contains(parts[1]));
    });

    private static IEnumerable<string?> Headings(string file) => Markdown.Parse(File.ReadAllText(file), GitHub)
        .Descendants<HeadingBlock>().Select(heading => heading.GetAttributes().Id);
}
