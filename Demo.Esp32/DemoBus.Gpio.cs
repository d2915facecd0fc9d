using Ks0108.Nano;

namespace Demo.Esp32
{
    /// <summary>The bus for stock firmware. UseRegisterBus, at the top of Demo.Esp32.nfproj, picks the other.</summary>
    internal static class DemoBus
    {
        public static DisplayBus Create() => new GpioBus();
    }
}
