namespace Ks0108.Nano
{
    internal static class Ks0108Instruction
    {
        public const int Off = 0x3E;
        public const int On = 0x3F;
        public const int Column = 0x40;
        public const int Page = 0xB8;
        public const int StartLine = 0xC0;

        /// <summary>The status bits for busy and in reset.</summary>
        public const int NotReady = 0x90;
    }
}
