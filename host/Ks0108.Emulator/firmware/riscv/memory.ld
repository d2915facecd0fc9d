/* The ESP32-C3's SRAM. UnicornCpu.cs enters at the first byte. */
ENTRY(ServeCall)
SECTIONS
{
    .text 0x40380000 : { KEEP(*(.text.ServeCall)) *(.text* .rodata* .srodata*) }
}
