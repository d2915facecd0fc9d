#include "lines.h"

#include "port.h"

namespace ks0108
{
namespace
{

using port::Register;

void WriteBanks(Register target, uint64_t pins)
{
    const auto low = static_cast<uint32_t>(pins);
    const auto high = static_cast<uint32_t>(pins >> 32);
    if (low != 0)
    {
        port::Write(target, 0, low);
    }

    if (high != 0)
    {
        port::Write(target, 1, high);
    }
}

uint64_t ReadBanks(uint64_t pins)
{
    const uint64_t low = static_cast<uint32_t>(pins) != 0 ? port::ReadInputs(0) : 0;
    const uint64_t high = (pins >> 32) != 0 ? port::ReadInputs(1) : 0;
    return low | (high << 32);
}

uint32_t CyclesFor(uint32_t nanoseconds)
{
    return ((nanoseconds * port::CyclesPerMicrosecond()) + 999) / 1000;
}

// What a time between two edges may take off its wait, in cycles. Without it an E cycle would take 1.15 µs.
struct Credit
{
    // The register write that makes the second edge.
    uint32_t write;

    // That, and the part of the counter's readings that a wait does not see.
    uint32_t writeAndReading;
};

Credit MeasureCredit()
{
    // The cap keeps a wrong measurement near the 50 ns that each phase of a KS0108's cycle has to spare.
    uint32_t both = CyclesFor(60);
    uint32_t reading = UINT32_MAX;
    for (int sample = 0; sample < 3; sample++)
    {
        const uint32_t start = port::Cycles();
        port::Write(Register::OutputSet, 0, 0);
        const uint32_t middle = port::Cycles();
        const uint32_t end = port::Cycles();
        both = middle - start < both ? middle - start : both;
        reading = end - middle < reading ? end - middle : reading;
    }

    // A difference of two readings can be a cycle out.
    return {both > 2 && both - 2 > reading ? both - 2 - reading : 0, both > 1 ? both - 1 : 0};
}

uint32_t WaitFor(uint32_t cycles, Credit credit)
{
    if (cycles <= credit.write)
    {
        return 0;
    }

    return cycles > credit.writeAndReading ? cycles - credit.writeAndReading + 1 : 1;
}

} // namespace

Lines::Lines(const int32_t *setup) : setup_(setup)
{
    for (unsigned nibble = 0; nibble < 16; nibble++)
    {
        lowNibblePins_[nibble] = PinsOf(kData0, nibble);
        highNibblePins_[nibble] = PinsOf(kData0 + 4, nibble);
    }

    dataPins_ = lowNibblePins_[15] | highNibblePins_[15];
    registerSelectPin_ = PinsOf(kRegisterSelect, 1);
    strobePin_ = PinsOf(kStrobe, 1);
    readPin_ = PinsOf(kReadLine, 1);
    addressPins_ = registerSelectPin_ | PinsOf(kSelect1, 7) | (setup[kInterface] == kParallel6800 ? readPin_ : 0);

    const Credit credit = MeasureCredit();
    for (int time = kPulse; time <= kWriteGap; time++)
    {
        // A read's pulse ends in a sample and not in an edge, so it earns no credit.
        const uint32_t cycles = CyclesFor(static_cast<uint32_t>(setup[time]));
        cycles_[time - kPulse] = WaitFor(cycles, time == kReadPulse ? Credit{0, 0} : credit);
    }

    // Nothing is kept between calls, so each chip counts as just written.
    pulseEnd_ = port::Cycles();
    for (int chip = 0; chip < kMaxChips; chip++)
    {
        chipPins_[chip] = PinsOf(kSelect1, static_cast<unsigned>(setup[kChipSelects + chip]));
        chipPulseEnd_[chip] = pulseEnd_;
    }
}

void Lines::WriteByte(int32_t chip, Transfer transfer)
{
    const uint64_t address = chipPins_[chip] | (transfer.isData ? registerSelectPin_ : 0);
    if (setup_[kInterface] == kSerial)
    {
        for (int bit = 7; bit >= 0; bit--)
        {
            Put(address | lowNibblePins_[(transfer.value >> bit) & 1]);
            Pulse(chip);
        }
    }
    else
    {
        Put(address | lowNibblePins_[transfer.value & 15] | highNibblePins_[transfer.value >> 4]);
        DriveData();
        Pulse(chip);
    }
}

uint8_t Lines::ReadByte(int32_t chip, bool isData)
{
    // Our pins let go before R/W turns a level shifter towards them.
    if (!isDataReleased_)
    {
        WaitSince(pulseEnd_, kDataHold);
        WriteBanks(Register::EnableClear, dataPins_);
        isDataReleased_ = true;
    }

    Put(chipPins_[chip] | (isData ? registerSelectPin_ : 0) | (readPin_ & addressPins_) | (levels_ & dataPins_));
    WaitSince(pulseEnd_, kRest);

    const bool is6800 = setup_[kInterface] == kParallel6800;
    WriteBanks(is6800 ? Register::OutputSet : Register::OutputClear, is6800 ? strobePin_ : readPin_);
    WaitFromNow(kReadPulse);
    const uint64_t inputs = ReadBanks(dataPins_);
    WriteBanks(is6800 ? Register::OutputClear : Register::OutputSet, is6800 ? strobePin_ : readPin_);
    pulseEnd_ = port::Cycles();

    unsigned value = 0;
    for (int bit = 0; bit < 4; bit++)
    {
        value |= (inputs & lowNibblePins_[1 << bit]) != 0 ? 0x01U << bit : 0;
        value |= (inputs & highNibblePins_[1 << bit]) != 0 ? 0x10U << bit : 0;
    }

    return static_cast<uint8_t>(value);
}

void Lines::AwaitWriteGap(int32_t chip) const
{
    WaitSince(chipPulseEnd_[chip], kWriteGap);
}

void Lines::Finish()
{
    if (!areLevelsKnown_)
    {
        return;
    }

    const int32_t idleSelects = setup_[kIdleSelects];
    uint64_t levels = levels_ & ~readPin_;
    if (idleSelects != kNone)
    {
        levels = (levels & ~PinsOf(kSelect1, 7)) | PinsOf(kSelect1, static_cast<unsigned>(idleSelects));
    }

    Put(levels);
    DriveData();
}

uint64_t Lines::PinsOf(int firstLine, unsigned bits) const
{
    uint64_t pins = 0;
    for (int line = firstLine; bits != 0; line++, bits >>= 1)
    {
        if ((bits & 1) != 0 && setup_[line] != kNone)
        {
            pins |= uint64_t{1} << setup_[line];
        }
    }

    return pins;
}

void Lines::WaitSince(uint32_t start, SetupWord time) const
{
    const uint32_t cycles = cycles_[time - kPulse];
    while (cycles != 0 && port::Cycles() - start < cycles)
    {
    }
}

void Lines::WaitFromNow(SetupWord time) const
{
    if (cycles_[time - kPulse] != 0)
    {
        WaitSince(port::Cycles(), time);
    }
}

// Sets the data and address lines, after the last pulse's hold time and with the next one's set-up time.
void Lines::Put(uint64_t levels)
{
    const uint64_t changed = areLevelsKnown_ ? levels ^ levels_ : dataPins_ | addressPins_;
    const bool isNewAddress = (changed & addressPins_) != 0;
    levels_ = levels;
    areLevelsKnown_ = true;

    WaitSince(pulseEnd_, kDataHold);
    if (isNewAddress)
    {
        WaitSince(pulseEnd_, kAddressHold);
    }

    WriteBanks(Register::OutputSet, changed & levels);
    WriteBanks(Register::OutputClear, changed & ~levels);
    if (isNewAddress)
    {
        WaitFromNow(kAddressSetup);
    }
}

void Lines::DriveData()
{
    if (isDataReleased_)
    {
        WaitSince(pulseEnd_, kReadRelease);
        WriteBanks(Register::EnableSet, dataPins_);
        isDataReleased_ = false;
    }
}

void Lines::Pulse(int32_t chip)
{
    const bool isActiveHigh = setup_[kInterface] == kParallel6800;
    if (setup_[kBusyMask] == 0)
    {
        AwaitWriteGap(chip);
    }

    WaitSince(pulseEnd_, kRest);
    WriteBanks(isActiveHigh ? Register::OutputSet : Register::OutputClear, strobePin_);
    WaitFromNow(kPulse);
    WriteBanks(isActiveHigh ? Register::OutputClear : Register::OutputSet, strobePin_);
    chipPulseEnd_[chip] = pulseEnd_ = port::Cycles();
}

} // namespace ks0108
