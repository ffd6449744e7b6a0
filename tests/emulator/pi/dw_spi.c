// SPDX-License-Identifier: GPL-2.0-only
/*
 * The DesignWare SPI block of a Pi 5. The registers are those that the kernel's spi-dw.h
 * names. As its driver notes, it shifts only while a bit of SER is set, even if the select
 * is a GPIO.
 */

#include "hardware.h"

#define CLOCK_HZ	200000000

enum {
	CTRLR0 = 0x00, SSIENR = 0x08, SER = 0x10, BAUDR = 0x14, TXFTLR = 0x18, RXFTLR = 0x1c,
	TXFLR = 0x20, RXFLR = 0x24, IMR = 0x2c, ISR = 0x30, RISR = 0x34, DR = 0x60,
};

#define FRAME_SIZE	GENMASK(3, 0)
#define SELECTS		GENMASK(3, 0)
#define TX_EMPTY	BIT(0)
#define RX_FULL		BIT(4)

static u32 reg(const struct shifter *s, unsigned int offset)
{
	return s->registers[offset / 4];
}

static u32 raw_status(const struct shifter *s)
{
	u32 status = 0;

	if (reg(s, SSIENR) && s->tx_count <= reg(s, TXFTLR))
		status |= TX_EMPTY;
	if (s->rx_count > reg(s, RXFTLR))
		status |= RX_FULL;

	return status;
}

static bool interrupts(const struct shifter *s)
{
	return raw_status(s) & reg(s, IMR);
}

static u32 read(struct shifter *s, unsigned int offset)
{
	switch (offset) {
	case TXFLR:
		return s->tx_count;
	case RXFLR:
		return s->rx_count;
	case ISR:
		return raw_status(s) & reg(s, IMR);
	case RISR:
		return raw_status(s);
	case DR:
		return emu_shifter_pop(s);
	default:
		return reg(s, offset);
	}
}

static void write(struct shifter *s, unsigned int offset, u32 value)
{
	if (offset == DR) {
		emu_shifter_push(s, value);
		return;
	}

	/* The driver finds the FIFO's depth, and the number of selects, by what does not stick. */
	if (offset == TXFTLR && value >= FIFO_WORDS)
		return;
	if (offset == SER)
		value &= SELECTS;
	if (offset == SSIENR && !value)
		emu_shifter_clear(s);

	s->registers[offset / 4] = value;
	s->enabled = reg(s, SSIENR) && reg(s, SER) && reg(s, BAUDR);
	s->word_bits = (reg(s, CTRLR0) & FRAME_SIZE) + 1;
	s->word_clocks = s->word_bits;
	s->hz = CLOCK_HZ / (reg(s, BAUDR) ?: 1);
}

const struct spi_block emu_dw_spi = { FIFO_WORDS / 2, read, write, interrupts };
