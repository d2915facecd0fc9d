using System.CommandLine;
using Demo.Esp32.Scenes;
using Ks0108.Tool.Panel;

namespace Ks0108.Tool.Simulation;

internal static class DemoCommand
{
    private const string SelfTest = "self-test";

    public static Command Create(Terminal terminal)
    {
        var scene = new Option<string>("--scene")
        {
            Description = $"Play one scene alone, or '{SelfTest}', the picture for finding wiring faults.",
            HelpName = "name",
        };
        var command = new Command("demo", "Play Demo.Esp32's scenes on the simulated module.") { scene };
        var sessionOptions = new SessionOptions(command);
        command.SetAction(parsed =>
        {
            using Session session = sessionOptions.Open(parsed, terminal);
            return Run(session, terminal, parsed.GetValue(scene));
        });
        return command;
    }

    private static int Run(Session session, Terminal terminal, string? sceneName)
    {
        if (SelfTest.Equals(sceneName, StringComparison.OrdinalIgnoreCase))
        {
            session.Display.DrawSelfTest();
            session.Flush(SelfTest);
            return session.Finish();
        }

        var animation = new PanelAnimation(terminal);
        bool isAnimated = animation.CanPlay(session.Glass);
        foreach (Scene scene in Choose(SceneList.Create(session.Display), sceneName))
        {
            Play(scene, session, isAnimated ? animation : null);
            if (!isAnimated)
            {
                terminal.WriteLine(scene.Name);
                PanelText.Write(terminal, session.Glass);
            }
        }

        return session.Finish();
    }

    private static Scene[] Choose(Scene[] scenes, string? name)
    {
        if (name is null)
        {
            return scenes;
        }

        string names = string.Join(", ", scenes.Select(scene => scene.Name).Append(SelfTest));
        return Array.Find(scenes, scene => scene.Name.Equals(name, StringComparison.OrdinalIgnoreCase)) is Scene chosen
            ? [chosen]
            : throw new BadInputException($"--scene: '{name}' is unknown. Choose from {names}.");
    }

    private static void Play(Scene scene, Session session, PanelAnimation? animation)
    {
        var frameTime = TimeSpan.FromMilliseconds(scene.FrameMilliseconds);
        for (int frame = 0; frame < scene.FrameCount; frame++)
        {
            scene.Draw(frame);
            session.Display.Flush();
            animation?.Show(session.Glass, $"{scene.Name} {frame + 1}/{scene.FrameCount}", frameTime);
        }

        session.CountFlushes(scene.Name);
    }
}
