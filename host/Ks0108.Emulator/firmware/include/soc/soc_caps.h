#pragma once

// The Xtensa build is an ESP32, and the RISC-V build an ESP32-C3.
#if defined(__XTENSA__)
#define SOC_GPIO_PIN_COUNT 40
#define SOC_GPIO_VALID_OUTPUT_GPIO_MASK 0x030EFFFFFFULL
#else
#define SOC_GPIO_PIN_COUNT 22
#define SOC_GPIO_VALID_OUTPUT_GPIO_MASK 0x3FFFFFU
#endif
