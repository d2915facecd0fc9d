using System;
using nanoFramework.TestFramework;

namespace Ks0108.Nano.Tests
{
    [TestClass]
    public static class Sed1560StreamTests
    {
        /// <summary>Output status, direction, duty, duty + 1, line inversion, inverse, all dots, contrast.</summary>
        private const string Settings = "CC A0 A9 AA 20 A6 A4 90 ";

        /// <summary>The same with all dots on, which after "off" means power save.</summary>
        private const string SleepingSettings = "CC A0 A9 AA 20 A6 A5 90 ";

        /// <summary>Start line 0, and on.</summary>
        private const string State = "40 AF";

        [DataRow((int)BusInterface.Parallel8080, 13, 32)]
        [DataRow((int)BusInterface.Parallel6800, 13, 33)]
        [DataRow((int)BusInterface.Serial, 23, 18)]
        public static void Each_interface_starts_the_converter_and_clears_RAM_before_on(
            int kind, int dataGpio, int strobeGpio)
        {
            var bus = new RecordingBus();
            var pins = new Sed1560Pins { Interface = (BusInterface)kind, Reset = 27 };
            if (pins.Interface == BusInterface.Serial)
            {
                pins.SerialData = 23;
                pins.SerialClock = 18;
            }
            else
            {
                pins.Data0 = 13;
                pins.Write = 32;
                pins.Read = 33;
            }

            var display = new Sed1560Display(Sed1560Module.LM4068, pins, bus);

            Assert.AreEqual(100, display.Width);
            Assert.AreEqual(kind, (int)bus.Protocol.Interface);
            Assert.AreEqual(dataGpio, bus.Gpios[0]);
            Assert.AreEqual(strobeGpio, bus.Gpios[Line.Strobe]);
            bus.ShouldHaveSent(
                "reset:0 5ms reset:1 50ms E2 20ms " + Settings + "25 200ms ED 90 " + Blank("12 00") + State);
        }

        [TestMethod]
        public static void A_dot_is_addressed_from_column_32()
        {
            Sed1560Display display = Open(out RecordingBus bus);

            display.DrawPixel(99, 63);
            display.Flush();

            bus.ShouldHaveSent("B7 18 03 [80] " + State);
        }

        [TestMethod]
        public static void Each_setting_has_its_instruction()
        {
            Sed1560Display display = Open(out RecordingBus bus);
            display.OutputStatus = 4;
            display.DutyLines = 48;
            display.HasExtraDutyLine = true;
            display.InversionLines = 16;
            display.IsInverted = true;
            display.AreAllDotsOn = true;
            display.StartLine = 63;
            bus.Forget();

            display.Contrast = 31;

            bus.ShouldHaveSent("C4 A0 A8 AB 3F A7 A5 9F 7F AF");
        }

        [TestMethod]
        public static void A_setting_out_of_range_is_refused_and_sends_nothing()
        {
            Sed1560Display display = Open(out RecordingBus bus);

            Assert.ThrowsException(typeof(ArgumentOutOfRangeException), () => display.Contrast = 32);
            Assert.ThrowsException(typeof(ArgumentOutOfRangeException), () => display.DutyLines = 32);
            Assert.ThrowsException(typeof(ArgumentOutOfRangeException), () => display.InversionLines = 1);
            Assert.ThrowsException(typeof(ArgumentOutOfRangeException), () => display.OutputStatus = 16);
            Assert.ThrowsException(typeof(ArgumentOutOfRangeException), () => display.FirstColumn = 67);

            bus.ShouldHaveSent("");
        }

        [TestMethod]
        public static void Reversed_columns_move_the_picture_to_the_other_end_of_RAM()
        {
            Open(out RecordingBus bus).AreColumnsReversed = true;

            // 166 - 100 - 32 = 0x22.
            bus.ShouldHaveSent("CC A1 A9 AA 20 A6 A4 90 " + State + " " + Blank("12 02") + State);
        }

        [TestMethod]
        public static void Power_save_is_off_and_then_all_dots_on()
        {
            Sed1560Display display = Open(out RecordingBus bus);

            display.IsSavingPower = true;
            bus.ShouldHaveSent("40 AE " + SleepingSettings + "40 AE");

            display.IsSavingPower = false;
            bus.ShouldHaveSent(Settings + State);
        }

        [TestMethod]
        public static void The_converter_stops_last_and_starts_first()
        {
            Sed1560Display display = Open(out RecordingBus bus);

            display.IsPowered = false;
            bus.ShouldHaveSent("40 AE " + SleepingSettings + "24");

            display.IsPowered = true;
            bus.ShouldHaveSent("25 200ms ED " + Settings + State);
        }

        [TestMethod]
        public static void Read_modify_write_has_a_dummy_read_for_each_byte()
        {
            Sed1560Display display = Open(out RecordingBus bus, DisplayOptions.Reads);
            bus.NextRead = 0x50;

            display.ReadModifyWrite(1, 0, 2, keep: 0x0F, toggle: 0x80);

            bus.ShouldHaveSent("B1 12 00 E0 read read [81] read read [83] EE");
        }

        [TestMethod]
        public static void Rolling_repair_resends_the_settings_with_the_next_page()
        {
            Sed1560Display display = Open(out RecordingBus bus, DisplayOptions.RollingRepair);
            display.Flush();
            bus.Forget();

            display.Flush();

            bus.ShouldHaveSent("EE " + Settings + "B1 12 00 [00*100] " + State);
        }

        private static Sed1560Display Open(out RecordingBus bus, DisplayOptions options = DisplayOptions.None)
        {
            bus = new RecordingBus();
            var display = new Sed1560Display(Sed1560Module.LM4068, new Sed1560Pins(), bus, options);
            bus.Forget();
            return display;
        }

        private static string Blank(string column)
        {
            string stream = string.Empty;
            for (int page = 0; page < 8; page++)
            {
                stream += "B" + page.ToString() + " " + column + " [00*100] ";
            }

            return stream;
        }
    }
}
