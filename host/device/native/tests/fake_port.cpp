#include "fake_port.h"

#include "port.h"

#include <cstdint>

FakePort &Port()
{
    static FakePort port;
    return port;
}

namespace ks0108::port
{

void Write(Target target, uint32_t pins)
{
    FakePort &port = Port();
    const uint64_t before = port.levels;
    const uint64_t mask = uint64_t{pins} << (32 * target.bank);
    const Register name = target.name;
    uint64_t &bits = name == Register::OutputSet || name == Register::OutputClear ? port.levels : port.released;
    bits = name == Register::OutputSet || name == Register::EnableClear ? bits | mask : bits & ~mask;
    port.nanoseconds += 50;
    if (port.levels != before)
    {
        port.edges.push_back({port.nanoseconds, port.levels});
    }
}

uint32_t ReadInputs(unsigned bank)
{
    Port().nanoseconds += 50;
    return static_cast<uint32_t>((Port().inputs & Port().released & Port().enabledInputs) >> (32 * bank));
}

uint32_t Cycles()
{
    Port().nanoseconds += 25;
    return static_cast<uint32_t>(Port().nanoseconds * CyclesPerMicrosecond() / 1000);
}

uint32_t CyclesPerMicrosecond()
{
    return 240;
}

uint64_t OutputPins()
{
    return Port().outputPins;
}

void EnableInput(unsigned pin)
{
    Port().enabledInputs |= uint64_t{1} << pin;
}

} // namespace ks0108::port
