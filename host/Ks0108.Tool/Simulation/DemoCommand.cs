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
            Description = $"Play one scene alone. '{SelfTest}', the picture for finding wiring faults, plays only when named.",
            HelpName = "name",
        };
        var command = new Command("demo", "Play Demo.Esp32's scenes on the simulated module.") { scene };
        var sessionOptions = new SessionOptions(command);
        command.SetAction(parsed =>
        {
            using Session session = sessionOptions.Open(parsed, terminal);
            string? name = parsed.GetValue(scene);
            if (SelfTest.Equals(name, StringComparison.OrdinalIgnoreCase))
            {
                session.Display.DrawSelfTest();
                session.Flush(SelfTest);
            }
            else
            {
                var animation = new PanelAnimation(terminal);
                Array.ForEach(Choose(SceneList.Create(session.Display), name), scene => Play(scene, session, animation, terminal));
            }

            return session.Finish();
        });
        return command;
    }

    private static Scene[] Choose(Scene[] scenes, string? name)
    {
        Scene[] chosen = Array.FindAll(scenes, scene => name is null || scene.Name.Equals(name, StringComparison.OrdinalIgnoreCase));
        return chosen.Length > 0 ? chosen : throw new BadInputException(
            $"--scene: '{name}' is unknown. Choose from {string.Join(", ", scenes.Select(scene => scene.Name))}, {SelfTest}.");
    }

    private static void Play(Scene scene, Session session, PanelAnimation animation, Terminal terminal)
    {
        bool isAnimated = animation.CanPlay(session.Glass);
        for (int frame = 0; frame < scene.FrameCount; frame++)
        {
            scene.Draw(frame);
            session.Display.Flush();
            if (isAnimated)
            {
                animation.Show(
                    session.Glass, $"{scene.Name} {frame + 1}/{scene.FrameCount}", TimeSpan.FromMilliseconds(scene.FrameMilliseconds));
            }
        }

        if (!isAnimated)
        {
            terminal.WriteLine(scene.Name);
            PanelText.Write(terminal, session.Glass);
        }

        session.CountFlushes(scene.Name);
    }
}
