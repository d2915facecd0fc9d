namespace Ks0108.Tool;

/// <summary>A mistake in what the user gave us. It becomes one line on standard error and exit status 2.</summary>
internal sealed class BadInputException(string message) : Exception(message);
