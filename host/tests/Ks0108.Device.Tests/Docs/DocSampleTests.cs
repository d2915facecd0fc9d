using System.Text.RegularExpressions;
using Xunit.Sdk;

namespace Ks0108.Device.Tests;

/// <summary>Compiles each ```csharp block of the manual for nanoFramework. Desktop code is marked ```cs.</summary>
public partial class DocSampleTests
{
    public static TheoryData<string> Pages =>
        [.. Manual.Pages.Where(page => Sample().IsMatch(Manual.Read(page)))];

    [Theory]
    [MemberData(nameof(Pages))]
    public void Samples_compile_for_the_device(string page) => CompileSamples(page, Manual.Read(page));

    [Fact]
    public void A_sample_that_only_the_desktop_could_compile_fails_with_its_page_and_line()
    {
        const string Page = "# Title\n\n```csharp\ndisplay.Flush();\nint widest = Math.Max(1, 2);\n```\n";

        Exception failure = Assert.ThrowsAny<XunitException>(() => CompileSamples("page.md", Page));

        Assert.StartsWith("page.md(5,", failure.Message);
    }

    /// <summary>A sample may use `display` and `pins` without declaring them, and may leave out the usings.</summary>
    private static void CompileSamples(string page, string text) => Assert.NotEmpty(Sample().Matches(text)
        .Select(sample => sample.Groups["code"])
        .Select(code => DeviceBuild.Declared.Compile("Sample", $$"""
            using System;
            using Ks0108.Nano;
            using static SampleScope;
            #line {{text.AsSpan(0, code.Index).Count('\n') + 1}} "{{page}}"
            {{code.Value}}
            static class SampleScope { public static Ks0108Display display; public static Ks0108Pins pins; }
            """))
        .ToList());

    [GeneratedRegex(@"^ *```csharp *\r?\n(?<code>.*?)^ *```", RegexOptions.Multiline | RegexOptions.Singleline)]
    private static partial Regex Sample();
}
