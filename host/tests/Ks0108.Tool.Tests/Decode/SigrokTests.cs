using System.IO.Compression;
using System.Text;
using Ks0108.Simulator;

namespace Ks0108.Tool.Tests.Decode;

public class SigrokTests : DecodeTestBase
{
    private readonly Dictionary<string, byte[]> _entries = new Waveform().ToSigrokEntries();

    [Theory]
    [InlineData(2)]
    [InlineData(3)]
    [InlineData(8)]
    public void Chunks_are_joined_in_the_order_of_their_numbers(int sampleBytes)
    {
        VirtualModule module = Play(Waveform.Zip(new Waveform().ToSigrokEntries(sampleBytes)));

        module.Glass.ShouldBe(Waveform.Glass);
        Assert.Equal(28_000, module.Rules.Timings.Single(timing => timing.Rule == Rule.Busy).WorstNanoseconds);
    }

    [Fact]
    public void The_first_version_of_the_format_has_one_chunk()
    {
        byte[] samples =
            [.. _entries.Where(entry => entry.Key != "metadata").Reverse().SelectMany(entry => entry.Value)];

        Play(Waveform.Zip(new() { ["metadata"] = _entries["metadata"], ["logic-1"] = samples }))
            .Glass.ShouldBe(Waveform.Glass);
    }

    [Fact]
    public void The_sample_period_comes_from_the_file_or_from_the_option()
    {
        Assert.Contains("Sample period: 41.67 ns", Decode().ShouldSucceed().Output);

        EditMetadata("samplerate=24 MHz", "");
        Decode().ShouldRefuse("--sample-rate");
        Assert.Contains("Sample period: 80 ns", Decode("--sample-rate", "12.5M").ShouldSucceed().Output);
    }

    [Theory]
    [InlineData("metadata", "not a sigrok session")]
    [InlineData("logic-1-2", "logic-1-2 is missing")]
    [InlineData("logic-1-12", "last sample is incomplete")]
    public void A_missing_entry_is_refused(string entry, string cause)
    {
        _entries.Remove(entry);

        Decode().ShouldRefuse("capture.SR", cause);
    }

    [Theory]
    [InlineData("unitsize=2", "unitsize=0", "unitsize")]
    [InlineData("unitsize=2", "unitsize=9", "at most 64 channels")]
    [InlineData("capturefile=logic-1", "", "no logic channels")]
    [InlineData("capturefile=logic-1", "capturefile=other", "no samples")]
    public void Useless_metadata_is_refused(string good, string bad, string cause)
    {
        EditMetadata(good, bad);

        Decode().ShouldRefuse("capture.SR", cause);
    }

    [Fact]
    public void A_cut_archive_is_refused() =>
        DecodeFile(Folder.Write("cut.sr", Waveform.Zip(_entries)[..900])).ShouldRefuse("cut.sr", "cut short");

    [Fact]
    public void One_wrong_bit_in_the_samples_is_refused()
    {
        byte[] file = Waveform.Zip(_entries, CompressionLevel.NoCompression);
        file[100] ^= 1;

        DecodeFile(Folder.Write("bad.sr", file)).ShouldRefuse("bad.sr", "checksum");
    }

    [Fact]
    public void No_mutation_crashes_the_reader_or_changes_the_picture() =>
        Mutations.ShouldBeReadOrRefused(Waveform.Zip(_entries), file => Play(file).Glass.ShouldBe(Waveform.Glass));

    private void EditMetadata(string from, string to) =>
        _entries["metadata"] = Encoding.UTF8.GetBytes(Encoding.UTF8.GetString(_entries["metadata"]).Replace(from, to));

    private ToolRun Decode(params string[] options) =>
        DecodeFile(Folder.Write("capture.SR", Waveform.Zip(_entries)), options);
}
