using System.Reflection;
using nanoFramework.TestFramework;
using Assert = Xunit.Assert;

namespace Ks0108.Device.Tests;

public class DeviceSuiteTests
{
    public static TheoryData<string> Names => [.. DeviceTest.All.Select(test => test.Name)];

    [SkippableTheory(typeof(SkipTestException))]
    [MemberData(nameof(Names))]
    public void Passes_on_the_desktop(string name) => DeviceTest.All.Single(test => test.Name == name).Run();

    [Fact]
    public void No_test_class_has_instance_fields_because_the_launcher_makes_no_instance()
    {
        const BindingFlags Instance = BindingFlags.Instance | BindingFlags.Public | BindingFlags.NonPublic;

        Assert.Empty(DeviceTest.Classes.SelectMany(type => type.GetFields(Instance)));
    }
}
