using Mono.Cecil;
using Mono.Cecil.Cil;

namespace Ks0108.Device.Tests;

/// <summary>
/// nanoCLR looks for a handler at the instruction after a call. So where a try block starts there, it catches what the
/// call throws, which .NET never does.
/// </summary>
public class HandlerTests
{
    [Fact]
    public void No_call_stands_directly_before_a_try_block_that_catches() =>
        DeviceBuild.Packages.Select(DeviceBuild.Declared.Read).SelectMany(CallsBeforeTry).ShouldBeNone();

    [Fact]
    public void The_check_finds_such_a_call()
    {
        byte[] image = DeviceBuild.Declared.Compile(
            "Planted", "class Bus { void Open() { } void Start() { Open(); try { Open(); } catch { } } }");

        Assert.StartsWith("Bus.Start calls Open", Assert.Single(CallsBeforeTry(DeviceBuild.Declared.Read(image))));
    }

    private static IEnumerable<string> CallsBeforeTry(ModuleDefinition module) =>
        from method in module.GetTypes().SelectMany(type => type.Methods)
        where method.HasBody
        from handler in method.Body.ExceptionHandlers
        let before = handler.TryStart.Previous
        where handler.HandlerType != ExceptionHandlerType.Finally && before?.OpCode.FlowControl == FlowControl.Call
        select $"{AllocationAudit.NameOf(method)} calls {((MethodReference)before.Operand).Name} directly before a try "
            + "block. Move the call into it, or the block to the start of a method.";
}
