#include "engine.h"

#include <cstdint>
#include <gtest/gtest.h>
#include <random>
#include <vector>

namespace ks0108
{
namespace
{

int64_t Placed(uint64_t value, int32_t firstBit)
{
    return static_cast<int64_t>(value << firstBit);
}

TEST(Shadow, OnlyMarkedBytesThatDifferStayMarkedAndTheirGroupsAreCopied)
{
    std::seed_seq seed = {1};
    std::mt19937_64 random(seed);
    for (unsigned round = 0; round < 500; round++)
    {
        const auto markCount = static_cast<int32_t>(1 + (random() % 24));
        const int32_t groups = markCount * 8;
        const int32_t length = groups * 8;
        const int32_t shift = static_cast<int32_t>(random() % markCount) * 8;
        std::vector<uint8_t> frame(length);
        std::vector<int64_t> shadow(groups);
        std::vector<int64_t> marks(markCount);
        std::vector<int64_t> expectedShadow(groups);
        std::vector<int64_t> expectedMarks(markCount);
        for (int32_t group = 0; group < groups; group++)
        {
            const int32_t shifted = (group + shift) % groups;
            int64_t frameWord = 0;
            bool hasMark = false;
            for (int32_t index = group * 8; index < (group + 1) * 8; index++)
            {
                const bool isMarked = random() % 64 < round % 65;
                const bool isChanged = random() % 4 < round % 5;
                frame[index] = static_cast<uint8_t>(random());
                frameWord |= Placed(frame[index], index % 8 * 8);
                shadow[shifted] |= Placed(frame[index] ^ (isChanged ? 1U << (random() % 8) : 0), index % 8 * 8);
                marks[index / 64] |= Placed(isMarked ? 1 : 0, index % 64);
                expectedMarks[index / 64] |= Placed(isMarked && isChanged ? 1 : 0, index % 64);
                hasMark = hasMark || isMarked;
            }

            expectedShadow[shifted] = hasMark ? frameWord : shadow[shifted];
        }

        ASSERT_EQ(
            kDone, UnmarkUnchanged({frame.data(), length}, {shadow.data(), groups}, shift, {marks.data(), markCount}));
        ASSERT_EQ(expectedMarks, marks) << "round " << round;
        ASSERT_EQ(expectedShadow, shadow) << "round " << round;
    }
}

TEST(Shadow, BadArgumentsAreRefusedAndClearNothing)
{
    const std::vector<uint8_t> bytes(132);
    std::vector<int64_t> shadowWords(16);
    std::vector<int64_t> markWords(2, -1);
    const Span<const uint8_t> frame = {bytes.data(), 128};
    const Span<int64_t> shadow = {shadowWords.data(), 16};
    const Span<int64_t> marks = {markWords.data(), 2};

    EXPECT_EQ(kBadRun, UnmarkUnchanged({nullptr, 128}, shadow, 0, marks));
    EXPECT_EQ(kBadRun, UnmarkUnchanged(frame, {nullptr, 16}, 0, marks));
    EXPECT_EQ(kBadRun, UnmarkUnchanged(frame, shadow, 0, {nullptr, 2}));
    EXPECT_EQ(kBadRun, UnmarkUnchanged({bytes.data() + 1, 128}, shadow, 0, marks));
    EXPECT_EQ(kBadRun, UnmarkUnchanged({bytes.data(), 64}, shadow, 0, marks));
    EXPECT_EQ(kBadRun, UnmarkUnchanged(frame, {shadowWords.data(), 8}, 0, marks));
    EXPECT_EQ(kBadRun, UnmarkUnchanged(frame, shadow, 0, {markWords.data(), 1}));
    for (const int32_t shift : {-8, 4, 16})
    {
        EXPECT_EQ(kBadRun, UnmarkUnchanged(frame, shadow, shift, marks));
    }

    EXPECT_EQ(std::vector<int64_t>(2, -1), markWords);
}

} // namespace
} // namespace ks0108
