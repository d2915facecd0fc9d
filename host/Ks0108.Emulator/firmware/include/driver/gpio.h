#pragma once

enum gpio_num_t : int
{
};

extern "C" int gpio_input_enable(gpio_num_t pin);
extern "C" int gpio_intr_disable(gpio_num_t pin);
extern "C" int gpio_pullup_en(gpio_num_t pin);
