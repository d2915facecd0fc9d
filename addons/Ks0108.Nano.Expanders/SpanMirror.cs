namespace Ks0108.Nano
{
    /// <summary>Turns spans of the frame by 180 degrees, so that a bus needs only one loop to send them.</summary>
    internal sealed class SpanMirror
    {
        private readonly byte[] _mirroredBytes = new byte[256];
        private readonly byte[] _span;

        public SpanMirror(int longestSpan)
        {
            _span = new byte[longestSpan];
            for (int value = 1; value < _mirroredBytes.Length; value++)
            {
                _mirroredBytes[value] = (byte)((_mirroredBytes[value >> 1] >> 1) | (value << 7));
            }
        }

        /// <summary>Returns the bytes, last first and with their bits reversed, until the next call.</summary>
        public byte[] Turn(byte[] frame, int from, int count)
        {
            byte[] span = _span;
            byte[] mirrored = _mirroredBytes;
            for (; count != 0; from++)
            {
                span[--count] = mirrored[frame[from]];
            }

            return span;
        }
    }
}
