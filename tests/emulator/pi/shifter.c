// SPDX-License-Identifier: GPL-2.0-only
/*
 * The FIFOs and the clock of an SPI block. Each panel on the bus whose select is
 * low hears what goes out, whichever device the host means it for.
 */

#include "hardware.h"

/* A level interrupt that its handler does not end would otherwise hang the guest. */
#define MOST_REPEATS	16

static bool listens(const struct shifter *s, const struct emu_panel *p)
{
	/* The data sheets want all its pins low then, so a low select does not mean it. */
	if (!READ_ONCE(p->powered) && READ_ONCE(p->in_reset))
		return false;

	return p->bus == s->bus && READ_ONCE(p->selects);
}

static void deliver_run(struct shifter *s)
{
	const struct emu_bits bits = { &s->run, s->word_bits, s->run_count * s->word_bits, s->hz };
	unsigned long flags;
	int i;

	for (i = 0; s->run_count && i < emu_panel_count; i++) {
		if (listens(s, emu_panels[i])) {
			flags = emu_enter(emu_panels[i]);
			emu_hear(emu_panels[i], &bits);
			emu_leave(emu_panels[i], flags);
		}
	}
	s->run_count = 0;
}

static u8 read_answer(struct shifter *s)
{
	unsigned long flags;
	u8 byte = 0xff;
	int i;

	for (i = 0; i < emu_panel_count; i++) {
		if (listens(s, emu_panels[i])) {
			flags = emu_enter(emu_panels[i]);
			byte &= emu_answer(emu_panels[i], s->hz);
			emu_leave(emu_panels[i], flags);
		}
	}

	return byte;
}

/* Returns the word that comes in meanwhile. */
static u16 shift(struct shifter *s, u16 word)
{
	if (s->reading)
		return read_answer(s);

	if (s->word_bits > 8)
		s->run.words[s->run_count++] = word;
	else
		s->run.bytes[s->run_count++] = word;
	if (s->run_count == RUN_WORDS)
		deliver_run(s);

	return 0;
}

/*
 * Hardware has one way to fail a transfer: it hangs, and the SPI core times out. With
 * fail-late, the words that are in the FIFO go out before that.
 */
static void begin_transfer(struct shifter *s)
{
	unsigned int sent = 0, n;
	unsigned long flags;
	int i;

	s->begun = true;
	for (i = 0; i < emu_panel_count; i++) {
		struct emu_panel *p = emu_panels[i];

		if (!listens(s, p))
			continue;

		flags = emu_enter(p);
		if (emu_begin_transfer(p)) {
			s->hung = true;
			sent = p->fail_late ? s->tx_count : 0;
			p->torn |= !p->fail_late;
		}
		emu_leave(p, flags);
	}

	for (n = 0; n < sent; n++)
		shift(s, s->tx[(s->tx_first + n) % FIFO_WORDS]);
}

static bool can_shift(const struct shifter *s)
{
	return s->enabled && !s->hung && s->tx_count && s->rx_count < FIFO_WORDS;
}

static u64 word_ns(const struct shifter *s)
{
	return div_u64((u64)s->word_clocks * NSEC_PER_SEC, s->hz);
}

static void catch_up(struct shifter *s)
{
	const u64 now = ktime_get_ns(), step = word_ns(s);
	unsigned int words;

	if (can_shift(s) && !s->begun)
		begin_transfer(s);

	for (; can_shift(s) && s->word_ends_at <= now; s->word_ends_at += step) {
		s->rx[(s->rx_first + s->rx_count++) % FIFO_WORDS] = shift(s, s->tx[s->tx_first]);
		s->tx_first = (s->tx_first + 1) % FIFO_WORDS;
		s->tx_count--;
	}

	s->ticking = can_shift(s);
	if (!s->ticking) {
		deliver_run(s);
		return;
	}

	/* To spare QEMU, the FIFOs are brought up to date only as often as they interrupt. */
	words = min(s->tx_count, s->block->words_per_interrupt);
	hrtimer_start(&s->timer, s->word_ends_at + (words - 1) * step, HRTIMER_MODE_ABS_HARD);
}

static void interrupt(struct shifter *s)
{
	int repeats;

	spin_lock(&s->lock);
	if (!s->in_handler) {
		s->in_handler = true;
		for (repeats = 0; repeats < MOST_REPEATS && s->block->interrupts(s); repeats++) {
			spin_unlock(&s->lock);
			emu_raise(SPI_IRQ + s->bus);
			spin_lock(&s->lock);
		}
		s->in_handler = false;
	}
	spin_unlock(&s->lock);
}

static enum hrtimer_restart tick(struct hrtimer *timer)
{
	struct shifter *s = container_of(timer, struct shifter, timer);

	spin_lock(&s->lock);
	catch_up(s);
	spin_unlock(&s->lock);
	interrupt(s);

	return HRTIMER_NORESTART;
}

static void interrupt_work(struct irq_work *work)
{
	interrupt(container_of(work, struct shifter, interrupt));
}

void emu_shifter_init(struct shifter *s, const struct spi_block *block, int bus)
{
	s->block = block;
	s->bus = bus;
	spin_lock_init(&s->lock);
	emu_init_timer(&s->timer, HRTIMER_MODE_ABS_HARD, tick);
	s->interrupt = IRQ_WORK_INIT_HARD(interrupt_work);
}

/* Any access to a register may start the clock, or raise the interrupt. */
static void react(struct shifter *s)
{
	if (!s->ticking && can_shift(s)) {
		s->ticking = true;
		s->word_ends_at = ktime_get_ns() + word_ns(s);
		hrtimer_start(&s->timer, s->word_ends_at, HRTIMER_MODE_ABS_HARD);
	}
	if (!s->in_handler && s->block->interrupts(s))
		irq_work_queue(&s->interrupt);
}

u32 emu_shifter_read(struct shifter *s, unsigned int offset)
{
	unsigned long flags;
	u32 value;

	spin_lock_irqsave(&s->lock, flags);
	value = s->block->read(s, offset);
	react(s);
	spin_unlock_irqrestore(&s->lock, flags);

	return value;
}

void emu_shifter_write(struct shifter *s, unsigned int offset, u32 value)
{
	unsigned long flags;

	spin_lock_irqsave(&s->lock, flags);
	s->block->write(s, offset, value);
	react(s);
	spin_unlock_irqrestore(&s->lock, flags);
}

void emu_shifter_push(struct shifter *s, u16 word)
{
	if (!WARN_ONCE(s->tx_count == FIFO_WORDS, "a write to a full FIFO"))
		s->tx[(s->tx_first + s->tx_count++) % FIFO_WORDS] = word;
}

u16 emu_shifter_pop(struct shifter *s)
{
	const u16 word = s->rx[s->rx_first];

	if (WARN_ONCE(!s->rx_count, "a read from an empty FIFO"))
		return 0;

	s->rx_first = (s->rx_first + 1) % FIFO_WORDS;
	s->rx_count--;

	return word;
}

/* Empties both FIFOs. The next word begins a new transfer. */
void emu_shifter_clear(struct shifter *s)
{
	deliver_run(s);
	s->tx_count = 0;
	s->rx_count = 0;
	s->begun = false;
	s->hung = false;
}
