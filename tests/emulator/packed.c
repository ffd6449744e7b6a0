// SPDX-License-Identifier: GPL-2.0-only
/*
 * The chips with one plane of several bits a pixel: the UC8159, by its data
 * sheet. Their waveform is always the panel's own, so only its effect is modelled.
 */

#include <linux/kernel.h>

#include "emulator.h"

enum { POF = 0x02, PON = 0x04, DSLP = 0x07, DTM = 0x10, DRF = 0x12, TRES = 0x61 };

/* The pixels in a row of the RAM, as TRES has set it. */
static int row_pixels(const struct emu_panel *p)
{
	return emu_reg(p, TRES, 0, 0) << 8 | emu_reg(p, TRES, 1, 0);
}

static int rows(const struct emu_panel *p)
{
	return emu_reg(p, TRES, 2, 0) << 8 | emu_reg(p, TRES, 3, 0);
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
	emu_refresh_by_otp(p, us, paint);
}

static void packed_command(struct emu_panel *p, u8 code)
{
	switch (code) {
	case PON:
	case POF:
		emu_booster(p, code == PON);
		break;
	case DTM:
		p->written[NEW] = 0;
		break;
	case DRF:
		refresh(p);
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

/* Booster times: GxEPD2's measurements on the 7.5" V1. E5 is not in the sheet, but all send it. */
const struct emu_chip emu_uc8159 = {
	.max_hz = 10000000,
	.slow_from_reset = true,
	.booster_on_ms = 70,
	.booster_off_ms = 40,
	.known = "00 01 02 03 04 06 07 10 11 12 13 30 40 41 42 43 50 51 60 61 65 80 82 e3 e5 ",
	.while_busy = "70 71 81 ",
	.programming = "",
	.command = packed_command,
	.data = packed_data,
};
