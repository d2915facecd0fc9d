using System;

namespace Ks0108.Nano
{
    /// <summary>
    /// Sends any number of equal groups of words on SPI, without allocating or keeping other threads waiting for long.
    /// A transfer takes a whole array, so this has one array for each power of two.
    /// </summary>
    internal sealed class SpiSender
    {
        public const int NoHeader = -1;

        /// <summary>About what the interpreter takes to start a span, with its transfers.</summary>
        private const int SpanNanoseconds = 500_000;
        private const int LeastBytesPerSpan = 4;
        private const int MostBytesPerSpan = 32;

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
        private int _mostGroups;
        private int _groupWords;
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

        /// <summary>The <see cref="BusProtocol.BytesPerSpan"/> of a bus that takes this long for a byte of the frame.</summary>
        public static int BytesPerSpan(int byteNanoseconds)
        {
            int bytes = SpanNanoseconds / byteNanoseconds;
            return bytes < LeastBytesPerSpan ? LeastBytesPerSpan : bytes < MostBytesPerSpan ? bytes : MostBytesPerSpan;
        }

        /// <summary>Opens the device and sends it some zeros.</summary>
        /// <param name="chipSelectLine">The GPIO of the device's chip select.</param>
        /// <param name="clock">Times the zeros.</param>
        public void Open(int chipSelectLine, Clock clock)
        {
            Link.Open(BusId, chipSelectLine, _hertz);
            if (RunsTooFast(clock))
            {
                throw new InvalidOperationException(
                    "SPI" + BusId.ToString() + " runs faster than " + _hertz.ToString() + " Hz, because the first device "
                    + "to open it sets its clock. Open the display first, or give both the same clock frequency.");
            }
        }

        /// <summary>Makes the arrays that <see cref="Send"/> needs.</summary>
        /// <param name="header">The word that begins each transfer, or <see cref="NoHeader"/>.</param>
        /// <param name="groupWords">The words of one group, which is never split.</param>
        /// <param name="longestPieceWords">The most words after the header that are worth an array.</param>
        public void MakePieces(int header, int groupWords, int longestPieceWords)
        {
            _headerWords = header == NoHeader ? 0 : 1;
            _groupWords = groupWords;
            int groups = 1;
            do
            {
                ushort[] piece = _pieces[groups % PieceModulus] = new ushort[_headerWords + (groups * groupWords)];
                piece[0] = (ushort)header;
                _mostGroups = groups;
                groups <<= 1;
            }
            while (groups * groupWords <= longestPieceWords && groups * groupWords < LongestTransfer);
        }

        public void Send(ushort[] words, int from, int groupCount)
        {
            while (groupCount != 0)
            {
                int groups = (groupCount & -groupCount) < _mostGroups ? groupCount & -groupCount : _mostGroups;
                int size = groups * _groupWords;
                ushort[] piece = _pieces[groups % PieceModulus];
                Array.Copy(words, from, piece, _headerWords, size);
                Link.Write(piece);
                from += size;
                groupCount -= groups;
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
