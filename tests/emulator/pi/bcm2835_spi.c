// SPDX-License-Identifier: GPL-2.0-only
/*
 * SPI0 of the Pi 0 to 4. The bits are those that the kernel's spi-bcm2835.c names. Its
 * driver leaves the block's own selects unused, and notes nine clocks to a byte without DMA.
 */

#include "hardware.h"

#define CLOCK_HZ	250000000
#define THREE_QUARTERS	(FIFO_WORDS * 3 / 4)

enum { CS = 0x00, FIFO = 0x04, CLK = 0x08 };

#define CLEAR		GENMASK(5, 4)
#define TA		BIT(7)
#define INTD		BIT(9)
#define INTR		BIT(10)
#define REN		BIT(12)
#define DONE		BIT(16)
#define RXD		BIT(17)
#define TXD		BIT(18)
#define RXR		BIT(19)
#define RXF		BIT(20)
#define STATUS		GENMASK(20, 16)

static u32 control_and_status(const struct shifter *s)
{
	u32 value = s->registers[CS / 4];

	if (s->enabled && !s->tx_count)
		value |= DONE;
	if (s->rx_count)
		value |= RXD;
	if (s->tx_count < FIFO_WORDS)
		value |= TXD;
	if (s->rx_count >= THREE_QUARTERS)
		value |= RXR;
	if (s->rx_count == FIFO_WORDS)
		value |= RXF;

	return value;
}

static bool interrupts(const struct shifter *s)
{
	const u32 cs = control_and_status(s);

	return ((cs & INTD) && (cs & DONE)) || ((cs & INTR) && (cs & RXR));
}

static u32 read(struct shifter *s, unsigned int offset)
{
	if (offset == CS)
		return control_and_status(s);
	if (offset == FIFO)
		return emu_shifter_pop(s);

	return s->registers[offset / 4];
}

static void write(struct shifter *s, unsigned int offset, u32 value)
{
	if (offset == FIFO) {
		emu_shifter_push(s, value);
		return;
	}

	if (offset == CS) {
		if (value & CLEAR)
			emu_shifter_clear(s);
		value &= ~(CLEAR | STATUS);
		s->enabled = value & TA;
		s->reading = value & REN;
		s->word_bits = 8;
		s->word_clocks = 9;
		s->hz = CLOCK_HZ / (s->registers[CLK / 4] ?: 65536);
	}
	s->registers[offset / 4] = value;
}

const struct spi_block emu_bcm2835_spi = { THREE_QUARTERS, read, write, interrupts };
