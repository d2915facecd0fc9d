using System.Runtime.InteropServices;
using Ks0108.Nano.Ui;
using Ks0108.Simulator;

namespace Ks0108.Tool.Run.Live;

/// <summary>Shows the program in real time, passes keys to it and restarts it when it is saved.</summary>
internal sealed class LiveRun(Terminal terminal, RunSettings settings)
{
    private static readonly TimeSpan FrameTime = TimeSpan.FromMilliseconds(30);
    private static readonly TimeSpan WatchInterval = TimeSpan.FromMilliseconds(200);

    private volatile bool _mustQuit;

    public RunState Run()
    {
        PosixSignalRegistration[] signals = CatchSignals();
        var watcher = new SourceWatcher(settings.ReadProgram, WatchInterval);
        var program = new LiveProgram(settings);
        try
        {
            using var screen = new FullScreen(terminal);
            (LiveProgram?, int, int, int) drawn = default;
            Picture? glass = null;
            while (!_mustQuit && terminal.Keyboard?.HasQuit != true)
            {
                if (watcher.HasChanged())
                {
                    program.Dispose();
                    program = new LiveProgram(settings);
                }

                while (terminal.Keyboard?.Read() is Key key)
                {
                    program.Press(key);
                }

                program.ThrowIfBroken();
                if ((program, program.Version, screen.Columns, screen.Rows) is var now && now != drawn)
                {
                    // The last picture stays through a restart, so that the panel does not blink.
                    drawn = now;
                    RunState state = program.State;
                    glass = state.Glass ?? (state.End is null ? glass : null);
                    screen.Show(new LiveLayout(now.Columns, now.Rows).Lines(
                        state with { Glass = glass }, program.Keys, program.Output, terminal.Keyboard is not null));
                }

                Thread.Sleep(FrameTime);
            }

            return program.State;
        }
        finally
        {
            program.Dispose();
            Array.ForEach(signals, signal => signal.Dispose());
        }
    }

    // Ending or stopping at once would leave the shell on our screen, with no cursor.
    private PosixSignalRegistration[] CatchSignals()
    {
        PosixSignal[] endings = [PosixSignal.SIGINT, PosixSignal.SIGTERM, PosixSignal.SIGHUP, PosixSignal.SIGQUIT];
        PosixSignal[] signals = OperatingSystem.IsWindows() ? endings : [.. endings, PosixSignal.SIGTSTP];
        return Array.ConvertAll(signals, signal => PosixSignalRegistration.Create(signal, context =>
        {
            context.Cancel = true;
            _mustQuit |= endings.Contains(signal);
        }));
    }
}
