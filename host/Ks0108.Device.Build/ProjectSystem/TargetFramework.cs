// The real project system adds this to every assembly, and it counts towards the size of a .pe file.
[assembly: System.Runtime.Versioning.TargetFramework(
    ".NETnanoFramework,Version=v1.0", FrameworkDisplayName = ".NET nanoFramework 1.0")]
