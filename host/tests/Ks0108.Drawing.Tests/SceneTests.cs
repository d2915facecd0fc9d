using Demo.Esp32.Scenes;
using Ks0108.Nano;

namespace Ks0108.Drawing.Tests;

public sealed class SceneTests
{
    [Theory]
    [InlineData(100)]
    [InlineData(128)]
    [InlineData(192)]
    public void A_scene_looks_the_same_whatever_was_played_before(int columns)
    {
        var used = new Canvas(columns, 64);
        Scene[] scenes = SceneList.Create(used);
        foreach (int number in new[] { 4, 3, 2, 1, 0, 1, 2, 3, 3, 4, 4 })
        {
            var fresh = new Canvas(columns, 64);
            Scene alone = SceneList.Create(fresh)[number];
            for (int frame = 0; frame < alone.FrameCount; frame++)
            {
                alone.Draw(frame);
                scenes[number].Draw(frame);
                Assert.True(fresh.Frame.AsSpan().SequenceEqual(used.Frame), $"Frame {frame} of {alone.Name} differs.");
            }

            Assert.Contains(used.Frame, dots => dots != 0);
        }
    }

    [Theory]
    [InlineData(100)]
    [InlineData(128)]
    [InlineData(192)]
    public void The_dashboard_leaves_no_trace_of_earlier_frames(int columns)
    {
        const int FramesPerDay = 24 * 60;
        var canvas = new Canvas(columns, 64);
        var dashboard = new DashboardScene(canvas);
        dashboard.Draw(0);
        byte[] first = [.. canvas.Frame];

        for (int frame = 1; frame <= FramesPerDay; frame++)
        {
            dashboard.Draw(frame);
        }

        Assert.Equal(first, canvas.Frame);
    }
}
