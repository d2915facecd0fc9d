using Ks0108.Nano;

namespace Demo.Esp32.Scenes
{
    internal static class SceneList
    {
        public static Scene[] Create(Canvas canvas) => new Scene[]
        {
            new FontsScene(canvas),
            new ShapesScene(canvas),
            new ConsoleScene(canvas),
            new MenuScene(canvas),
            new DashboardScene(canvas),
        };
    }
}
