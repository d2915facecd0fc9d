#include "engine.h"

#include <cstdint>
#include <gtest/gtest.h>
#include <random>
#include <vector>

namespace ks0108
{
namespace
{

TEST(Shadow, OnlyMarkedBytesThatDifferStayMarked)
{
    std::seed_seq seed = {1};
    std::mt19937_64 random(seed);
    for (int round = 0; round < 500; round++)
    {
        const auto markCount = static_cast<int32_t>(1 + (random() % 24));
        const int32_t length = markCount * 64;
        const int32_t shift = static_cast<int32_t>(random() % markCount) * 64;
        std::vector<uint8_t> frame(length);
        std::vector<uint8_t> shadow(length);
        std::vector<int64_t> marks(markCount);
        std::vector<int64_t> expected(markCount);
        for (int32_t index = 0; index < length; index++)
        {
            const bool isMarked = random() % 64 < static_cast<unsigned>(round % 65);
            const bool isChanged = random() % 3 == 0;
            const auto bit = static_cast<int64_t>(uint64_t{1} << (index % 64));
            frame[index] = static_cast<uint8_t>(random());
            shadow[(index + shift) % length] = frame[index] ^ (isChanged ? 1U << (random() % 8) : 0);
            marks[index / 64] |= isMarked ? bit : 0;
            expected[index / 64] |= isMarked && isChanged ? bit : 0;
        }

        ASSERT_EQ(
            kDone, UnmarkUnchanged({frame.data(), length}, {shadow.data(), length}, shift, {marks.data(), markCount}));
        ASSERT_EQ(expected, marks) << "round " << round;
    }
}

TEST(Shadow, BadArgumentsAreRefusedAndClearNothing)
{
    const std::vector<uint8_t> bytes(132);
    std::vector<int64_t> words(2, -1);
    const Span<const uint8_t> frame = {bytes.data(), 128};
    const Span<int64_t> marks = {words.data(), 2};

    EXPECT_EQ(kBadRun, UnmarkUnchanged({nullptr, 128}, frame, 0, marks));
    EXPECT_EQ(kBadRun, UnmarkUnchanged(frame, {nullptr, 128}, 0, marks));
    EXPECT_EQ(kBadRun, UnmarkUnchanged(frame, frame, 0, {nullptr, 2}));
    EXPECT_EQ(kBadRun, UnmarkUnchanged({bytes.data() + 1, 128}, frame, 0, marks));
    EXPECT_EQ(kBadRun, UnmarkUnchanged(frame, {bytes.data(), 64}, 0, marks));
    EXPECT_EQ(kBadRun, UnmarkUnchanged({bytes.data(), 100}, {bytes.data(), 100}, 0, marks));
    EXPECT_EQ(kBadRun, UnmarkUnchanged(frame, frame, 0, {words.data(), 1}));
    for (const int32_t shift : {-64, 4, 128})
    {
        EXPECT_EQ(kBadRun, UnmarkUnchanged(frame, frame, shift, marks));
    }

    EXPECT_EQ(std::vector<int64_t>(2, -1), words);
}

} // namespace
} // namespace ks0108
