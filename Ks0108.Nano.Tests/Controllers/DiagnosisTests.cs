using nanoFramework.TestFramework;

namespace Ks0108.Nano.Tests
{
    // The simulator's tests try every fault. These show that the diagnosis also works on nanoCLR.
    [TestClass]
    public static class DiagnosisTests
    {
        [DataRow(0b0000_0000, "No fault.")]
        [DataRow(0b0000_1100, "DB2 and DB3 are bridged.")]
        public static void Reading_back_names_bridged_lines(int bridgedLines, string expected)
        {
            var bus = new MemoryBus(bridgedLines);
            var display = new Ks0108Display(Ks0108Module.LG128643, new Ks0108Pins(), bus, DisplayOptions.Reads);

            Assert.AreEqual(expected, display.Diagnose() ?? "No fault.");
        }

        /// <summary>The RAM of two KS0108s, behind data lines of which some are joined. Low wins on those.</summary>
        private sealed class MemoryBus : DisplayBus
        {
            private readonly int _bridgedLines;
            private readonly byte[] _ram = new byte[1024];
            private readonly int[] _pages = new int[2];
            private readonly int[] _columns = new int[2];
            private readonly byte[] _outputs = new byte[2];

            public MemoryBus(int bridgedLines)
                : base(new Clock())
            {
                _bridgedLines = bridgedLines;
            }

            internal override void OpenLines(DisplayPins pins)
            {
            }

            internal override void CloseLines()
            {
            }

            internal override bool Drive(int line, bool isHigh) => false;

            internal override void Write(RunBatch batch)
            {
                for (int word = 0; word < batch.WordCount; word += Run.Words)
                {
                    int instructions = batch.Words[word + Run.InstructionsWord];
                    int span = batch.Words[word + Run.SpanWord];
                    int chip = Run.Chip(span);
                    for (int index = 0; index < Run.InstructionCount(instructions); index++)
                    {
                        Obey(chip, OnTheWires(Run.Instruction(instructions, index)));
                    }

                    for (int index = 0; index < Run.Length(span); index++)
                    {
                        _ram[NextAddress(chip)] = OnTheWires(batch.Data[Run.Offset(span) + index]);
                    }
                }
            }

            internal override void Read(int chip, bool isData, byte[] buffer, int offset, int count)
            {
                for (int index = 0; index < count; index++)
                {
                    // A read gives what the read before it fetched.
                    buffer[offset + index] = isData ? _outputs[chip] : (byte)0;
                    _outputs[chip] = isData ? _ram[NextAddress(chip)] : _outputs[chip];
                }
            }

            private byte OnTheWires(int value) =>
                (byte)((value & _bridgedLines) == _bridgedLines ? value : value & ~_bridgedLines);

            private int NextAddress(int chip) => (chip * 512) + (_pages[chip] * 64) + (_columns[chip]++ & 63);

            private void Obey(int chip, int instruction)
            {
                if ((instruction & 0xF8) == 0xB8)
                {
                    _pages[chip] = instruction & 7;
                }
                else if ((instruction & 0xC0) == 0x40)
                {
                    _columns[chip] = instruction & 63;
                }
            }
        }
    }
}
