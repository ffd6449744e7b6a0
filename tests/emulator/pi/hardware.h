/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef EMULATOR_PI_HARDWARE_H
#define EMULATOR_PI_HARDWARE_H

/*
 * The registers of a Pi's SPI and GPIO blocks, for the kernel's own drivers in
 * tests/pi_drivers. There is no DMA, so those drivers move each byte themselves.
 */

#include "../emulator.h"

#define FIFO_WORDS	64
#define RUN_WORDS	256

/* As tests/guest/pi.dtsi numbers them. */
enum { GPIO_IRQ = 0, SPI_IRQ = 3, IRQS = SPI_IRQ + EMU_BUSES };

struct shifter;

/* One kind of SPI block. These are called with the shifter's lock held. */
struct spi_block {
	unsigned int words_per_interrupt;
	u32 (*read)(struct shifter *s, unsigned int offset);
	void (*write)(struct shifter *s, unsigned int offset, u32 value);
	bool (*interrupts)(const struct shifter *s);
};

/* What both kinds have: two FIFOs, and a clock that moves words from one to the other. */
struct shifter {
	const struct spi_block *block;
	int bus;
	struct hrtimer timer;
	struct irq_work interrupt;

	spinlock_t lock;	/* covers all that follows; taken before a panel's */
	u32 registers[64];	/* as they were written */

	/* Set by the block. */
	bool enabled, reading;
	unsigned int word_bits, word_clocks;
	u32 hz;

	u16 tx[FIFO_WORDS], rx[FIFO_WORDS];
	unsigned int tx_first, tx_count, rx_first, rx_count;
	bool begun, hung, ticking, in_handler;
	u64 word_ends_at;	/* nanoseconds */

	/* Words that have gone out, and that the panels get in one piece. */
	union {
		u8 bytes[RUN_WORDS];
		u16 words[RUN_WORDS];
	} run;
	unsigned int run_count;
};

extern const struct spi_block emu_bcm2835_spi, emu_dw_spi;

/* bcm2835_gpio.c */
u32 emu_bcm2835_gpio_read(unsigned int offset);
void emu_bcm2835_gpio_write(unsigned int offset, u32 value);

/* shifter.c */
void emu_shifter_init(struct shifter *s, const struct spi_block *block, int bus);
u32 emu_shifter_read(struct shifter *s, unsigned int offset);
void emu_shifter_write(struct shifter *s, unsigned int offset, u32 value);
/* ...and for the blocks */
void emu_shifter_push(struct shifter *s, u16 word);
u16 emu_shifter_pop(struct shifter *s);
void emu_shifter_clear(struct shifter *s);

/* interrupts.c */
int emu_add_interrupts(struct device *dev);
void emu_raise(unsigned int irq);

#endif
