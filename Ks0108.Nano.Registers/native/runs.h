// The runs of RunBatch.cs, taken a byte at a time. What has been taken is removed from the words themselves.
#ifndef KS0108_RUNS_H
#define KS0108_RUNS_H

#include "engine.h"

namespace ks0108
{

struct Transfer
{
    uint8_t value;
    bool isData;
};

// A view of one run's two words:
//   the instructions, the first in bits 0-7, and their count in bits 24-31
//   the span's offset in bits 0-15, its length in bits 16-23, and the chip in bits 24-31
class Run
{
  public:
    static constexpr int32_t kWords = 2;

    explicit Run(int32_t *words) : words_(words)
    {
    }

    [[nodiscard]] int32_t Chip() const
    {
        return words_[1] >> 24;
    }

    [[nodiscard]] bool IsEmpty() const
    {
        return InstructionCount() == 0 && Length() == 0;
    }

    [[nodiscard]] bool Fits(int32_t chipCount, int32_t dataLength) const
    {
        const int32_t end = Offset() + Length();
        return Chip() >= 0 && Chip() < chipCount && InstructionCount() >= 0 && InstructionCount() <= 3 &&
               end <= dataLength && end <= 0xFFFF;
    }

    // The run must not be empty.
    Transfer Take(const uint8_t *data, bool isMirrored)
    {
        if (InstructionCount() != 0)
        {
            const auto instruction = static_cast<uint8_t>(words_[0]);
            words_[0] = ((InstructionCount() - 1) << 24) | ((words_[0] >> 8) & 0xFFFF);
            return {instruction, false};
        }

        words_[1] -= 1 << 16;
        if (isMirrored)
        {
            return {Reverse(data[Offset() + Length()]), true};
        }

        const uint8_t value = data[Offset()];
        words_[1]++;
        return {value, true};
    }

  private:
    static uint8_t Reverse(unsigned bits)
    {
        bits = ((bits & 0x0F) << 4) | (bits >> 4);
        bits = ((bits & 0x33) << 2) | ((bits >> 2) & 0x33);
        return static_cast<uint8_t>(((bits & 0x55) << 1) | ((bits >> 1) & 0x55));
    }

    [[nodiscard]] int32_t InstructionCount() const
    {
        return words_[0] >> 24;
    }

    [[nodiscard]] int32_t Offset() const
    {
        return words_[1] & 0xFFFF;
    }

    [[nodiscard]] int32_t Length() const
    {
        return (words_[1] >> 16) & 0xFF;
    }

    int32_t *words_;
};

} // namespace ks0108

#endif
