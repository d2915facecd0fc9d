// The port for the ESP32, S2, S3, C3 and C6, on ESP-IDF 5.5.
#include "port.h"

#include <driver/gpio.h>
#include <esp_cpu.h>
#include <esp_rom_sys.h>
#include <soc/gpio_reg.h>
#include <soc/soc.h>
#include <soc/soc_caps.h>

namespace ks0108::port
{
namespace
{

// By bank, then in the order of Register.
constexpr uint32_t kWriteRegisters[][4] = {
    {GPIO_OUT_W1TS_REG, GPIO_OUT_W1TC_REG, GPIO_ENABLE_W1TS_REG, GPIO_ENABLE_W1TC_REG},
#if SOC_GPIO_PIN_COUNT > 32
    {GPIO_OUT1_W1TS_REG, GPIO_OUT1_W1TC_REG, GPIO_ENABLE1_W1TS_REG, GPIO_ENABLE1_W1TC_REG},
#endif
};

constexpr uint32_t kInputRegisters[] = {
    GPIO_IN_REG,
#if SOC_GPIO_PIN_COUNT > 32
    GPIO_IN1_REG,
#endif
};

} // namespace

void Write(Register target, unsigned bank, uint32_t pins)
{
    REG_WRITE(kWriteRegisters[bank][static_cast<unsigned>(target)], pins);

    // The CPU buffers writes, and a wait must not start before its edge.
#if defined(__XTENSA__)
    __asm__ volatile("memw" ::: "memory");
#else
    __asm__ volatile("fence" ::: "memory");
#endif
}

uint32_t ReadInputs(unsigned bank)
{
    return REG_READ(kInputRegisters[bank]);
}

uint32_t Cycles()
{
    return esp_cpu_get_cycle_count();
}

uint32_t CyclesPerMicrosecond()
{
    return esp_rom_get_cpu_ticks_per_us();
}

uint64_t OutputPins()
{
    return SOC_GPIO_VALID_OUTPUT_GPIO_MASK;
}

void EnableInput(unsigned pin)
{
    gpio_input_enable(static_cast<gpio_num_t>(pin));
    gpio_pullup_en(static_cast<gpio_num_t>(pin));
}

} // namespace ks0108::port
