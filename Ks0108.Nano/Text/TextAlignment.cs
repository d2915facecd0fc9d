namespace Ks0108.Nano
{
    /// <summary>Where each line of text lies across its box.</summary>
    public enum TextAlignment
    {
        /// <summary>Against the left edge.</summary>
        Left,

        /// <summary>In the middle, with an odd dot left over on the right.</summary>
        Center,

        /// <summary>Against the right edge.</summary>
        Right,
    }
}
