using System.CommandLine;

return new RootCommand("Simulates KS0108 and SED1560 graphic LCDs.").Parse(args).Invoke();
