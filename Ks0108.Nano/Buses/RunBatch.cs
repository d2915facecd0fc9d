namespace Ks0108.Nano
{
    /// <summary>
    /// Runs of bytes for all chips, which a bus sends in one go. A run is up to three instructions and then a span of
    /// <see cref="Data"/>. Each chip's runs keep their order; a bus may interleave the chips.
    /// </summary>
    internal sealed class RunBatch
    {
        // A run is two words, which native/runs.h reads too:
        //   the instructions, the first in bits 0-7, and their count in bits 24-31
        //   the span's offset in bits 0-15, its length in bits 16-23, and the chip in bits 24-31
        public const int OneInstruction = 1 << 24;
        public const int TwoInstructions = 2 << 24;
        public const int ThreeInstructions = 3 << 24;

        /// <summary>A whole frame for three chips fits, so that their busy times overlap from start to end.</summary>
        private const int Capacity = 27;

        public readonly int[] Words = new int[Capacity * 2];
        public int WordCount;
        public byte[] Data;

        /// <summary>Each span goes out last byte first, and each of its bytes with the bits reversed.</summary>
        public bool IsMirrored;

        private readonly DisplayBus _bus;

        public RunBatch(DisplayBus bus, byte[] data)
        {
            _bus = bus;
            Data = data;
        }

        public void Add(int chip, int instructions, int offset, int length)
        {
            if (WordCount == Capacity * 2)
            {
                Send();
            }

            int[] words = Words;
            int at = WordCount;
            words[at] = instructions;
            words[at + 1] = offset | (length << 16) | (chip << 24);
            WordCount = at + 2;
        }

        public void Send()
        {
            try
            {
                _bus.Write(this);
            }
            finally
            {
                WordCount = 0;
            }
        }

        /// <summary>Sends one run from other bytes than the frame's.</summary>
        public void SendRun(int chip, int instructions, byte[] data, int length)
        {
            byte[] frame = Data;
            Data = data;
            IsMirrored = false;
            try
            {
                Add(chip, instructions, 0, length);
                Send();
            }
            finally
            {
                Data = frame;
            }
        }
    }
}
