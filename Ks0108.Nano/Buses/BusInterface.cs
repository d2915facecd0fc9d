namespace Ks0108.Nano
{
    /// <summary>How bytes travel to a controller.</summary>
    public enum BusInterface
    {
        /// <summary>Eight data lines, latched as E falls. On the LM4068, tie P/S and C86 high.</summary>
        Parallel6800,

        /// <summary>Eight data lines, latched as /WR rises. On the LM4068, tie P/S high and C86 low.</summary>
        Parallel8080,

        /// <summary>One data line, sampled as SCL rises, and no reads. On the LM4068, tie P/S low.</summary>
        Serial,
    }
}
