namespace Ks0108.Nano
{
    /// <summary>What the engine returns, as in native/engine.h. Every error is below zero.</summary>
    internal static class EngineResult
    {
        public const int Done = 0;
        public const int Unfinished = 1;
        public const int BadSetup = -1;
        public const int BadPin = -2;

        /// <summary>Less the chip's index.</summary>
        public const int FirstChipTimedOut = -16;
    }
}
