using System.Reflection;
using nanoFramework.TestFramework;

namespace Ks0108.Device.Tests;

/// <summary>One test of Ks0108.Nano.Tests, under the name that nanoFramework's launcher prints for it.</summary>
internal sealed record DeviceTest(string Name, MethodInfo Method, object[]? Arguments)
{
    public static IEnumerable<Type> Classes { get; } =
        [.. typeof(TestClassAttribute).Assembly.GetTypes().Where(type => type.IsDefined(typeof(TestClassAttribute)))];

    public static IReadOnlyList<DeviceTest> All { get; } =
        [.. Classes.SelectMany(type => type.GetMethods()).SelectMany(Of)];

    public Type Class => Method.DeclaringType!;

    /// <summary>Runs the test between its class's set-up and clean-up.</summary>
    public void Run()
    {
        object? instance = Class.IsAbstract ? null : Activator.CreateInstance(Class);
        void Call(MethodInfo method, object[]? arguments = null) =>
            method.Invoke(instance, BindingFlags.DoNotWrapExceptions, binder: null, arguments, culture: null);

        MethodsMarked<SetupAttribute>().ForEach(method => Call(method));
        try
        {
            Call(Method, Arguments);
        }
        finally
        {
            MethodsMarked<CleanupAttribute>().ForEach(method => Call(method));
        }
    }

    private static IEnumerable<DeviceTest> Of(MethodInfo method)
    {
        List<object[]?> rows = [.. method.GetCustomAttributes<DataRowAttribute>().Select(row => row.MethodParameters)];
        if (rows.Count == 0 && method.IsDefined(typeof(TestMethodAttribute)))
        {
            rows.Add(null);
        }

        return rows.Select((row, index) =>
            new DeviceTest($"{method.DeclaringType}.{method.Name}.{index}", method, row));
    }

    private List<MethodInfo> MethodsMarked<T>() => [.. Class.GetMethods().Where(method => method.IsDefined(typeof(T)))];
}
