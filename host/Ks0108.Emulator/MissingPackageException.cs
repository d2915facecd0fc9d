namespace Ks0108.Emulator;

internal sealed class MissingPackageException(string what, string debianPackage)
    : Exception($"{what} is missing. On Debian or Ubuntu, install the package {debianPackage}.");
