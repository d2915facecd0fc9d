using Ks0108.Runner.Messages;
using Ks0108.Simulator;

namespace Ks0108.Tool.Run;

/// <summary>What is known of one start of the program.</summary>
internal sealed record RunState
{
    /// <summary>Why it did not compile, or why it stopped.</summary>
    public string[] Errors { get; init; } = [];

    public string[] Warnings { get; init; } = [];

    public string[] Notes { get; init; } = [];

    /// <summary>Null until the program has opened a display.</summary>
    public Frame? Frame { get; init; }

    public Picture? Glass { get; init; }

    public Ended? End { get; init; }

    public bool HasFailed => Errors is not [];

    public string FlushText => Frame is { FlushCount: > 0, LastFlush: var cost }
        ? $"Flush {Frame.FlushCount:N0}: {cost.Strobes:N0} strobes, {cost.Nanoseconds / 1e6:0.000} ms modelled"
        : "No flush has sent anything";

    public RunState After(Message message) => message switch
    {
        Frame frame => this with { Frame = frame, Glass = Picture.FromRows(frame.Rows) },
        Noted note => this with { Notes = [.. Notes.Union([note.Text])] },
        Ended end => this with { End = end, Errors = end.Lines },
        _ => this,
    };
}
