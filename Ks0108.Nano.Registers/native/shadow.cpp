// The shadow buffer's comparison, which takes the interpreter milliseconds.
#include "engine.h"

namespace ks0108
{
namespace
{

// nanoCLR aligns every array to four bytes and no more, so a 64-bit mark is taken in halves, the low one first.
using Word = uint32_t __attribute__((may_alias));
static_assert(__BYTE_ORDER__ == __ORDER_LITTLE_ENDIAN__);

constexpr int32_t kBytesPerMark = 64;
constexpr int32_t kWordsPerHalfMark = 8;

bool HoldsWords(const void *elements)
{
    return elements != nullptr && reinterpret_cast<uintptr_t>(elements) % sizeof(Word) == 0;
}

// One bit for each of 32 bytes that differs.
uint32_t ChangedBytes(const Word *frame, const Word *shadow)
{
    uint32_t changed = 0;
    for (int32_t word = 0; word < kWordsPerHalfMark; word++)
    {
        uint32_t bit = 1U << (word * sizeof(Word));
        for (uint32_t difference = frame[word] ^ shadow[word]; difference != 0; difference >>= 8, bit <<= 1)
        {
            changed |= (difference & 0xFF) != 0 ? bit : 0;
        }
    }

    return changed;
}

} // namespace

int32_t UnmarkUnchanged(Span<const uint8_t> frame, Span<const uint8_t> shadow, int32_t shift, Span<int64_t> marks)
{
    if (!HoldsWords(frame.elements) || !HoldsWords(shadow.elements) || !HoldsWords(marks.elements) ||
        shadow.length != frame.length || frame.length % kBytesPerMark != 0 ||
        marks.length < frame.length / kBytesPerMark || shift < 0 || shift >= frame.length || shift % kBytesPerMark != 0)
    {
        return kBadRun;
    }

    const auto *frameWords = reinterpret_cast<const Word *>(frame.elements);
    const auto *shadowWords = reinterpret_cast<const Word *>(shadow.elements);
    auto *halfMark = reinterpret_cast<Word *>(marks.elements);
    const int32_t wordCount = frame.length / 4;
    for (int32_t word = 0; word < wordCount; word += kWordsPerHalfMark, halfMark++)
    {
        if (*halfMark != 0)
        {
            *halfMark &= ChangedBytes(frameWords + word, shadowWords + ((word + (shift / 4)) % wordCount));
        }
    }

    return kDone;
}

} // namespace ks0108
