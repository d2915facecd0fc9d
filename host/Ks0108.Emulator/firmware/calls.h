#pragma once

#include <stdint.h>

// Makes the call that Mailbox.cs has written, and leaves the result in the first word.
extern "C" void ServeCall(int32_t *mailbox);
