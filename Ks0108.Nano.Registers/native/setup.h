// A display's wiring and timing, as RegisterBus.cs hands it over.
#ifndef KS0108_SETUP_H
#define KS0108_SETUP_H

#include "engine.h"

namespace ks0108
{

constexpr int32_t kMaxChips = 3;
constexpr int32_t kNone = -1;

// The index of each word.
enum SetupWord : uint8_t
{
    // GPIO numbers, or kNone. A serial interface has its data on the first.
    kData0 = 0,
    kRegisterSelect = 8,
    kStrobe,
    kReadLine,
    kSelect1,
    kPinWords = kSelect1 + 3,

    kInterface = kPinWords,
    kChipCount,

    // The levels of the three selects for each chip, and between calls. The last may be kNone.
    kChipSelects,
    kIdleSelects = kChipSelects + kMaxChips,

    // Nanoseconds, as BusProtocol.cs describes them.
    kPulse,
    kRest,
    kAddressSetup,
    kAddressHold,
    kDataHold,
    kReadPulse,
    kReadRelease,
    kWriteGap,

    kAllowsReads,
    kBusyMask,
    kSetupWords,
};

enum Interface : uint8_t
{
    kParallel6800,
    kParallel8080,
    kSerial,
};

// Returns kDone, kBadSetup or kBadPin.
int32_t CheckSetup(Span<const int32_t> setup);

} // namespace ks0108

#endif
