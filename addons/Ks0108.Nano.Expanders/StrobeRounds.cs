using System;

namespace Ks0108.Nano
{
    /// <summary>
    /// Turns runs into an MCP23S17's stream of words, each of which sets the data port and then the control port.
    /// The stream is made of rounds. A round has a slot for each chip, and is padded to outlast the write gap. So the
    /// chips' busy times overlap, and the gap holds whichever slots are in use.
    /// </summary>
    internal sealed class StrobeRounds
    {
        // A slot's first word sets RS and the selects, its second raises E, and its third sets the data and lowers E.
        // A slot that is not in use leaves E low.
        private const int EnableWord = 1;
        private const int ValueWord = 2;
        private const int SlotWords = 3;
        private const int ControlShift = 8;

        private const int HeaderWords = 1;

        /// <summary>No run for a KS0108 has more instructions.</summary>
        private const int InstructionRounds = 2;

        /// <summary>Holds a page of three chips at the default clock and gap.</summary>
        private const int MostDataWords = 3 * SlotWords * ExpanderBus.ChipColumns;

        private readonly SpiSender _spi;
        private readonly ExpanderWiring _wiring;
        private readonly SpanMirror _mirror;
        private readonly int _roundWords;
        private readonly int _dataRounds;
        private readonly int _firstDataWord;

        /// <summary>The header, the instructions' rounds and the data's rounds.</summary>
        private readonly ushort[] _words;

        // For each chip: where to look for its next run, its control levels as a word, and its bytes in _words.
        private readonly int[] _nextRuns;
        private readonly int[] _controls;
        private readonly int[] _spans;

        private int _steadyLevels = -1;

        /// <summary>How many of its data slots each chip uses, a byte for each. Most pages leave it as it was.</summary>
        private int _slotsInUse;

        public StrobeRounds(SpiSender spi, int header, ExpanderWiring wiring, SpanMirror mirror, int gapNanoseconds)
        {
            _spi = spi;
            _wiring = wiring;
            _mirror = mirror;
            int chips = wiring.Selects.Length;
            _nextRuns = new int[chips];
            _controls = new int[chips];
            _spans = new int[chips];

            // E is high for one word of a round.
            int gapWords = ((gapNanoseconds - 1) / spi.WordNanoseconds) + 1;
            _roundWords = gapWords < chips * SlotWords ? chips * SlotWords : gapWords + 1;
            int rounds = MostDataWords / _roundWords;
            _dataRounds = rounds < 1 ? 1 : rounds < ExpanderBus.ChipColumns ? rounds : ExpanderBus.ChipColumns;
            _firstDataWord = HeaderWords + (InstructionRounds * _roundWords);
            _words = new ushort[_firstDataWord + (_dataRounds * _roundWords)];
            _words[0] = (ushort)header;
        }

        public void Send(RunBatch batch, int steadyLevels)
        {
            if (steadyLevels != _steadyLevels)
            {
                SetSteadyLevels(steadyLevels);
            }

            int[] runs = batch.Words;
            int[] nextRuns = _nextRuns;
            int chips = nextRuns.Length;
            int end = batch.WordCount;
            Array.Clear(nextRuns, 0, chips);
            for (int wordsLeft = end; wordsLeft != 0;)
            {
                // The next run of every chip goes out together.
                for (int chip = 0; chip < chips; chip++)
                {
                    int run = nextRuns[chip];
                    while (run < end && runs[run + Run.SpanWord] >> Run.ChipShift != chip)
                    {
                        run += Run.Words;
                    }

                    nextRuns[chip] = run + Run.Words;
                    if (run < end)
                    {
                        wordsLeft -= Run.Words;
                        _spans[chip] = runs[run + Run.SpanWord];
                        PutInstructions(chip, runs[run + Run.InstructionsWord]);
                    }
                    else
                    {
                        _spans[chip] = 0;
                        PutInstructions(chip, 0);
                    }
                }

                SendSpans(batch);
            }
        }

        private void SetSteadyLevels(int levels)
        {
            _steadyLevels = levels;
            _slotsInUse = 0;
            _words[HeaderWords] = (ushort)((levels | _wiring.Selects[0]) << ControlShift);
            Pattern.Repeat(_words, HeaderWords, 1, _words.Length - HeaderWords);
            for (int chip = 0; chip < _controls.Length; chip++)
            {
                _controls[chip] = (levels | _wiring.Selects[chip]) << ControlShift;
                _words[HeaderWords + (chip * SlotWords)] = (ushort)_controls[chip];
                _words[HeaderWords + (chip * SlotWords) + _roundWords] = (ushort)_controls[chip];
            }
        }

