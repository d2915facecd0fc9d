#pragma once

#include "../services.h"

#include <stdint.h>

// One instruction, always inlined, as in ESP-IDF.
[[gnu::always_inline]] inline uint32_t esp_cpu_get_cycle_count()
{
    uint32_t cycles;
#if defined(__XTENSA__)
    __asm__ volatile("rsr.ccount %0" : "=r"(cycles));
#else
    // The C3 counts in a register of its own, which Unicorn lacks. A load stands in for the reading.
    __asm__ volatile("lw %0, %1(zero)" : "=r"(cycles) : "i"(kCycleCounter));
#endif
    return cycles;
}
