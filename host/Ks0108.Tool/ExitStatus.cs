namespace Ks0108.Tool;

internal static class ExitStatus
{
    public const int Success = 0;
    public const int BrokenRule = 1;
    public const int BadInput = 2;
}
