#pragma once

#include <stdint.h>

#define REG_WRITE(address, value) (*reinterpret_cast<volatile uint32_t *>(address) = (value))
#define REG_READ(address) (*reinterpret_cast<volatile uint32_t *>(address))
