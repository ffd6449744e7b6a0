// SPDX-License-Identifier: GPL-2.0-only
/*
 * The GPIO block of the Pi 0 to 3, by the registers that the kernel's pinctrl-bcm2835.c
 * names: outputs, levels, edges and pull-ups. A pin that is let go keeps its level.
 */

#include "hardware.h"

#define PINS		54
#define BANKS		2
#define OUTPUT		1
#define PULL_UP		2

enum {
	GPFSEL = 0x00, GPSET = 0x1c, GPCLR = 0x28, GPLEV = 0x34, GPEDS = 0x40, GPREN = 0x4c,
	GPFEN = 0x58, GPPUD = 0x94, GPPUDCLK = 0x98,
};

static DEFINE_SPINLOCK(lock);	/* covers the next two; taken before a panel's */
static u32 registers[64];
static u64 outputs;

/* Whether @offset is one of the registers, one for each bank, that begin at @first. */
static bool is_in(unsigned int offset, unsigned int first)
{
	return offset >= first && offset < first + 4 * BANKS;
}

static u64 pins_of(unsigned int offset, unsigned int first, u32 value)
{
	return (u64)value << (offset - first) * 8 & GENMASK_ULL(PINS - 1, 0);
}

static u64 output_pins(void)
{
	u64 pins = 0;
	int pin;

	for (pin = 0; pin < PINS; pin++)
		if ((registers[GPFSEL / 4 + pin / 10] >> pin % 10 * 3 & 7) == OUTPUT)
			pins |= BIT_ULL(pin);

	return pins;
}

static void drive(u64 pins)
{
	for (; pins; pins &= pins - 1)
		emu_drive_pin(__ffs64(pins), outputs & BIT_ULL(__ffs64(pins)));
}

u32 emu_bcm2835_gpio_read(unsigned int offset)
{
	u32 levels = 0;
	u64 pins;

	if (!is_in(offset, GPLEV))
		return READ_ONCE(registers[offset / 4]);

	for (pins = pins_of(offset, GPLEV, U32_MAX); pins; pins &= pins - 1)
		if (emu_read_pin(__ffs64(pins)))
			levels |= BIT(__ffs64(pins) % 32);

	return levels;
}

static void write(unsigned int offset, u32 value)
{
	const u64 were_outputs = output_pins();
	u64 pins;

	if (is_in(offset, GPSET)) {
		pins = pins_of(offset, GPSET, value) & ~outputs;
		outputs |= pins;
		drive(pins & were_outputs);
	} else if (is_in(offset, GPCLR)) {
		pins = pins_of(offset, GPCLR, value) & outputs;
		outputs &= ~pins;
		drive(pins & were_outputs);
	} else if (is_in(offset, GPEDS)) {
		registers[offset / 4] &= ~value;
	} else if (is_in(offset, GPPUDCLK) && registers[GPPUD / 4] == PULL_UP) {
		for (pins = pins_of(offset, GPPUDCLK, value); pins; pins &= pins - 1)
			emu_pull_up_pin(__ffs64(pins));
	} else {
		registers[offset / 4] = value;
		drive(output_pins() & ~were_outputs);
	}
}

void emu_bcm2835_gpio_write(unsigned int offset, u32 value)
{
	unsigned long flags;

	spin_lock_irqsave(&lock, flags);
	write(offset, value);
	spin_unlock_irqrestore(&lock, flags);
}

/* In hard interrupt context. The three interrupts are for pins 0 to 27, 28 to 45, and the rest. */
void emu_bcm2835_gpio_edge(unsigned int pin, bool level)
{
	const unsigned int bank = pin / 32;
	bool detected;

	spin_lock(&lock);
	detected = registers[(level ? GPREN : GPFEN) / 4 + bank] & BIT(pin % 32);
	if (detected)
		registers[GPEDS / 4 + bank] |= BIT(pin % 32);
	spin_unlock(&lock);

	if (detected)
		emu_raise(GPIO_IRQ + (pin >= 28) + (pin >= 46));
}
