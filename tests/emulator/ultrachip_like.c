// SPDX-License-Identifier: GPL-2.0-only
/*
 * The IL91874, the IL0376F, the UC8175 and the 3.52"'s chip. We have no data
 * sheets for them, so they are modelled on what Waveshare and GxEPD2 send.
 */

#include <linux/kernel.h>

#include "emulator.h"

enum {
	PSR = 0x00, POF = 0x02, PON = 0x04, DSLP = 0x07, DTM1 = 0x10, DRF = 0x12, DTM2 = 0x13,
	AUTO = 0x17, LUTC = 0x20, LUTWW = 0x21, LUTKW = 0x22, LUTWK = 0x23, LUTKK = 0x24,
	LUT_RED_LAST = 0x27, PLL = 0x30, CDI = 0x50, PTL = 0x90, PTIN = 0x91, PTOUT = 0x92,
};

#define REGISTER_LUT	0x20
#define CHECK_CODE	0xa5

/* Only the UC8175 is given any. */
static struct emu_window window(struct emu_panel *p)
{
	const struct emu_window whole = emu_whole(p), area = {
		emu_reg(p, PTL, 0, 0) / 8, emu_reg(p, PTL, 1, 0) / 8,
		emu_reg(p, PTL, 2, 0), emu_reg(p, PTL, 3, 0),
	};

	if (!p->regs.windowed)
		return whole;
	if (area.x1 <= whole.x1 && area.y1 <= whole.y1 && area.x0 <= area.x1 && area.y0 <= area.y1)
		return area;

	emu_broken(p, RULE_WINDOW, "outside the panel");
	return whole;
}

static void shared_command(struct emu_panel *p, u8 code)
{
	if (code == PON || code == POF)
		emu_booster(p, code == PON);
	else if (code == PTIN || code == PTOUT)
		p->regs.windowed = code == PTIN;
}

static void shared_data(struct emu_panel *p, u8 byte, unsigned int index)
{
	if (p->command == DTM1 || p->command == DTM2) {
		const struct emu_window area = window(p);

		emu_uc_store(p, &area, byte, index);
	} else if (p->command == DSLP && byte == CHECK_CODE) {
		emu_deep_sleep(p, false);
	}
}

/* No library runs any of these chips from an OTP. */
static void need_luts(struct emu_panel *p, u8 first, u8 last)
{
	int code;

	for (code = first; code <= last; code++)
		if (!p->regs.length[code])
			emu_broken(p, RULE_SETUP, "a LUT is missing");
}

static void run_waves(struct emu_panel *p, u32 us, bool white_is_1)
{
	const struct emu_window area = window(p);
	const u8 flip = white_is_1 ? 0 : 0xff;

	if (!(emu_reg(p, PSR, 0, 0) & REGISTER_LUT))
		emu_broken(p, RULE_SETUP, "the LUTs are not switched on");

	p->used_otp = false;
	emu_refresh(p, us, &area, 0xff, flip, flip);
	emu_turn_planes(p, p->planes);
}

/* The two bits of CDI that say what the data mean, as on the UC8151. */
static int ddx(const struct emu_panel *p)
{
	return emu_reg(p, CDI, 0, 0xd7) >> 4 & 3;
}

/* Its LUTs are the UC8151's, but the two extra bytes for VCOM come first. */
static void il91874_command(struct emu_panel *p, u8 code)
{
	if (code != DRF) {
		shared_command(p, code);
	} else if (p->model->colour) {
		need_luts(p, LUTC, LUTKK);
		emu_refresh_three_colours(p, emu_otp_us(p, p->model->full_ms), OLD,
					  ddx(p) & 1 ? 0 : 0xff, ddx(p) & 2 ? 0xff : 0);
	} else {
		run_waves(p, emu_uc_register_waves(p, 2), ddx(p) & 1);
	}
}

/*
 * One LUT makes white and one black. GxEPD2 calls the mode with both DDX bits
 * differential. Its times at two rates fit 2.5 Hz for each step of PLL.
 */
