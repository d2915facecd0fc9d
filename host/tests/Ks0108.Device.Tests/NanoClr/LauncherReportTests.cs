namespace Ks0108.Device.Tests;

public class LauncherReportTests
{
    private const string BoardSkipped = "Test skipped,Board.SetUp.0,No board\r\n";

    [Theory]
    [InlineData(BoardSkipped + "Test passed,Draw.Line.1,70\r\n")]
    [InlineData("Test passed,Board.Flush.0,9\nTest passed,Draw.Line.1,70\n")]
    [InlineData("Test passed,Draw.Line.1,70\n", "Test did not run,Board.Flush.0")]
    [InlineData(BoardSkipped + "Test passed,Draw.Line.10,70\r\n", "Test did not run,Draw.Line.1")]
    [InlineData(BoardSkipped + "Test skipped,Draw.Line.1,Later\r\n", "Test did not run,Draw.Line.1")]
    [InlineData(BoardSkipped + "Test failed,Draw.Line.1,Wrong\r\n", "Test failed,Draw.Line.1,Wrong")]
    [InlineData("", "Test did not run,Draw.Line.1", "Test did not run,Board.Flush.0")]
    public void Only_a_pass_or_an_absent_board_will_do(string output, params string[] problems) =>
        Assert.Equal(problems, LauncherReport.Problems(output, ["Draw.Line.1", "Board.Flush.0"], "Board"));
}
