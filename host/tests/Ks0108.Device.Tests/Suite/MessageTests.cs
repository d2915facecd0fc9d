using System.Reflection;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace Ks0108.Device.Tests;

/// <summary>nanoFramework's test adapter splits a result at its commas, and drops one that has too many.</summary>
public class MessageTests
{
    [Fact]
    public void No_message_of_a_device_test_has_a_comma() => Directory
        .GetFiles(DeviceProject.Named("Ks0108.Nano.Tests").Folder, "*.cs", SearchOption.AllDirectories)
        .SelectMany(file => MessagesWithCommas(File.ReadAllText(file))).ShouldBeNone();

    [Fact]
    public void A_comma_is_found_in_a_message_and_not_in_a_value() => Assert.Equal(
        ["Low, again"], MessagesWithCommas("""Assert.AreEqual("1,2", text, "Low, again"); Assert.IsTrue(b, "Ok");"""));

    private static IEnumerable<string> MessagesWithCommas(string source) =>
        from call in CSharpSyntaxTree.ParseText(source).GetRoot().DescendantNodes().OfType<InvocationExpressionSyntax>()
        from method in typeof(nanoFramework.TestFramework.Assert).GetMethods().DistinctBy(method => method.Name)
        where call.Expression.ToString() == $"Assert.{method.Name}"
        from message in call.ArgumentList.Arguments.Skip(ValuesBeforeMessage(method))
        from token in message.DescendantTokens()
        where token.IsKind(SyntaxKind.StringLiteralToken) && token.ValueText.Contains(',')
        select token.ValueText;

    private static int ValuesBeforeMessage(MethodInfo method) =>
        method.GetParameters().TakeWhile(parameter => parameter.Name != "message").Count();
}
