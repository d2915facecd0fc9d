namespace Ks0108.Nano.Ui
{
    /// <summary>How much of a widget the next update must draw. Each includes those before it.</summary>
    internal enum Redraw
    {
        Nothing,

        /// <summary>What a new value changed.</summary>
        Change,

        /// <summary>Its whole box.</summary>
        Box,

        /// <summary>Also what lay beneath its box, because it has gone or moved.</summary>
        Beneath,
    }
}
