using nanoFramework.Hardware.Esp32;

namespace Demo.Esp32
{
    /// <summary>The mean and the longest time of something that is done many times.</summary>
    internal sealed class Timing
    {
        private ulong _startMicroseconds;
        private ulong _totalMicroseconds;
        private ulong _longestMicroseconds;
        private uint _count;

        public void Start() => _startMicroseconds = HighResTimer.GetCurrent();

        /// <summary>Returns the microseconds since <see cref="Start"/>.</summary>
        public int Stop()
        {
            ulong microseconds = HighResTimer.GetCurrent() - _startMicroseconds;
            _totalMicroseconds += microseconds;
            _longestMicroseconds = microseconds > _longestMicroseconds ? microseconds : _longestMicroseconds;
            _count++;
            return (int)microseconds;
        }

        public override string ToString() =>
            $"mean {_totalMicroseconds / _count} us, longest {_longestMicroseconds} us";
    }
}
