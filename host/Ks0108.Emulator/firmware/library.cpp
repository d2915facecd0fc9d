// What the engine gets from ESP-IDF and the C library in a real firmware.
#include "services.h"

#include <driver/gpio.h>
#include <esp_rom_sys.h>
#include <soc/soc.h>
#include <stddef.h>

int gpio_input_enable(gpio_num_t pin)
{
    REG_WRITE(kEnableInput, pin);
    return 0;
}

int gpio_intr_disable(gpio_num_t pin)
{
    REG_WRITE(kDisableInterrupt, pin);
    return 0;
}

int gpio_pullup_en(gpio_num_t pin)
{
    REG_WRITE(kEnablePullUp, pin);
    return 0;
}

uint32_t esp_rom_get_cpu_ticks_per_us()
{
    return REG_READ(kMegahertz);
}

extern "C" void *memset(void *target, int value, size_t count)
{
    for (size_t index = 0; index < count; index++)
    {
        static_cast<char *>(target)[index] = static_cast<char>(value);
    }

    return target;
}

extern "C" void *memcpy(void *target, const void *source, size_t count)
{
    for (size_t index = 0; index < count; index++)
    {
        static_cast<char *>(target)[index] = static_cast<const char *>(source)[index];
    }

    return target;
}
