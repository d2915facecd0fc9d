namespace Demo.Esp32.Scenes
{
    /// <summary>Sines in whole numbers, since CoreLibrary has no Math.</summary>
    internal static class Wave
    {
        /// <summary>The amplitude times the sine of an angle of 0 or more, by Bhaskara's approximation.</summary>
        public static int Sine(int degrees, int amplitude)
        {
            int product = degrees % 180 * (180 - (degrees % 180));
            int value = ((8 * amplitude * product / (40500 - product)) + 1) >> 1;
            return degrees % 360 < 180 ? value : -value;
        }

        public static int Cosine(int degrees, int amplitude) => Sine(degrees + 90, amplitude);
    }
}
