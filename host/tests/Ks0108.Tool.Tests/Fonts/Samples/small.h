#pragma once
#include <Adafruit_GFX.h>

/* Copyright (c) the tests. The A and the j of small.bdf, as 'A' and 'C'. */

const uint8_t SmallBitmaps[] PROGMEM = {
    0x57, 0xDA, 0x45, 0x60};

const GFXglyph SmallGlyphs[] PROGMEM = {
    {0, 3, 5, 4, 0, -5},   // 0x41 '{'
    {0, 0, 0, 0, 0, 0},    // 0x42 is not there
    {2, 2, 6, 2, -1, -5}}; // 0x43 '}'

const GFXfont Small PROGMEM = {(uint8_t *)SmallBitmaps,
                               (GFXglyph *)SmallGlyphs, 0x41, 0x43, 8};
