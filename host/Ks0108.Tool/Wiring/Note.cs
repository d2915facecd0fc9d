namespace Ks0108.Tool.Wiring;

/// <summary>A paragraph of advice under a one-word topic.</summary>
internal sealed record Note(string Topic, string Text);
