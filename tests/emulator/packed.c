// SPDX-License-Identifier: GPL-2.0-only
/*
 * The chips with one plane of several bits a pixel: the UC8159 by its data
 * sheet, and the others by what Waveshare, GxEPD2 and Pimoroni agree on. Their
 * waveform is always the panel's own, so only its effect is modelled.
 */

#include <linux/kernel.h>

#include "emulator.h"

enum { POF = 0x02, PON = 0x04, DSLP = 0x07, DTM = 0x10, DRF = 0x12, TRES = 0x61, LOAD = 0xa5 };

/* The libraries wait for BUSY after it, but none says for how long. */
#define LOAD_US	2000

/* The pixels in a row of the RAM, as TRES has set it. Small chips take them in one byte. */
static int row_pixels(const struct emu_panel *p)
{
	if (p->regs.length[TRES] == 3)
		return emu_reg(p, TRES, 0, 0);

	return emu_reg(p, TRES, 0, 0) << 8 | emu_reg(p, TRES, 1, 0);
}

static int rows(const struct emu_panel *p)
{
	const int at = p->regs.length[TRES] == 3 ? 1 : 2;

	return emu_reg(p, TRES, at, 0) << 8 | emu_reg(p, TRES, at + 1, 0);
}

static int row_bytes(const struct emu_panel *p)
{
	return row_pixels(p) * p->model->codes->bits / 8;
}

static void paint(struct emu_panel *p)
{
	const struct emu_codes *codes = p->model->codes;
	const int bits = codes->bits, width = p->model->width;
	bool unknown = false;
	int x, y;

	for (y = 0; y < p->model->height; y++) {
		const u8 *row = p->ram[NEW] + y * row_bytes(p);

		for (x = 0; x < width; x++) {
			const int code = row[x * bits / 8] >> (8 - bits - x * bits % 8) &
					 (BIT(bits) - 1);

			unknown |= !codes->inks[code];
			emu_paint(p, codes->inks[code], y * emu_stride(p) + x / 8, 0x80 >> x % 8);
		}
	}
	if (unknown)
		emu_broken(p, RULE_RAM, "a code that is none of this panel's inks");
}

static void refresh(struct emu_panel *p)
{
	const struct emu_model *model = p->model;
	const u32 us = emu_otp_us(p, model->full_ms);

	if (row_pixels(p) < model->width || row_pixels(p) > ALIGN(model->width, 8) ||
	    rows(p) < model->height) {
		emu_broken(p, RULE_SETUP, "TRES is not the panel's");
		emu_work(p, us);
		return;
	}

	if (p->written[NEW] != row_bytes(p) * model->height)
		emu_broken(p, RULE_RAM, "not exactly one picture");
	if (emu_refresh_by_otp(p, us))
		paint(p);
}

static void packed_command(struct emu_panel *p, u8 code)
{
	switch (code) {
	case PON:
		emu_booster(p, true);
		break;
	case DTM:
		p->written[NEW] = 0;
		break;
	}
}

static void packed_data(struct emu_panel *p, u8 byte, unsigned int index)
{
	if (p->command == DTM && index < EMU_RAM_MAX) {
		p->ram[NEW][index] = byte;
		p->written[NEW]++;
	} else if (p->command == DSLP && byte == 0xa5) {
		emu_deep_sleep(p, false);
	}
}

static void uc8159_command(struct emu_panel *p, u8 code)
{
	if (code == POF)
		emu_booster(p, false);
	else if (code == DRF)
		refresh(p);
	else
		packed_command(p, code);
}

static void newer_command(struct emu_panel *p, u8 code)
{
	if (code == LOAD)
		emu_work(p, LOAD_US);
	else
		packed_command(p, code);
}

/* On the newer chips, these two commands have a byte of data, and begin when it comes. */
static void newer_data(struct emu_panel *p, u8 byte, unsigned int index)
{
	if (p->command == POF && !index)
		emu_booster(p, false);
	else if (p->command == DRF && !index)
		refresh(p);
	else
		packed_data(p, byte, index);
}

/* Booster times: GxEPD2's measurements on the 7.5" V1. E5 is not in the sheet, but all send it. */
const struct emu_chip emu_uc8159 = {
	.max_hz = 10000000,
	.slow_from_reset = true,
	.booster_on_ms = 70,
	.booster_off_ms = 40,
	.known = "00 01 02 03 04 06 07 10 11 12 13 30 40 41 42 43 50 51 60 61 65 80 82 e3 e5 ",
	.while_busy = "70 71 81 ",
	.programming = "",
	.command = uc8159_command,
	.data = packed_data,
};

/* No source gives these chips' fastest clock, so it is the UC8159's. Booster times: GxEPD2's. */
const struct emu_chip emu_four_colours = {
	.max_hz = 10000000,
	.slow_from_reset = true,
	.booster_on_ms = 157,
	.booster_off_ms = 81,
	.while_busy = "70 71 81 ",
	.programming = "a0 a1 ",
	.command = newer_command,
	.data = newer_data,
};

const struct emu_chip emu_spectra = {
	.max_hz = 10000000,
	.slow_from_reset = true,
	.booster_on_ms = 172,
	.booster_off_ms = 145,
	.while_busy = "70 71 81 ",
	.programming = "a0 a1 ",
	.command = newer_command,
	.data = newer_data,
};
