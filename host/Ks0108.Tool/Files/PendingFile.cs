namespace Ks0108.Tool.Files;

/// <summary>An output that is written as a draft beside its target, and then renamed over it.</summary>
internal sealed class PendingFile : Stream
{
    private readonly string _name;
    private readonly string _target;
    private readonly FileStream _stream;

    /// <summary>Null for a device or a pipe, which must be written to, never replaced.</summary>
    private readonly string? _draft;

    public PendingFile(string name, string target)
    {
        _name = name;
        _target = target;
        if (Path.EndsInDirectorySeparator(name))
        {
            throw new BadInputException($"{name}: this is a folder's name. Name a file in it.");
        }

        // Opening what is there shows whether we may change it. Any other failure here is about the name itself.
        FileStream? existing = OpenExisting(name);
        if (existing is not null && (!existing.CanSeek || IsDevice(target)))
        {
            _stream = existing;
            return;
        }

        existing?.Dispose();
        _draft = Path.Join(Path.GetDirectoryName(target), $".ks0108-{Path.GetRandomFileName()}.tmp");
        _stream = new FileStream(_draft, FileMode.CreateNew, FileAccess.Write, FileShare.Delete, bufferSize: 0);
        if (existing is not null && !OperatingSystem.IsWindows())
        {
            File.SetUnixFileMode(_draft, File.GetUnixFileMode(target));
        }
    }

    public override bool CanRead => false;

    public override bool CanSeek => false;

    public override bool CanWrite => true;

    public override long Length => throw new NotSupportedException();

    public override long Position
    {
        get => throw new NotSupportedException();
        set => throw new NotSupportedException();
    }

    public bool Replaces(string target) => _draft is not null && RealPath.Comparer.Equals(_target, target);

    public override void Write(byte[] buffer, int offset, int count) => Try(() => _stream.Write(buffer, offset, count));

    public override void Flush()
    {
        // The stream has no buffer.
    }

    public override int Read(byte[] buffer, int offset, int count) => throw new NotSupportedException();

    public override long Seek(long offset, SeekOrigin origin) => throw new NotSupportedException();

    public override void SetLength(long value) => throw new NotSupportedException();

    public void Finish() => Try(_stream.Dispose);

    public void MoveIntoPlace()
    {
        if (_draft is not null)
        {
            Try(() => File.Move(_draft, _target, overwrite: true));
        }
    }

    public void Abandon()
    {
        _stream.Dispose();
        DeleteDraft();
    }

    public void DeleteDraft()
    {
        if (File.Exists(_draft))
        {
            File.Delete(_draft);
        }
    }

    private static FileStream? OpenExisting(string name)
    {
        try
        {
            return new FileStream(name, FileMode.Open, FileAccess.Write, FileShare.ReadWrite, bufferSize: 0);
        }
        catch (FileNotFoundException)
        {
            return null;
        }
    }

    // .NET cannot tell a file's type, and /dev/null seeks as a plain file does.
    private static bool IsDevice(string target) => Path.GetDirectoryName(target) == "/dev";

    private void Try(Action action)
    {
        try
        {
            action();
        }
        catch (Exception problem) when (FileProblem.Is(problem))
        {
            throw FileProblem.Writing(_name, problem);
        }
    }
}
