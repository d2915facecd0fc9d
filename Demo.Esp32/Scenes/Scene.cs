using Ks0108.Nano;

namespace Demo.Esp32.Scenes
{
    /// <summary>
    /// An animation. Its frames are drawn in order, with a flush after each, and drawing allocates nothing.
    /// </summary>
    internal abstract class Scene
    {
        protected Scene(Canvas canvas, string name, int frameCount, int frameMilliseconds)
        {
            Canvas = canvas;
            Name = name;
            FrameCount = frameCount;
            FrameMilliseconds = frameMilliseconds;
        }

        public string Name { get; }

        public int FrameCount { get; }

        public int FrameMilliseconds { get; }

        protected Canvas Canvas { get; }

        /// <summary>
        /// Frame 0 starts afresh. Every frame leaves the clip and the text settings as it found them.
        /// </summary>
        public abstract void Draw(int frame);
    }
}
