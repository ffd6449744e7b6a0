/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef EMULATOR_PI_REGISTERS_H
#define EMULATOR_PI_REGISTERS_H

#include <linux/types.h>

/* @address is the one in the devicetree. */
u32 emu_read_register(unsigned long address);
void emu_write_register(unsigned long address, u32 value);

#endif
