using Mono.Cecil;

namespace Ks0108.Device.Tests;

public class BindingTests
{
    private readonly ModuleDefinition _registers = DeviceBuild.Declared.Read("Ks0108.Nano.Registers");

    private TypeDefinition Engine => _registers.GetType("Ks0108.Nano.NativeEngine");

    [Fact]
    public void The_binding_matches_the_assembly()
    {
        string needed = MethodTable.For(_registers).ToString();

        Assert.True(
            needed == MethodTable.InBinding().ToString(),
            $"native/nanoclr/binding.cpp must have {needed}. Check how it reads the arguments, too. "
            + "After a release, such a change needs new firmware: raise AssemblyNativeVersion.");
    }

    [Fact]
    public void A_new_parameter_changes_the_checksum() => ShouldChangeTheChecksum(() =>
        Engine.Methods.First(method => method.IsInternalCall).Parameters.Add(new(_registers.TypeSystem.Int32)));

    [Fact]
    public void A_new_managed_method_changes_the_checksum() => ShouldChangeTheChecksum(() =>
        Engine.Methods.Add(new MethodDefinition("Extra", MethodAttributes.Static, _registers.TypeSystem.Void)));

    private void ShouldChangeTheChecksum(Action change)
    {
        uint before = MethodTable.For(_registers).Checksum;

        change();

        Assert.NotEqual(before, MethodTable.For(_registers).Checksum);
    }
}
