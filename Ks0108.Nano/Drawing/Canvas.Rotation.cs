using System;

namespace Ks0108.Nano
{
    public partial class Canvas
    {
        // How far drawing is turned against the frame as it stands: 0, 90 or 270. A half turn is IsFlipped instead.
        private int _turnDegrees;

        /// <summary>
        /// Gets or sets how far later drawing is turned clockwise. Setting it leaves the picture as it is, and resets
        /// the clip rectangle. 180 degrees draws as fast as 0.
        /// </summary>
        /// <exception cref="ArgumentOutOfRangeException">The value is none of the four rotations.</exception>
        public DisplayRotation Rotation
        {
            get => (DisplayRotation)((_turnDegrees + (IsFlipped ? 180 : 0)) % 360);
            set
            {
                ThrowIfClosed();
                int degrees = (int)value;
                if (degrees < 0 || degrees > 270 || degrees % 90 != 0)
                {
                    throw new ArgumentOutOfRangeException(nameof(Rotation), "Must be 0, 90, 180 or 270.");
                }

                _turnDegrees = (degrees + (IsFlipped ? 180 : 0)) % 360;
                if (_turnDegrees == 180)
                {
                    _turnDegrees = 0;
                    IsFlipped = !IsFlipped;
                    FlipFrame();
                    MarkAllChanged();
                }

                ResetClip();
            }
        }

        private void FlipFrame()
        {
            byte[] frame = Frame;
            for (int start = 0; start < frame.Length; start += Stride)
            {
                int opposite = frame.Length - Stride - start + Columns - 1;
                for (int index = start; index < start + Columns && index <= opposite; index++, opposite--)
                {
                    int pair = Bits.Mirror(frame[index] | (frame[opposite] << 8));
                    frame[index] = (byte)(pair >> 8);
                    frame[opposite] = (byte)pair;
                }
            }
        }

        private void TurnVector(ref int x, ref int y)
        {
            int oldX = x;
            x = _turnDegrees == 90 ? -y : y;
            y = _turnDegrees == 90 ? oldX : -oldX;
        }

        private void TurnPoint(ref int x, ref int y)
        {
            int oldX = x;
            x = _turnDegrees == 90 ? Columns - 1 - y : y;
            y = _turnDegrees == 90 ? oldX : Rows - 1 - oldX;
        }

        /// <summary>Clips a rectangle and turns it into the frame's coordinates. False where nothing is left.</summary>
        private bool ClipToFrame(ref int x, ref int y, ref int width, ref int height)
        {
            int left = x < _clipLeft ? _clipLeft : x;
            int top = y < _clipTop ? _clipTop : y;
            long right = (long)x + width;
            long bottom = (long)y + height;
            right = right > _clipRight ? _clipRight : right;
            bottom = bottom > _clipBottom ? _clipBottom : bottom;
            if (left >= right || top >= bottom)
            {
                ThrowIfClosed();
                return false;
            }

            x = left;
            y = top;
            width = (int)right - left;
            height = (int)bottom - top;
            if (_turnDegrees != 0)
            {
                x = _turnDegrees == 90 ? Columns - top - height : top;
                y = _turnDegrees == 90 ? left : Rows - left - width;
                height = width;
                width = (int)bottom - top;
            }

            return true;
        }
    }
}
