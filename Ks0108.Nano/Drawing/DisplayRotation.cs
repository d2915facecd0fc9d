namespace Ks0108.Nano
{
    /// <summary>How far drawing is turned clockwise.</summary>
    public enum DisplayRotation
    {
        /// <summary>The origin is the top left corner.</summary>
        Degrees0 = 0,

        /// <summary>The origin is the top right corner, and the width and height trade places.</summary>
        Degrees90 = 90,

        /// <summary>The origin is the bottom right corner, for a display that is mounted upside down.</summary>
        Degrees180 = 180,

        /// <summary>The origin is the bottom left corner, and the width and height trade places.</summary>
        Degrees270 = 270,
    }
}
