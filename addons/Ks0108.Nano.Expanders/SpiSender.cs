using System;

namespace Ks0108.Nano
{
    /// <summary>
    /// Sends any number of words on SPI, without allocating or keeping other threads waiting for long. A transfer takes
    /// a whole array, so this has one array for each power of two.
    /// </summary>
    internal sealed class SpiSender
    {
        public const int NoHeader = -1;

        private const int SlowestHertz = 100_000;
        private const int SourceHertz = 80_000_000;

        /// <summary>Sixteen cycles of the source clock.</summary>
        private const int FastestWordNanoseconds = 200;

        /// <summary>A transfer stops all threads. This leaves the firmware a millisecond of the five that we allow.</summary>
        private const int LongestTransferNanoseconds = 4_000_000;
        private const int ClockCheckNanoseconds = 1_000_000;
        private const int NanosecondsPerTick = 100;

        /// <summary>Each power of two up to 512 leaves its own remainder, which finds its array without a search.</summary>
        private const int PieceModulus = 11;

        public readonly SpiLink Link;
        public readonly int BusId;
        public readonly int WordNanoseconds;

        private readonly int _hertz;
        private readonly ushort[][] _pieces = new ushort[PieceModulus][];
        private int _longestPiece;
        private int _headerWords;

        public SpiSender(SpiLink link, int busId, int clockFrequency, int fastestHertz)
        {
            Require.InRange(clockFrequency, SlowestHertz, fastestHertz, nameof(clockFrequency));
            Link = link;
            BusId = Require.InRange(busId, 1, 2, nameof(busId));

            // The ESP32 takes the nearest clock that it can divide from its source, which may be a faster one.
            int divider = (SourceHertz + clockFrequency - 1) / clockFrequency;
            _hertz = SourceHertz / divider;
            WordNanoseconds = divider * FastestWordNanoseconds;
        }

        /// <summary>The most words that one transfer may have.</summary>
        public int LongestTransfer => LongestTransferNanoseconds / WordNanoseconds;

        /// <summary>Opens the device and sends it some zeros.</summary>
        /// <param name="chipSelectLine">The GPIO of the device's chip select.</param>
        /// <param name="header">The word that begins each transfer of <see cref="Send"/>, or <see cref="NoHeader"/>.</param>
        /// <param name="longestPiece">The most words after it that are worth an array.</param>
        /// <param name="clock">Times the zeros.</param>
        public void Open(int chipSelectLine, int header, int longestPiece, Clock clock)
        {
            try
            {
                Link.Open(BusId, chipSelectLine, _hertz);
            }
            catch (Exception cause)
            {
                // The firmware's own exceptions have no message.
                throw new InvalidOperationException(
                    "SPI" + BusId.ToString() + " cannot be opened with a chip select on GPIO" + chipSelectLine.ToString()
                    + ". Check that this pin is free, and give the bus's MOSI, CLOCK and MISO free pins with "
                    + "Configuration.SetPinFunction.",
                    cause);
            }

            if (RunsTooFast(clock))
            {
                throw new InvalidOperationException(
                    "SPI" + BusId.ToString() + " runs faster than " + _hertz.ToString() + " Hz, because the first device "
                    + "to open it sets its clock. Open the display first, or give both the same clock frequency.");
            }

            MakePieces(header, longestPiece);
        }

        public void Send(ushort[] words, int from, int count)
        {
            while (count != 0)
            {
                int size = (count & -count) < _longestPiece ? count & -count : _longestPiece;
                ushort[] piece = _pieces[size % PieceModulus];
                Array.Copy(words, from, piece, _headerWords, size);
                Link.Write(piece);
                from += size;
                count -= size;
            }
        }

        private void MakePieces(int header, int longestPiece)
        {
            _headerWords = header == NoHeader ? 0 : 1;
            for (int size = 1; size <= longestPiece && size < LongestTransfer; size <<= 1)
            {
                ushort[] piece = _pieces[size % PieceModulus] = new ushort[_headerWords + size];
                piece[0] = (ushort)header;
                _longestPiece = size;
            }
        }

        /// <summary>The call's own time counts too, so this misses a clock that is only a little too fast.</summary>
        private bool RunsTooFast(Clock clock)
        {
            var zeros = new ushort[ClockCheckNanoseconds / WordNanoseconds];
            long start = clock.ReadTicks();
            Link.Write(zeros);
            long wordNanoseconds = (clock.ReadTicks() - start) * NanosecondsPerTick / zeros.Length;

            // No bus is faster than its source, so a shorter time means that the time of day was set back.
            return wordNanoseconds >= FastestWordNanoseconds && wordNanoseconds < WordNanoseconds * 15 / 16;
        }
    }
}
