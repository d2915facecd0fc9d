using System.Text.RegularExpressions;
using Mono.Cecil;

namespace Ks0108.Simulator.Tests;

/// <summary>If the simulator shared anything with the driver, a mistake in one would be a mistake in both.</summary>
public partial class IndependenceTests
{
    private const string DriverNamespace = "Ks0108.Nano";

    private static readonly string Folder = Repository.PathOf("host/Ks0108.Simulator");

    [Fact]
    public void No_type_outside_the_harness_refers_to_the_driver_or_to_the_harness()
    {
        HashSet<string> harness =
        [
            .. from path in Sources(isHarness: true)
               from declaration in TypeDeclaration().Matches(File.ReadAllText(path))
               select declaration.Groups[1].Value,
        ];
        using var module = ModuleDefinition.ReadModule(typeof(Picture).Assembly.Location);

        TypeDefinition[] models = [.. module.Types.Where(type => type.Namespace != "" && !harness.Contains(type.Name))];

        Assert.Contains(models, type => type.Name == nameof(Ks0108Model));
        Assert.All(models, type => Assert.DoesNotContain(
            NamesUsedBy(type),
            name => name.Contains(DriverNamespace, StringComparison.Ordinal)
                || harness.Overlaps(SimulatorType().Matches(name).Select(match => match.Groups[1].Value))));
    }

    // The compiler copies a constant and leaves no reference to it.
    [Fact]
    public void No_source_outside_the_harness_names_the_driver() =>
        Assert.All(Sources(isHarness: false), path => Assert.DoesNotMatch(@"\bNano\b", File.ReadAllText(path)));

    [Fact]
    public void The_check_finds_a_use_of_the_driver_inside_a_lambda()
    {
        using var module = ModuleDefinition.ReadModule(typeof(Planted).Assembly.Location);

        TypeDefinition planted = module.GetTypes().Single(type => type.Name == nameof(Planted));

        Assert.Contains($"{DriverNamespace}.Canvas", NamesUsedBy(planted));
    }

    [GeneratedRegex(@"^[a-z ]*\b(?:class|struct|record|enum|interface) ([A-Z]\w*)", RegexOptions.Multiline)]
    private static partial Regex TypeDeclaration();

    [GeneratedRegex(@"Ks0108\.Simulator\.(?:Harness\.)?(\w+)")]
    private static partial Regex SimulatorType();

    private static IEnumerable<string> Sources(bool isHarness) =>
        from path in Directory.EnumerateFiles(Folder, "*.cs", SearchOption.AllDirectories)
        let top = Path.GetRelativePath(Folder, path).Split(Path.DirectorySeparatorChar)[0]
        where top is not ("obj" or "bin") && top == "Harness" == isHarness
        select path;

    // A member's full name has those of its signature's types in it.
    private static IEnumerable<string> NamesUsedBy(TypeDefinition type)
    {
        var bodies = type.Methods.Where(method => method.HasBody).Select(method => method.Body).ToList();
        IEnumerable<MemberReference?> references =
        [
            type.BaseType,
            .. type.Interfaces.Select(implemented => implemented.InterfaceType),
            .. type.Fields,
            .. type.Methods,
            .. bodies.SelectMany(body => body.Variables).Select(variable => variable.VariableType),
            .. bodies.SelectMany(body => body.Instructions).Select(each => each.Operand as MemberReference),
        ];
        return references.OfType<MemberReference>().Select(reference => reference.FullName)
            .Concat(type.NestedTypes.SelectMany(NamesUsedBy));
    }

    private static class Planted
    {
        public static Func<Type> Driver => () => typeof(Nano.Canvas);
    }
}
