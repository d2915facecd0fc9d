/* QEMU's sim machine has its exception vectors at the start of its RAM, and starts in its ROM. */
ENTRY(Reset)
SECTIONS
{
    .text 0xD0000000 : { KEEP(*(.vectors)) *(.literal* .text*) *(.rodata*) }
    .bss : { *(.bss*) }
    StackTop = 0xD0100000;
    .reset 0xFE000000 : { KEEP(*(.reset)) }
}
