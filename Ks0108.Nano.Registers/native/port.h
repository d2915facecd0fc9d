// All that the engine needs from a machine. A build links exactly one implementation.
#ifndef KS0108_PORT_H
#define KS0108_PORT_H

#include <stdint.h>

namespace ks0108::port
{

// Each acts on the pins whose bits are set. Bank 0 holds GPIO 0-31, and bank 1 the rest.
enum class Register : uint8_t
{
    OutputSet,
    OutputClear,
    EnableSet,
    EnableClear,
};

// Returns once the write has reached the register.
void Write(Register target, unsigned bank, uint32_t pins);

uint32_t ReadInputs(unsigned bank);

// Counts up, and wraps.
uint32_t Cycles();

uint32_t CyclesPerMicrosecond();

// One bit for each GPIO that can be an output.
uint64_t OutputPins();

// Lets an output pin be read while its driver is off, with a pull-up.
void EnableInput(unsigned pin);

} // namespace ks0108::port

#endif
