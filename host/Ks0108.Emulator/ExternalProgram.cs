using System.ComponentModel;
using System.Diagnostics;

namespace Ks0108.Emulator;

/// <summary>A program on the PATH, and the package that has it.</summary>
internal sealed record ExternalProgram(string Name, string DebianPackage)
{
    /// <summary>Starts it with all three of its streams redirected.</summary>
    public Process Start(params IEnumerable<string> arguments)
    {
        try
        {
            return Process.Start(new ProcessStartInfo(Name, arguments)
            {
                RedirectStandardInput = true,
                RedirectStandardOutput = true,
                RedirectStandardError = true,
            })!;
        }
        catch (Win32Exception)
        {
            throw new MissingPackageException(Name, DebianPackage);
        }
    }

    /// <summary>Runs a program that prints nothing but errors.</summary>
    public void Run(params IEnumerable<string> arguments)
    {
        using Process process = Start(arguments);
        string errors = process.StandardError.ReadToEnd();
        process.WaitForExit();
        if (process.ExitCode != 0)
        {
            throw new InvalidOperationException($"{Name} failed:\n{errors}");
        }
    }
}
