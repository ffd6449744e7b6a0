// SPDX-License-Identifier: GPL-2.0-only
/*
 * Which of two chips on one glass hears a command.
 *
 * On the 13.3" Spectra 6, Waveshare and Inky both hold a select low from a
 * command to its last byte, and raise it before the next. ESPHome 5e7d4a5
 * reports that raising it sooner loses the place in the data.
 */

#include "emulator.h"

#define BANK	0xa2

void emu_select(struct emu_panel *p, int selects)
{
	if (selects == p->selects)
		return;

	emu_event(p, "select %d\n", selects);
	p->selects = selects;
	p->heard = false;
	p->command = -1;
}

bool emu_selects_take_command(struct emu_panel *p)
{
	const bool second = p->heard;

	if (p->model->pair != TWO_SELECTS)
		return true;

	p->heard = p->selects;
	if (!p->selects)
		emu_broken(p, RULE_SELECT, "a command with no select low");
	else if (second)
		emu_broken(p, RULE_SELECT, "too late: it is still low at the next command");

	return p->selects && !second;
}

bool emu_selects_take_data(struct emu_panel *p)
{
	if (p->model->pair != TWO_SELECTS || p->heard)
		return true;

	emu_broken(p, RULE_SELECT, "too soon: one changed before the command's data ended");
	return false;
}

/* On the 5.79" (G), Waveshare sends 02 for the left half, 01 for the right, and 00 for both. */
int emu_listeners(const struct emu_panel *p)
{
	static const int banks[] = { BOTH, RIGHT, LEFT };
	const u8 bank = emu_reg(p, BANK, 0, 0);

	if (p->model->pair == TWO_SELECTS)
		return p->selects;
	if (p->model->pair == TWO_BANKS)
		return bank < ARRAY_SIZE(banks) ? banks[bank] : 0;

	return BOTH;
}

/* For a command that the libraries give to both chips at once. */
bool emu_both_listen(struct emu_panel *p)
{
	if (emu_listeners(p) != BOTH)
		emu_broken(p, RULE_SELECT, "a shared command for one chip alone");

	return emu_listeners(p) == BOTH;
}
