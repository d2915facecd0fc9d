using System;

namespace Ks0108.Nano
{
    // Turns the frame's changed bytes into runs.
    public abstract partial class GraphicDisplay
    {
        private const int NoRepair = -1;
        private const int AllPages = 0xFF;
        private const int NoSpan = -1;

        /// <summary>A new address costs at least two strobes, so resending two clean bytes is no dearer.</summary>
        private const int LongestBridgedGap = 2;

        /// <summary>What the controllers hold, by their own page numbers, or null.</summary>
        private readonly byte[] _shadow;

        /// <summary>One bit for each of the controllers' pages whose content is unknown.</summary>
        private int _staleRamPages;
        private int _repairPage;

        /// <summary>The panel's page p is kept in the controllers' page (p + _firstRamPage) % 8.</summary>
        private int _firstRamPage;
        private bool _sentIsFlipped;
        private int _sentFirstRamPage;
        private int _spanStart;
        private int _spanEnd;

        /// <summary>
        /// Sends what was drawn since the last flush, and with it "on" and the start line, which noise can upset. With
        /// nothing to send it touches no pin.
        /// </summary>
        /// <exception cref="TimeoutException">
        /// Busy polling is on, and a chip does not answer. The next flush sends the whole frame.
        /// </exception>
        public void Flush()
        {
            ThrowIfClosed();
            Bus.Clock.MarkFlush(true);
            try
            {
                if (_repairPage != NoRepair)
                {
                    QueueRepair(_repairPage);
                    _staleRamPages |= 1 << _repairPage;
                    _repairPage = (_repairPage + 1) & 7;
                }

                SendChanges();
            }
            finally
            {
                Bus.Clock.MarkFlush(false);
            }
        }

        /// <summary>Makes the next flush send these pages of the controllers whole.</summary>
        internal void ForgetRam(int pages = AllPages) => _staleRamPages |= pages;

        /// <summary>The start line moves the pages for nothing, so that only the new one is sent.</summary>
        internal sealed override void OnPagesMovedUp() => _firstRamPage = (_firstRamPage + (IsFlipped ? -1 : 1)) & 7;

        internal void SendChanges()
        {
            int stalePages = IsFlipped == _sentIsFlipped ? _staleRamPages : AllPages;

            // Holds if the bus throws part of the way through.
            _staleRamPages = AllPages;
            _sentIsFlipped = Batch.IsMirrored = IsFlipped;
            _spanStart = NoSpan;
            if (stalePages != 0)
            {
                QueuePages(stalePages);
            }

            long[] changed = Changed;
            for (int word = 0, words = changed.Length; word < words; word++)
            {
                if (changed[word] != 0)
                {
                    QueueMarked(word << 6, (ulong)changed[word]);
                    changed[word] = 0;
                }
            }

            if (_spanStart != NoSpan || _firstRamPage != _sentFirstRamPage)
            {
                EndSpan();
                _sentFirstRamPage = _firstRamPage;
                SendState();
            }

            _staleRamPages = 0;
        }

        private int RamPageOf(int page) => ((IsFlipped ? 7 - page : page) + _firstRamPage) & 7;

        private void QueuePages(int ramPages)
        {
            for (int page = 0; page < Pages; page++)
            {
                if (((ramPages >> RamPageOf(page)) & 1) != 0)
                {
                    int end = (page * Stride) + Columns;
                    for (int start = page * Stride; start < end; start += ChipStride)
                    {
                        QueueSpan(start, start + ChipStride < end ? start + ChipStride : end);
                    }

                    Array.Clear(Changed, (page * Stride) >> 6, Stride >> 6);
                }
            }
        }

        /// <summary>Queues the bytes from the offset on whose bits are set.</summary>
        private void QueueMarked(int offset, ulong marks)
        {
            while (marks != 0)
            {
                while ((marks & 0xFF) == 0)
                {
                    marks >>= 8;
                    offset += 8;
                }

                while ((marks & 1) == 0)
                {
                    marks >>= 1;
                    offset++;
                }

                int start = offset;
                while ((marks & 0xFF) == 0xFF)
                {
                    marks >>= 8;
                    offset += 8;
                }

                while ((marks & 1) != 0)
                {
                    marks >>= 1;
                    offset++;
                }

                if (_shadow == null)
                {
                    QueueSpan(start, offset);
                }
                else
                {
                    QueueDifferences(start, offset);
                }
            }
        }

        private void QueueDifferences(int offset, int end)
        {
            byte[] frame = Frame;
            byte[] shadow = _shadow;
            int page = offset / Stride;
            int toShadow = (RamPageOf(page) - page) * Stride;
            for (; offset < end; offset++)
            {
                if (frame[offset] != shadow[offset + toShadow])
                {
                    int start = offset;
                    do
                    {
                        offset++;
                    }
                    while (offset < end && frame[offset] != shadow[offset + toShadow]);

                    QueueSpan(start, offset);
                }
            }
        }

        /// <summary>Queues bytes of one chip's page, in the same run as the last ones where that is cheaper.</summary>
        private void QueueSpan(int start, int end)
        {
            bool continues = _spanStart != NoSpan
                && (start ^ _spanStart) < ChipStride
                && start - _spanEnd <= LongestBridgedGap;
            if (!continues)
            {
                EndSpan();
                _spanStart = start;
            }

            _spanEnd = end;
        }

        private void EndSpan()
        {
            int start = _spanStart;
            if (start == NoSpan)
            {
                return;
            }

            int length = _spanEnd - start;
            int column = start % Stride;
            int ramPage = RamPageOf(start / Stride);
            if (_shadow != null)
            {
                Array.Copy(Frame, start, _shadow, (ramPage * Stride) + column, length);
            }

            if (IsFlipped)
            {
                column = Columns - column - length;
            }

            Batch.Add(column / ChipStride, Address(ramPage, column % ChipStride), start, length);
        }
    }
}
