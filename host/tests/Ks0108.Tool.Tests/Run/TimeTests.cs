namespace Ks0108.Tool.Tests.Run;

/// <summary>Threads, timers and clocks all keep the program's own time.</summary>
public class TimeTests : RunTestBase
{
    private const string Logging = """void Log(string text) => Debug.WriteLine($"{Environment.TickCount64} {text}");""";

    [Fact]
    public void Threads_timers_locks_and_events_take_their_turns() => Assert.Equal(
        ["100 tick", "150 oneshot", "300 tick", "400 got the lock", "450 signalled", "450 joined"],
        Printed(Run(Logging + """
            var gate = new object();
            var done = new AutoResetEvent(false);
            var timer = new Timer(_ => Log("tick"), null, 100, 200);
            var fine = new HighResTimer();
            fine.OnHighResTimerExpired += (_, _) => Log("oneshot");
            fine.StartOneShot(150_000);
            var worker = new Thread(() => { lock (gate) { Log("got the lock"); } Thread.Sleep(50); done.Set(); });
            lock (gate) { worker.Start(); Thread.Sleep(400); }
            done.WaitOne();
            Log("signalled");
            timer.Dispose();
            worker.Join();
            Log("joined");
            Thread.Sleep(1000);
            """)));

    [Fact]
    public void An_event_that_is_set_and_reset_at_once_releases_those_that_wait() => Assert.Equal(
        ["100 True"],
        Printed(Run(Logging + """
            var pulse = new ManualResetEvent(false);
            new Thread(() => Log(pulse.WaitOne(500, false).ToString())).Start();
            Thread.Sleep(100);
            pulse.Set();
            pulse.Reset();
            """)));

    [Fact]
    public void An_hour_passes_on_every_clock_without_being_waited_for() => Assert.Equal(
        ["2026-01-01 01:00:00", "3600", "3600"],
        Printed(Run(
            """
            var watch = Stopwatch.StartNew();
            Thread.Sleep(TimeSpan.FromHours(1));
            Debug.WriteLine(DateTime.UtcNow.ToString("yyyy-MM-dd HH:mm:ss"));
            Debug.WriteLine((HighResTimer.GetCurrent() / 1_000_000).ToString());
            Debug.WriteLine((watch.ElapsedMilliseconds / 1000).ToString());
            """,
            "--for", "4000")));

    [Fact]
    public void A_thread_that_never_sleeps_starves_no_other_and_can_be_aborted() => Assert.Equal(
        ["awake", "aborted"],
        Printed(Run("""
            var busy = new Thread(() => { try { while (true) { } } finally { Debug.WriteLine("aborted"); } });
            busy.Start();
            Thread.Sleep(100);
            Debug.WriteLine("awake");
            busy.Abort();
            """)));

    [Fact]
    public void A_thread_outlives_Main() => Assert.Equal(
        ["300 late"],
        Printed(Run(Logging + """new Thread(() => { Thread.Sleep(300); Log("late"); }).Start();""")));
}
