using YamlDotNet.RepresentationModel;

namespace Ks0108.Device.Tests;

/// <summary>Catches the ways in which the pipeline can go stale. Only Azure DevOps can run it.</summary>
public class PipelineTests
{
    private readonly YamlNode _pipeline = Load();

    [Fact]
    public void Every_file_that_it_names_exists()
    {
        string[] paths =
        [
            .. new[] { "script", "solution", "runSettingsFile" }.SelectMany(key => Values(_pipeline, key))
                .SelectMany(value => value.Split(' '))
                .Where(word => word.Contains('.')),
        ];

        Assert.Contains(".ci/run", paths);
        paths.Where(path => !File.Exists(Repository.PathOf(path))).ShouldBeNone();
    }

    [Fact]
    public void It_packs_every_nuspec() => Assert.All(
        Directory.GetFiles(Repository.PathOf("nuspec"), "*.nuspec"),
        nuspec => Assert.Single(Values(_pipeline, "script"), script => script.Contains(Path.GetFileName(nuspec))));

    [Fact]
    public void Only_the_run_for_a_tag_needs_a_service_connection()
    {
        var publishing = (YamlMappingNode)Assert.Single(
            (YamlSequenceNode)_pipeline["stages"], stage => Values(stage, "publishFeedCredentials").Any());

        Assert.Matches(@"^\$\{\{ if .*refs/tags/", Assert.Single(publishing.Children).Key.ToString());
    }

    private static YamlNode Load()
    {
        var yaml = new YamlStream();
        yaml.Load(new StringReader(File.ReadAllText(Repository.PathOf("azure-pipelines.yml"))));
        return yaml.Documents[0].RootNode;
    }

    private static IEnumerable<string> Values(YamlNode node, string key) => node.AllNodes.OfType<YamlMappingNode>()
        .SelectMany(mapping => mapping.Children).Where(pair => pair.Key.ToString() == key)
        .Select(pair => pair.Value.ToString());
}