static void uc8175_refresh(struct emu_panel *p)
{
	const u32 frame_us = 400000 / (emu_reg(p, PLL, 0, 0x13) + 1);
	const u32 to_white_us = emu_uc_read_lut(p, LUTWK, 0, frame_us, &p->waves[KW]);
	const u32 to_black_us = emu_uc_read_lut(p, LUTKK, 0, frame_us, &p->waves[WK]);

	p->waves[WW] = p->waves[KW];
	p->waves[KK] = p->waves[WK];
	if (ddx(p) & 2) {
		p->waves[WW].count = 0;
		p->waves[KK].count = 0;
	}
	run_waves(p, max(to_white_us, to_black_us), ddx(p) & 1);
}

static void uc8175_command(struct emu_panel *p, u8 code)
{
	if (code == DRF)
		uc8175_refresh(p);
	else
		shared_command(p, code);
}

static void il0376f_command(struct emu_panel *p, u8 code)
{
	if (code != DRF) {
		shared_command(p, code);
		return;
	}

	need_luts(p, LUTC, LUT_RED_LAST);
	emu_refresh_three_colours(p, emu_otp_us(p, p->model->full_ms), OLD, 0, 0xff);
}

/* Its first plane has two bits a pixel. Only 00 for black and 11 for white are modelled. */
static void il0376f_data(struct emu_panel *p, u8 byte, unsigned int index)
{
	u8 pixels;
	int n;

	if (p->command != DTM1) {
		shared_data(p, byte, index);
		return;
	}

	if ((byte ^ byte >> 1) & 0x55)
		emu_broken(p, RULE_RAM, "a grey");
	pixels = index & 1 ? p->regs.half_byte : 0;
	for (n = 3; n >= 0; n--)
		pixels = pixels << 1 | (byte >> 2 * n & 1);

	if (index & 1)
		shared_data(p, pixels, index / 2);
	else
		p->regs.half_byte = pixels;
}

/*
 * Its groups are like the SSD1683's. At 50 frames a second, they take the 0.9 s
 * that Waveshare gives.
 */
static void auto_refresh(struct emu_panel *p)
{
	static const u8 codes[TRANSITIONS] = { LUTKK, LUTKW, LUTWK, LUTWW };
	int t;

	need_luts(p, LUTC, LUTKK);
	for (t = 0; t < TRANSITIONS; t++) {
		p->waves[t].count = 0;
		emu_read_long_groups(p, codes[t], 0, 20000, &p->waves[t]);
	}

	emu_booster(p, true);
	run_waves(p, emu_wave_us(&p->waves[KK]), ddx(p) & 1);
	emu_booster(p, false);
}

static void auto_data(struct emu_panel *p, u8 byte, unsigned int index)
{
	if (p->command == AUTO && byte == CHECK_CODE)
		auto_refresh(p);
	else
		shared_data(p, byte, index);
}

/* The clocks are Waveshare's, and the booster times GxEPD2's measurements. */

/* Bursts hang it or show garbage: rust-embedded-community/epd-waveshare issue 82. */
const struct emu_chip emu_il91874 = {
	.max_hz = 4000000,
	.slow_from_reset = true,
	.byte_by_byte = true,
	.booster_on_ms = 99,
	.booster_off_ms = 28,
	.while_busy = "70 71 81 ",
	.programming = "a0 a1 ",
	.command = il91874_command,
	.data = shared_data,
};

const struct emu_chip emu_uc8175 = {
	.max_hz = 4000000,
	.slow_from_reset = true,
	.booster_on_ms = 210,
	.booster_off_ms = 202,
	.while_busy = "70 71 81 ",
	.programming = "a0 a1 ",
	.command = uc8175_command,
	.data = shared_data,
};

/* GxEPD2 notes that a wait for BUSY after POF times out. */
const struct emu_chip emu_il0376f = {
	.max_hz = 4000000,
	.slow_from_reset = true,
	.rests_busy = true,
	.booster_on_ms = 10,
	.booster_off_ms = 10,
	.while_busy = "70 71 81 ",
	.programming = "a0 a1 ",
	.command = il0376f_command,
	.data = il0376f_data,
};

/* Nobody has timed its booster, so the UC8151's stands in. */
const struct emu_chip emu_3in52 = {
	.max_hz = 4000000,
	.slow_from_reset = true,
	.booster_on_ms = 36,
	.booster_off_ms = 20,
	.while_busy = "70 71 81 ",
	.programming = "a0 a1 ",
	.command = shared_command,
	.data = auto_data,
};
