using Mono.Cecil;
using Mono.Cecil.Cil;

namespace Ks0108.Device.Tests;

/// <summary>Finds the instructions that can run in a call that throws nothing.</summary>
internal static class NormalPath
{
    public static IEnumerable<Instruction> Of(MethodBody body)
    {
        IEnumerable<Instruction> finallyBlocks = body.ExceptionHandlers
            .Where(handler => handler.HandlerType == ExceptionHandlerType.Finally)
            .Select(handler => handler.HandlerStart);
        HashSet<Instruction> reached = Spread([body.Instructions[0], .. finallyBlocks], Successors);

        ILookup<Instruction, Instruction> predecessors = reached
            .SelectMany(Successors, (from, to) => (from, to))
            .ToLookup(edge => edge.to, edge => edge.from);
        HashSet<Instruction> ReachersOf(FlowControl end) =>
            Spread(reached.Where(instruction => FlowOf(instruction) == end), instruction => predecessors[instruction]);

        // A throw path can throw and cannot return. An endless loop does neither, and stays in.
        HashSet<Instruction> returning = ReachersOf(FlowControl.Return);
        HashSet<Instruction> throwing = ReachersOf(FlowControl.Throw);
        return body.Instructions.Where(instruction =>
            reached.Contains(instruction) && (returning.Contains(instruction) || !throwing.Contains(instruction)));
    }

    private static FlowControl FlowOf(Instruction instruction) =>
        instruction.OpCode.FlowControl == FlowControl.Call && AlwaysThrows(instruction)
            ? FlowControl.Throw
            : instruction.OpCode.FlowControl;

    /// <summary>Only in the caller's own assembly: a declaration's body says nothing about the real method.</summary>
    private static bool AlwaysThrows(Instruction call) =>
        call.Operand is MethodDefinition { HasBody: true, IsVirtual: false } callee
        && callee.Body.Instructions.Any(instruction => instruction.OpCode == OpCodes.Throw)
        && callee.Body.Instructions.All(instruction => instruction.OpCode != OpCodes.Ret);

    private static IEnumerable<Instruction> Successors(Instruction instruction) => FlowOf(instruction) switch
    {
        FlowControl.Return or FlowControl.Throw => [],
        FlowControl.Branch => [(Instruction)instruction.Operand],
        FlowControl.Cond_Branch =>
            [instruction.Next, .. instruction.Operand as Instruction[] ?? [(Instruction)instruction.Operand]],
        _ => [instruction.Next],
    };

    private static HashSet<Instruction> Spread(
        IEnumerable<Instruction> starts, Func<Instruction, IEnumerable<Instruction>> neighbours)
    {
        var seen = new HashSet<Instruction>();
        var waiting = new Stack<Instruction>(starts);
        while (waiting.TryPop(out Instruction? instruction))
        {
            if (seen.Add(instruction))
            {
                neighbours(instruction).ToList().ForEach(waiting.Push);
            }
        }

        return seen;
    }
}
