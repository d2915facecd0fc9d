// A port that logs the pins' levels, for tests of the engine alone. The simulator's tests judge its timing in full.
#ifndef KS0108_FAKE_PORT_H
#define KS0108_FAKE_PORT_H

#include <cstdint>
#include <vector>

struct Edge
{
    uint64_t nanoseconds;
    uint64_t levels;
};

struct FakePort
{
    uint64_t nanoseconds = 0;
    uint64_t levels = 0;
    uint64_t released = 0;
    uint64_t inputs = 0;
    uint64_t enabledInputs = 0;
    uint64_t outputPins = ~uint64_t{0};
    std::vector<Edge> edges;
};

// The port that the engine is using.
FakePort &Port();

#endif
