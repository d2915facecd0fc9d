// Signatures of nanoFramework.System.Device.Gpio. The NanoClr tests compare them with the real assembly.
namespace System.Device.Gpio
{
    public enum PinMode
    {
        Input = 0,
        InputPullDown = 1,
        InputPullUp = 2,
        Output = 3,
    }

    public enum PinEventTypes
    {
        Rising = 1,
        Falling = 2,
    }

    public delegate void PinValueChangedEventHandler(object sender, PinValueChangedEventArgs e);

    public class PinValueChangedEventArgs : nanoFramework.Runtime.Events.BaseEvent
    {
        private PinValueChangedEventArgs() => throw null;

        public PinEventTypes ChangeType => throw null;
    }

    public readonly struct PinValue
    {
        public static PinValue High => throw null;

        public static PinValue Low => throw null;

        public static implicit operator PinValue(bool value) => throw null;

        public static implicit operator PinValue(int value) => throw null;

        public static explicit operator bool(PinValue value) => throw null;

        public static explicit operator int(PinValue value) => throw null;

        public static bool operator ==(PinValue a, PinValue b) => throw null;

        public static bool operator !=(PinValue a, PinValue b) => throw null;

        public override bool Equals(object obj) => throw null;

        public override int GetHashCode() => throw null;
    }

    public sealed class GpioPin
    {
        private GpioPin() => throw null;

        public event PinValueChangedEventHandler ValueChanged { add => throw null; remove => throw null; }

        public TimeSpan DebounceTimeout { get => throw null; set => throw null; }

        public int PinNumber => throw null;

        public PinValue Read() => throw null;

        public void SetPinMode(PinMode value) => throw null;

        public void Toggle() => throw null;

        public void Write(PinValue value) => throw null;
    }

    public sealed class GpioController
    {
        public GpioController() => throw null;

        public int PinCount => throw null;

        public void ClosePin(int pinNumber) => throw null;

        public bool IsPinModeSupported(int pinNumber, PinMode mode) => throw null;

        public bool IsPinOpen(int pinNumber) => throw null;

        public GpioPin OpenPin(int pinNumber) => throw null;

        public GpioPin OpenPin(int pinNumber, PinMode mode) => throw null;

        public void SetPinMode(int pinNumber, PinMode mode) => throw null;
    }
}
