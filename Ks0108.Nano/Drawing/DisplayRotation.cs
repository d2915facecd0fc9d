namespace Ks0108.Nano
{
    /// <summary>How far drawing is turned clockwise on the glass.</summary>
    public enum DisplayRotation
    {
        /// <summary>The origin is the glass's top left corner.</summary>
        Degrees0 = 0,

        /// <summary>The origin is the glass's top right corner, and the width and height trade places.</summary>
        Degrees90 = 90,

        /// <summary>The origin is the glass's bottom right corner, for a panel that is mounted upside down.</summary>
        Degrees180 = 180,

        /// <summary>The origin is the glass's bottom left corner, and the width and height trade places.</summary>
        Degrees270 = 270,
    }
}
