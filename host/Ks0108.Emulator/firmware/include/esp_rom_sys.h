#pragma once

#include <stdint.h>

extern "C" uint32_t esp_rom_get_cpu_ticks_per_us();
