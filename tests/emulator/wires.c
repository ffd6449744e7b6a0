// SPDX-License-Identifier: GPL-2.0-only
/*
 * The wires between a host and the panels, whichever host that is.
 */

#include <linux/delay.h>
#include <linux/workqueue.h>

#include "emulator.h"

#define READ_MAX_HZ	6600000

struct emu_panel *emu_panels[EMU_PANELS];
int emu_panel_count;

static DECLARE_BITMAP(levels, EMU_PINS);

int emu_read_pin(unsigned int pin)
{
	int i;

	for (i = 0; i < emu_panel_count; i++) {
		struct emu_panel *p = emu_panels[i];

		if (p->busy_pin == pin) {
			/* As if the worker that reads the pin had been woken late. */
			if (p->late_ms && current_work())
				msleep(p->late_ms);
			emu_leave(p, emu_enter(p));
			return READ_ONCE(p->line);
		}
	}

	return test_bit(pin, levels);
}

/* A select that rises drops the bits of an unfinished word. */
void emu_end_select(struct emu_panel *p)
{
	p->bits_heard = 0;
}

static void drive_own_pin(struct emu_panel *p, unsigned int pin, bool level)
{
	const int chip = pin == p->select_pins[0] ? LEFT : RIGHT;
	unsigned long flags = emu_enter(p);

	if (pin == p->busy_pin) {
		emu_broken(p, RULE_PINS, "the host drives the pin that BUSY is on");
	} else if (pin == p->reset_pin) {
		emu_reset(p, level);
	} else if (pin == p->power_pin) {
		emu_power(p, level);
	} else if (p->select_pins[1] >= 0) {
		emu_select(p, level ? p->selects & ~chip : p->selects | chip);
	} else {
		p->selects = !level;
		emu_end_select(p);
	}
	emu_leave(p, flags);
}

void emu_drive_pin(unsigned int pin, bool level)
{
	int i;

	assign_bit(pin, levels, level);
	for (i = 0; i < emu_panel_count; i++) {
		struct emu_panel *p = emu_panels[i];

		if (pin == p->dc_pin)
			WRITE_ONCE(p->dc, level);
		if (pin == p->reset_pin || pin == p->power_pin || pin == p->busy_pin ||
		    pin == p->select_pins[0] || pin == p->select_pins[1])
			drive_own_pin(p, pin, level);
	}
}

void emu_pull_up_pin(unsigned int pin)
{
	unsigned long flags;
	int i;

	for (i = 0; i < emu_panel_count; i++) {
		if (emu_panels[i]->busy_pin == pin) {
			flags = emu_enter(emu_panels[i]);
			emu_panels[i]->pulled_up = true;
			emu_leave(emu_panels[i], flags);
		}
	}
}

/* As a controller that is strapped for 9-bit words hears them. */
static void hear_words(struct emu_panel *p, const struct emu_bits *bits)
{
	unsigned int i, len = 0;
	u8 run[64];

	for (i = 0; i < bits->count; i++) {
		p->word <<= 1;
		if (bits->per_word == 9)
			p->word |= ((const u16 *)bits->words)[i / 9] >> (8 - i % 9) & 1;
		else
			p->word |= ((const u8 *)bits->words)[i / 8] >> (7 - i % 8) & 1;
		if (++p->bits_heard % 9)
			continue;

		if (!(p->word & 0x100) || len == sizeof(run)) {
			emu_data(p, run, len);
			len = 0;
		}
		if (p->word & 0x100)
			run[len++] = p->word;
		else
			emu_command(p, p->word);
	}
	emu_data(p, run, len);
}

/* The host shifts these out while the panel is selected. */
void emu_hear(struct emu_panel *p, const struct emu_bits *bits)
{
	const unsigned int per_word = p->dc_pin < 0 ? 9 : 8;
	const u8 *bytes = bits->words;
	unsigned int i;

	emu_clock(p, bits->hz);
	if (p->model->chip->byte_by_byte && (p->bits_heard + bits->count) / per_word > 1) {
		emu_broken(p, RULE_SELECT, "too late: this chip needs it after every byte");
		return;
	}

	if (p->dc_pin < 0) {
		hear_words(p, bits);
		return;
	}

	p->bits_heard += bits->count;
	if (p->dc)
		emu_data(p, bytes, bits->count / 8);
	else
		for (i = 0; i < bits->count / 8; i++)
			emu_command(p, bytes[i]);
}

/* The next byte that a host reads on the one data line. */
u8 emu_answer(struct emu_panel *p, u32 hz)
{
	const unsigned int index = p->bits_heard / 8;

	if (hz > READ_MAX_HZ)
		emu_broken(p, RULE_CLOCK, "above the controller's limit for reads");
	p->bits_heard += 8;

	return p->dc && index < sizeof(p->regs.answer) ? p->regs.answer[index] : 0xff;
}

/* Counts a transfer to the panel. Returns whether a test wants this one to fail. */
bool emu_begin_transfer(struct emu_panel *p)
{
	p->transfers++;
	return p->fail_all || (p->fail_in && !--p->fail_in);
}
