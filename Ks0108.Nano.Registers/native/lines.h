// Bus cycles on the pins, for the length of one call.
//
// Every wait runs from a reading of the counter taken after the edge that it guards. An interrupt before that reading
// or anywhere after it can only lengthen the wait. Differences of readings are unsigned, so a wrap does no harm.
#ifndef KS0108_LINES_H
#define KS0108_LINES_H

#include "runs.h"
#include "setup.h"

namespace ks0108
{

class Lines
{
  public:
    // The setup has passed CheckSetup.
    explicit Lines(const int32_t *setup);

    void WriteByte(int32_t chip, Transfer transfer);
    uint8_t ReadByte(int32_t chip, bool isData);

    // Waits until a chip can no longer be busy with its last byte.
    void AwaitWriteGap(int32_t chip) const;

    // Leaves the lines idle, with the data lines driven.
    void Finish();

    // The counter just after the last pulse, or at the start of the call.
    [[nodiscard]] uint32_t LastPulseEnd() const
    {
        return pulseEnd_;
    }

  private:
    [[nodiscard]] uint64_t PinsOf(int firstLine, unsigned bits) const;
    void WaitSince(uint32_t start, SetupWord time) const;
    void WaitFromNow(SetupWord time) const;
    void Put(uint64_t levels);
    void DriveData();
    void Pulse(int32_t chip);

    const int32_t *setup_;
    uint64_t lowNibblePins_[16];
    uint64_t highNibblePins_[16];
    uint64_t chipPins_[kMaxChips];
    uint64_t dataPins_;
    uint64_t addressPins_;
    uint64_t registerSelectPin_;
    uint64_t strobePin_;
    uint64_t readPin_;
    uint32_t cycles_[kWriteGap - kPulse + 1];

    uint64_t levels_ = 0;
    bool areLevelsKnown_ = false;
    bool isDataReleased_ = false;
    uint32_t pulseEnd_;
    uint32_t chipPulseEnd_[kMaxChips];
};

} // namespace ks0108

#endif
