using Ks0108.Nano;

namespace Ks0108.Simulator;

/// <summary>The driver's clock on a board's virtual time.</summary>
internal sealed class VirtualClock(Board board, long operationNanoseconds, Connection wires) : Clock
{
    // An ESP32 tells the time in whole microseconds.
    public override long ReadTicks()
    {
        board.Advance(operationNanoseconds);
        return board.NowNanoseconds / 1000 * TimeSpan.TicksPerMicrosecond;
    }

    public override void Sleep(int milliseconds) => board.Advance(milliseconds * 1_000_000L);

    public override void Spin(int turns) => board.Advance(turns * operationNanoseconds);

    public override void MarkFlush(bool isFlushing)
    {
        if (isFlushing)
        {
            wires.BeginFlush();
        }
        else
        {
            wires.EndFlush();
        }
    }
}
