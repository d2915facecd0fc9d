using Ks0108.Nano;

namespace Demo.Esp32
{
    /// <summary>The bus where UseRegisterBus, at the top of Demo.Esp32.nfproj, is true.</summary>
    internal static class DemoBus
    {
        public static DisplayBus Create() => new RegisterBus();
    }
}
