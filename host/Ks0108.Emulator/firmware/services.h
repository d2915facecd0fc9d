// Addresses that no ESP32 has, at which the firmware asks the emulator for something. Peripherals.cs serves them.
#pragma once

#include <stdint.h>

enum Service : uint32_t
{
    kCycleCounter = 0x100,
    kMegahertz = 0x104,
    kEnableInput = 0x108,
    kEnablePullUp = 0x10C,
    kDisableInterrupt = 0x110,
    kCallBegins = 0x114,
    kCallEnds = 0x118,
};
