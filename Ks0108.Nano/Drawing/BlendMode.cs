namespace Ks0108.Nano
{
    /// <summary>How a bitmap or text, which has ink and a background, meets the dots beneath it.</summary>
    public enum BlendMode
    {
        // The first three share their values with DrawMode, and the code casts between the two.

        /// <summary>The ink turns dots on, and the background changes nothing.</summary>
        Transparent,

        /// <summary>The ink turns dots off, and the background changes nothing.</summary>
        Erase,

        /// <summary>The ink flips dots, and the background changes nothing.</summary>
        Invert,

        /// <summary>The ink turns dots on, and the background turns them off.</summary>
        Opaque,

        /// <summary>The ink turns dots off, and the background turns them on.</summary>
        Negative,
    }
}
