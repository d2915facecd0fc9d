#include "setup.h"

#include "port.h"

namespace ks0108
{
namespace
{

constexpr int32_t kLongestNanoseconds = 1000000;

bool AreInRange(const int32_t *words, int first, int last, int32_t least, int32_t most)
{
    for (int index = first; index <= last; index++)
    {
        if (words[index] < least || words[index] > most)
        {
            return false;
        }
    }

    return true;
}

bool AreSettingsValid(const int32_t *words)
{
    const bool mayRead = words[kInterface] != kSerial;
    return AreInRange(words, kInterface, kInterface, kParallel6800, kSerial) &&
           AreInRange(words, kChipCount, kChipCount, 1, kMaxChips) &&
           AreInRange(words, kChipSelects, kIdleSelects - 1, 0, 7) &&
           AreInRange(words, kIdleSelects, kIdleSelects, kNone, 7) &&
           AreInRange(words, kPulse, kWriteGap, 0, kLongestNanoseconds) &&
           AreInRange(words, kAllowsReads, kAllowsReads, 0, mayRead ? 1 : 0) &&
           AreInRange(words, kBusyMask, kBusyMask, 0, words[kAllowsReads] != 0 ? 0xFF : 0);
}

bool IsRequired(const int32_t *words, int line)
{
    if (line < kRegisterSelect)
    {
        return line == kData0 || words[kInterface] != kSerial;
    }

    return line <= kStrobe || (line == kReadLine && words[kAllowsReads] != 0);
}

bool ArePinsValid(const int32_t *words)
{
    uint64_t freePins = port::OutputPins();
    for (int line = 0; line < kPinWords; line++)
    {
        const int32_t pin = words[line];
        if (pin == kNone && !IsRequired(words, line))
        {
            continue;
        }

        if (pin < 0 || pin > 63 || ((freePins >> pin) & 1) == 0)
        {
            return false;
        }

        freePins &= ~(uint64_t{1} << pin);
    }

    return true;
}

} // namespace

int32_t CheckSetup(Span<const int32_t> setup)
{
    if (setup.elements == nullptr || setup.length != kSetupWords || !AreSettingsValid(setup.elements))
    {
        return kBadSetup;
    }

    return ArePinsValid(setup.elements) ? kDone : kBadPin;
}

} // namespace ks0108