        private void PutInstructions(int chip, int instructions)
        {
            ushort[] words = _words;
            int control = _controls[chip];
            int strobing = control | (_wiring.Enable << ControlShift);
            int slot = HeaderWords + (chip * SlotWords);
            words[slot + EnableWord] = (ushort)(instructions >= Run.OneInstruction ? strobing : control);
            words[slot + ValueWord] = (ushort)(control | (byte)instructions);
            slot += _roundWords;
            words[slot + EnableWord] = (ushort)(instructions >= Run.TwoInstructions ? strobing : control);
            words[slot + ValueWord] = (ushort)(control | (byte)(instructions >> Run.SecondShift));
        }

        /// <summary>Sends the instructions and then the spans, in several parts where the rounds are long.</summary>
        private void SendSpans(RunBatch batch)
        {
            int start = HeaderWords;
            for (int done = 0; ; done += _dataRounds, start = _firstDataWord)
            {
                int longest = 0;
                int slotsInUse = 0;
                for (int chip = 0; chip < _spans.Length; chip++)
                {
                    int left = (byte)(_spans[chip] >> Run.LengthShift) - done;
                    if (left > 0)
                    {
                        longest = left > longest ? left : longest;
                        slotsInUse |= (left < _dataRounds ? left : _dataRounds) << (chip << 3);
                    }
                }

                int rounds = longest < _dataRounds ? longest : _dataRounds;
                if (rounds != 0)
                {
                    if (slotsInUse != _slotsInUse)
                    {
                        LayOutData(slotsInUse, rounds);
                    }

                    PutSpans(batch, done);
                }

                int end = _firstDataWord + (rounds * _roundWords);
                if (start == HeaderWords && end == _words.Length && end <= _spi.LongestTransfer)
                {
                    _spi.Link.Write(_words);
                }
                else
                {
                    _spi.Send(_words, start, end - start);
                }

                if (rounds == longest)
                {
                    return;
                }
            }
        }

        /// <summary>Gives the data's rounds their control levels. They are all alike until a chip's span ends.</summary>
        private void LayOutData(int slotsInUse, int rounds)
        {
            _slotsInUse = slotsInUse;
            ushort[] words = _words;
            for (int round = 0, until; round < rounds; round = until)
            {
                until = rounds;
                int first = _firstDataWord + (round * _roundWords);
                for (int chip = 0, slot = first; chip < _controls.Length; chip++, slot += SlotWords)
                {
                    int control = _controls[chip] | (_wiring.RegisterSelect << ControlShift);
                    words[slot] = words[slot + ValueWord] = (ushort)control;
                    int count = (byte)(slotsInUse >> (chip << 3));
                    if (count > round)
                    {
                        control |= _wiring.Enable << ControlShift;
                        until = count < until ? count : until;
                    }

                    words[slot + EnableWord] = (ushort)control;
                }

                Pattern.Repeat(words, first, _roundWords, (until - round) * _roundWords);
            }
        }

        private void PutSpans(RunBatch batch, int done)
        {
            for (int chip = 0, counts = _slotsInUse; counts != 0; chip++, counts >>= 8)
            {
                int count = (byte)counts;
                int span = _spans[chip];
                if (batch.IsMirrored)
                {
                    PutValues(chip, _mirror.Turn(batch.Data, Run.Offset(span) + Run.Length(span) - done, count), 0, count);
                }
                else
                {
                    PutValues(chip, batch.Data, Run.Offset(span) + done, count);
                }
            }
        }

        /// <summary>Most of a flush's time in the interpreter is spent here, so the loop is unrolled.</summary>
        private void PutValues(int chip, byte[] values, int from, int count)
        {
            ushort[] words = _words;
            int step = _roundWords;
            int control = _controls[chip] | (_wiring.RegisterSelect << ControlShift);
            int at = _firstDataWord + (chip * SlotWords) + ValueWord - step;
            for (int end = from + (count & ~7); from != end; from += 8)
            {
                words[at += step] = (ushort)(values[from] | control);
                words[at += step] = (ushort)(values[from + 1] | control);
                words[at += step] = (ushort)(values[from + 2] | control);
                words[at += step] = (ushort)(values[from + 3] | control);
                words[at += step] = (ushort)(values[from + 4] | control);
                words[at += step] = (ushort)(values[from + 5] | control);
                words[at += step] = (ushort)(values[from + 6] | control);
                words[at += step] = (ushort)(values[from + 7] | control);
            }

            for (int end = from + (count & 7); from != end; from++)
            {
                words[at += step] = (ushort)(values[from] | control);
            }
        }
    }
}
