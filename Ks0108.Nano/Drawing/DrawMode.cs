namespace Ks0108.Nano
{
    /// <summary>What a shape does to the dots that it covers.</summary>
    public enum DrawMode
    {
        /// <summary>Turns them on.</summary>
        On,

        /// <summary>Turns them off.</summary>
        Off,

        /// <summary>Flips each of them once, so that drawing the shape again removes it.</summary>
        Invert,
    }
}
