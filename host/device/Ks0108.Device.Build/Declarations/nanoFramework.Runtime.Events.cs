// Signatures of nanoFramework.Runtime.Events. The NanoClr tests compare them with the real assembly.
namespace nanoFramework.Runtime.Events
{
    public class BaseEvent
    {
    }
}
