using nanoFramework.TestFramework;

namespace Ks0108.Nano.Tests
{
    /// <summary>Writes down transfers in hex, once it is started: "40 12 00|40 13 FF".</summary>
    internal sealed class TransferLog
    {
        private string _text;

        public void Start() => _text = string.Empty;

        public void Add(byte[] bytes, int count)
        {
            for (int at = 0; _text != null && at < count; at++)
            {
                _text += (at != 0 ? " " : _text.Length != 0 ? "|" : string.Empty) + bytes[at].ToString("X2");
            }
        }

        /// <summary>Asserts the transfers since the start, and stops.</summary>
        public void ShouldBe(string expected)
        {
            Assert.AreEqual(expected, _text);
            _text = null;
        }
    }

    internal sealed class LoggedSpiLink : SpiLink
    {
        public readonly TransferLog Log = new();

        public int Hertz { get; private set; }

        public override void Open(int busId, int chipSelectLine, int clockFrequency) => Hertz = clockFrequency;

        public override void Write(ushort[] words)
        {
            byte[] bytes = new byte[words.Length * 2];
            for (int at = 0; at < bytes.Length; at++)
            {
                bytes[at] = (byte)(words[at / 2] >> (at % 2 * 8));
            }

            Log.Add(bytes, bytes.Length);
        }

        public override void Close() => Hertz = 0;
    }

    internal sealed class LoggedI2cLink : I2cLink
    {
        public readonly TransferLog Log = new();

        public bool IsOpen { get; private set; }

        public bool IsSilent { get; set; }

        public override void Open(int busId, int address, bool isFast) => IsOpen = true;

        public override bool Write(byte[] bytes, int count)
        {
            Log.Add(bytes, count);
            return !IsSilent;
        }

        public override void Close() => IsOpen = false;
    }

    internal sealed class StoppedClock : Clock
    {
        public override long ReadTicks() => 0;

        public override void Sleep(int milliseconds)
        {
        }
    }
}
