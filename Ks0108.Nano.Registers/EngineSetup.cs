namespace Ks0108.Nano
{
    /// <summary>
    /// The index of each word in the array that tells the engine a display's wiring and timing. native/setup.h has the
    /// same layout.
    /// </summary>
    internal static class EngineSetup
    {
        /// <summary>The first words are the GPIO of each <see cref="Line"/> that the engine moves.</summary>
        public const int PinWords = Line.Reset;

        // The rest are the fields of BusProtocol. Times are in nanoseconds.
        public const int Interface = PinWords;
        public const int ChipCount = Interface + 1;
        public const int ChipSelects = ChipCount + 1;
        public const int IdleSelects = ChipSelects + MaxChips;
        public const int Pulse = IdleSelects + 1;
        public const int Rest = Pulse + 1;
        public const int AddressSetup = Rest + 1;
        public const int AddressHold = AddressSetup + 1;
        public const int DataHold = AddressHold + 1;
        public const int ReadPulse = DataHold + 1;
        public const int ReadRelease = ReadPulse + 1;
        public const int WriteGap = ReadRelease + 1;
        public const int AllowsReads = WriteGap + 1;
        public const int BusyMask = AllowsReads + 1;
        public const int SetupWords = BusyMask + 1;

        public const int MaxChips = 3;
    }
}
