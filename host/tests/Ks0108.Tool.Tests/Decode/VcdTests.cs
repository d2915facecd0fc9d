using System.Text;
using Ks0108.Simulator;

namespace Ks0108.Tool.Tests.Decode;

public class VcdTests : DecodeTestBase
{
    [Theory]
    [InlineData("1fs", 1_000_000)]
    [InlineData("100 ps", 10)]
    [InlineData("\n 10 NS\n", 0.1)]
    [InlineData("62.5 ns", 0.016)]
    [InlineData("1 us", 0.001)]
    public void Any_timescale_gives_the_same_times(string timescale, decimal ticksPerNanosecond)
    {
        VirtualModule module = Play(new Waveform().ToVcd(timescale, ticksPerNanosecond));

        module.Glass.ShouldBe(Waveform.Glass);
        Assert.Equal(28_000, module.Rules.Timings.Single(timing => timing.Rule == Rule.Busy).WorstNanoseconds);
    }

    [Theory]
    [InlineData("utf-8", "\r\n")]
    [InlineData("utf-8", "\r")]
    [InlineData("utf-16", "\r\n")]
    [InlineData("utf-16BE", "\n")]
    [InlineData("utf-32", "\n")]
    public void A_byte_order_mark_and_any_line_end_are_read(string encodingName, string lineEnd)
    {
        var encoding = Encoding.GetEncoding(encodingName);

        Play([.. encoding.Preamble, .. encoding.GetBytes(Vcd.ReplaceLineEndings(lineEnd).TrimEnd())])
            .Glass.ShouldBe(Waveform.Glass);
    }

    [Theory]
    [InlineData("DB [7:0]", false)]
    [InlineData("db[0:7]", true)]
    [InlineData("D", false)]
    [InlineData("data [7:0]", false, "DB=data")]
    public void The_data_bus_may_be_a_vector(string reference, bool isAscending, params string[] map) =>
        Play(new Waveform().ToVectorVcd(reference, isAscending), map).Glass.ShouldBe(Waveform.Glass);

    [Theory]
    [InlineData("$timescale", "META samplerate: 1000000\n$date today $end $version\nsome tool\n$end $timescale")]
    [InlineData("#0 ", "$dumpvars x! z\" $end $comment #9 1* $end #0 ")]
    [InlineData("1*", "H*")]
    [InlineData("1*", "b1 *")]
    [InlineData("$upscope", "$scope module inner $end $var wire 1 * E $end $upscope $end $upscope")]
    public void What_other_programs_add_changes_nothing(string plain, string other) =>
        Play(Vcd.Replace(plain, other)).Glass.ShouldBe(Waveform.Glass);

    [Theory]
    [InlineData("bx")]
    [InlineData("bz1")]
    public void An_undefined_line_at_a_strobe_is_floating(string value) => Assert.Contains(
        "DB7",
        Assert.Single(Play(new Waveform().ToVectorVcd("DB").Replace("b1 ", $"{value} ")).Rules.Broken).Message);

    [Fact]
    public void A_word_may_straddle_the_read_buffer()
    {
        for (int padding = 65_536 - 600; padding < 65_536 - 560; padding++)
        {
            Play(new string(' ', padding) + new Waveform().ToVectorVcd("DB")).Glass.ShouldBe(Waveform.Glass);
        }
    }

    [Fact]
    public void A_long_capture_allocates_no_more_than_a_short_one()
    {
        static long Allocated(int strobes)
        {
            byte[] file = Encoding.ASCII.GetBytes(Vcd + "#500000 0) 1( 1'\n" + string.Concat(
                Enumerable.Range(10, strobes).Select(i => $"#{i}00000 1* {i % 2}!\n#{i}01000 0*\n")));
            long before = GC.GetAllocatedBytesForCurrentThread();
            Assert.Equal(4 + strobes, Play(file).StrobeCount);
            return GC.GetAllocatedBytesForCurrentThread() - before;
        }

        Assert.InRange(Allocated(50_000) - Allocated(10), long.MinValue, 400_000);
    }

    [Theory]
    [InlineData("$timescale 1 ns $end", "", "no $timescale")]
    [InlineData("1 ns", "1 week", "line 1: '1week' is not a timescale")]
    [InlineData("1 ns", "0 ns", "not a timescale")]
    [InlineData("wire 1 ! DB0", "wire ! DB0", "line 3: a $var needs")]
    [InlineData("$upscope", "upscope", "line 15: 'upscope' stands where")]
    [InlineData("#32000", "#3", "line 21: the time goes back from #30000 to #3")]
    [InlineData("#32000", "#32e3", "'#32e3' is not a whole time")]
    [InlineData("#94000", "#9000000000000000000", "not a whole time")]
    [InlineData("#32000", "#32000 1~", "no $var declares the code '~'")]
    [InlineData("#32000", "#32000 b12 !", "'b12' is not a binary value")]
    [InlineData("#32000", "#32000 \0\0\0", "neither a time nor a value")]
    [InlineData("#32000", "#32000 1 ", "a value has no code")]
    [InlineData("#32000", "$comment", "cut short")]
    [InlineData("$timescale", "Dear diary", "not a VCD or sigrok .sr file, nor CSV")]
    public void A_damaged_file_is_refused_with_its_line_and_leaves_no_output(string good, string bad, string cause)
    {
        DecodeText(Vcd.Replace(good, bad)).ShouldRefuse("my capture.vcd", cause);

        Assert.Equal(["my capture.vcd"], Folder.Names);
    }

    [Fact]
    public void A_file_cut_anywhere_before_its_first_value_is_refused()
    {
        for (int length = 1; length <= Vcd.IndexOf("0!", StringComparison.Ordinal) + 1; length++)
        {
            Assert.Throws<BadInputException>(() => Play(Vcd[..length]));
        }
    }

    [Fact]
    public void Absurd_sizes_are_refused()
    {
        DecodeText($"$comment {new string('x', 70_000)} $end").ShouldRefuse("64 KB");
        DecodeText(string.Concat(Enumerable.Repeat("$scope module m $end ", 600))).ShouldRefuse("nested scopes");
        DecodeText(string.Concat(Enumerable.Repeat("$var wire 64 ! v $end ", 1025))).ShouldRefuse("65,536 channels");
    }

    [Fact]
    public void No_mutation_crashes_the_parser()
    {
        Mutations.ShouldBeReadOrRefused(Encoding.ASCII.GetBytes(Vcd), file => Play(file));
        Mutations.ShouldBeReadOrRefused(
            Encoding.ASCII.GetBytes(new Waveform().ToVectorVcd("DB [7:0]")), file => Play(file));
    }
}
