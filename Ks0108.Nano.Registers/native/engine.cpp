#include "engine.h"

#include "lines.h"
#include "port.h"

namespace ks0108
{
namespace
{

// Together they keep a call under 2 ms. The timeout is twenty times the longest busy time.
constexpr uint32_t kCallMicroseconds = 1500;
constexpr uint32_t kBusyTimeoutMicroseconds = 400;

bool AreRunsValid(Span<int32_t> runs, int32_t wordCount, int32_t chipCount, Span<const uint8_t> data)
{
    if (runs.elements == nullptr || data.elements == nullptr || wordCount < 0 || wordCount > runs.length ||
        wordCount % Run::kWords != 0)
    {
        return false;
    }

    for (int32_t word = 0; word < wordCount; word += Run::kWords)
    {
        if (!Run(runs.elements + word).Fits(chipCount, data.length))
        {
            return false;
        }
    }

    return true;
}

// Moves `word` to the chip's first run with anything left, and returns whether there is one.
bool FindRun(int32_t *words, int32_t wordCount, int32_t chip, int32_t &word)
{
    while (word < wordCount && (Run(words + word).Chip() != chip || Run(words + word).IsEmpty()))
    {
        word += Run::kWords;
    }

    return word < wordCount;
}

// Returns false on a timeout. Only a poll that began after the deadline counts, so an interrupt cannot cause one.
bool AwaitReady(Lines &lines, int32_t chip, int32_t busyMask)
{
    if (busyMask == 0)
    {
        return true;
    }

    const uint32_t timeout = kBusyTimeoutMicroseconds * port::CyclesPerMicrosecond();
    const uint32_t start = lines.LastPulseEnd();
    for (;;)
    {
        const bool isLate = lines.LastPulseEnd() - start > timeout;
        if ((lines.ReadByte(chip, false) & busyMask) == 0)
        {
            return true;
        }

        if (isLate)
        {
            return false;
        }
    }
}

// The chips take turns, a byte each, so that one's busy time passes while the others are written.
int32_t WriteInTurns(Lines &lines, const int32_t *setup, Span<int32_t> runs, const uint8_t *data, bool isMirrored)
{
    const uint32_t budget = kCallMicroseconds * port::CyclesPerMicrosecond();
    const uint32_t start = lines.LastPulseEnd();
    int32_t nextWord[kMaxChips] = {};
    for (bool hasWritten = true; hasWritten;)
    {
        if (lines.LastPulseEnd() - start > budget)
        {
            return kUnfinished;
        }

        hasWritten = false;
        for (int32_t chip = 0; chip < setup[kChipCount]; chip++)
        {
            if (FindRun(runs.elements, runs.length, chip, nextWord[chip]))
            {
                if (!AwaitReady(lines, chip, setup[kBusyMask]))
                {
                    return kFirstChipTimedOut - chip;
                }

                lines.WriteByte(chip, Run(runs.elements + nextWord[chip]).Take(data, isMirrored));
                hasWritten = true;
            }
        }
    }

    return kDone;
}

} // namespace

int32_t Open(Span<const int32_t> setup)
{
    const int32_t problem = CheckSetup(setup);
    if (problem == kDone && setup.elements[kAllowsReads] != 0)
    {
        for (int line = kData0; line < kRegisterSelect; line++)
        {
            port::EnableInput(static_cast<unsigned>(setup.elements[line]));
        }
    }

    return problem;
}

int32_t Write(
    Span<const int32_t> setup,
    Span<int32_t> runs,
    int32_t wordCount,
    Span<const uint8_t> data,
    bool isMirrored)
{
    const int32_t problem = CheckSetup(setup);
    if (problem != kDone)
    {
        return problem;
    }

    if (!AreRunsValid(runs, wordCount, setup.elements[kChipCount], data))
    {
        return kBadRun;
    }

    Lines lines(setup.elements);
    const int32_t result = WriteInTurns(lines, setup.elements, {runs.elements, wordCount}, data.elements, isMirrored);
    lines.Finish();
    return result;
}

int32_t Read(Span<const int32_t> setup, int32_t chip, bool isData)
{
    const int32_t problem = CheckSetup(setup);
    if (problem != kDone)
    {
        return problem;
    }

    if (setup.elements[kAllowsReads] == 0 || chip < 0 || chip >= setup.elements[kChipCount])
    {
        return kBadRun;
    }

    // The status is never polled for, so that a chip that stays busy can still be asked.
    const int32_t busyMask = isData ? setup.elements[kBusyMask] : 0;
    Lines lines(setup.elements);
    if (busyMask == 0)
    {
        lines.AwaitWriteGap(chip);
    }

    const bool isReady = AwaitReady(lines, chip, busyMask);
    const int32_t result = isReady ? lines.ReadByte(chip, isData) : kFirstChipTimedOut - chip;
    lines.Finish();
    return result;
}

} // namespace ks0108
