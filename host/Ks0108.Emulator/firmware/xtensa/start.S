// Starts the CPU, and turns each access to an address outside RAM, which traps, into a call of OnAccess.

    .section .vectors, "ax"
    .org 0x300
KernelException:
    // The frame is the struct Trap of machine.cpp.
    addi a1, a1, -80
    s32i a0, a1, 0
    rsr.ccount a0
    s32i a0, a1, 64
    j Trap

    .org 0x400
Trap:
    .irp index, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15
    s32i a\index, a1, 4 * \index
    .endr
    mov a2, a1
    call0 OnAccess
    .irp index, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15
    l32i a\index, a1, 4 * \index
    .endr
    l32i a0, a1, 64
    wsr.ccount a0
    l32i a0, a1, 0
    addi a1, a1, 80
    rfe

    .section .reset, "ax"
    .global Reset
Reset:
    j 1f
    .align 4
.Lstack:
    .word StackTop
.Lmain:
    .word ServeCalls
1:
    // Leaves the exception mode, with interrupts masked.
    movi a0, 15
    wsr.ps a0
    rsync
    l32r a1, .Lstack
    l32r a0, .Lmain
    jx a0

    .text

    // QEMU's semihosting: the request and its three arguments are already in place.
    .align 4
    .global AskHost
AskHost:
    simcall
    ret

    // The ESP32 divides in one instruction, quou a2, a2, a3, which this assembler does not know.
    .align 4
    .global __udivsi3
__udivsi3:
    .byte 0x30, 0x22, 0xC2
    ret
