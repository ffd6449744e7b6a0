// SPDX-License-Identifier: GPL-2.0-only
/*
 * The UC8151 (IL0373), UC8176 and UC8179, by the Waveshare 2.9" (D) and
 * UltraChip data sheets. We have none for the UC8276, so it is a UC8176 here.
 */

#include <linux/kernel.h>

#include "emulator.h"

enum {
	PSR = 0x00, POF = 0x02, PON = 0x04, DSLP = 0x07, DTM1 = 0x10, DRF = 0x12, DTM2 = 0x13,
	LUTC = 0x20, LUTWW = 0x21, LUTKW = 0x22, LUTWK = 0x23, LUTKK = 0x24, PLL = 0x30,
	TSC = 0x40, TSE = 0x41, CDI = 0x50, LPD = 0x51, TRES = 0x61, FLG = 0x71, AMV = 0x80,
	VV = 0x81, VDCS = 0x82, PTL = 0x90, PTIN = 0x91, PTOUT = 0x92, CCSET = 0xe0, TSSET = 0xe5,
};

#define LUT_BYTES	42
#define TAIL_FRAMES	2
/* The sheets say that a reading asserts BUSY, but not for how long. */
#define READING_US	2000
/* This specimen: its VCOM is -1.55 V, and its LM75 sits somewhere warmer. */
#define TRUE_VCOM	0x1d
#define LM75_WARMER	1500

/* A coordinate: x takes one byte on the UC8151, and everything else two. */
static int coordinate(const struct emu_panel *p, u8 code, int *at, bool is_x)
{
	int value = emu_reg(p, code, (*at)++, 0);

	if (!is_x || p->model->chip->wide)
		value = value << 8 | emu_reg(p, code, (*at)++, 0);

	return value;
}

static struct emu_window window(struct emu_panel *p, bool check)
{
	struct emu_window whole = emu_whole(p), area;
	bool outside;
	int at = 0;

	if (!p->regs.windowed)
		return whole;

	area.x0 = coordinate(p, PTL, &at, true) / 8;
	area.x1 = coordinate(p, PTL, &at, true) / 8;
	area.y0 = coordinate(p, PTL, &at, false);
	area.y1 = coordinate(p, PTL, &at, false);
	outside = area.x1 > whole.x1 || area.y1 > whole.y1 ||
		  area.x1 < area.x0 || area.y1 < area.y0;
	if (check && (outside || area.x1 == area.x0 || area.y1 == area.y0))
		emu_broken(p, RULE_WINDOW, "outside the panel, or under 16 x 2 pixels");

	return outside ? whole : area;
}

static u32 uc_frame_us(const struct emu_panel *p)
{
	u8 pll = emu_reg(p, PLL, 0, 0x3c);

	/* The sheet's table is 200 Hz x M / 7 / N. */
	return p->model->chip->newer ? 20000 : 35000 * max(pll & 7, 1) / max(pll >> 3 & 7, 1);
}

/* Seven groups from @first on. Returns their time. */
u32 emu_uc_read_lut(struct emu_panel *p, u8 code, int first, u32 frame_us, struct emu_wave *wave)
{
	int at, run, phase;

	if (p->regs.length[code] < first + LUT_BYTES)
		emu_broken(p, RULE_SETUP, "a LUT is missing or short");

	wave->count = 0;
	for (at = first; at < first + LUT_BYTES; at += 6) {
		unsigned int before = wave->count;

		for (run = 0; run < emu_reg(p, code, at + 5, 0); run++)
			for (phase = 0; phase < 4; phase++)
				emu_wave_add(p, wave,
					     emu_reg(p, code, at, 0) >> (6 - 2 * phase) & 3,
					     emu_reg(p, code, at + 1 + phase, 0) * frame_us);
		if (wave->count == before)
			break;
	}

	return emu_wave_us(wave);
}

/* The groups of the LUT for VCOM begin at @vcom_first. */
u32 emu_uc_register_waves(struct emu_panel *p, int vcom_first)
{
	static const u8 codes[TRANSITIONS] = { LUTKK, LUTKW, LUTWK, LUTWW };
	const u32 frame_us = uc_frame_us(p);
	u32 us = emu_uc_read_lut(p, LUTC, vcom_first, frame_us, &p->waves[KK]);
	int t;

	for (t = 0; t < TRANSITIONS; t++)
		us = max(us, emu_uc_read_lut(p, codes[t], 0, frame_us, &p->waves[t]));

	return us + TAIL_FRAMES * frame_us;
}

/* Newer UC8179 panels keep their short waveforms at 90 and 110 C, and their greys at 95. */
static u32 otp_waves(struct emu_panel *p)
{
	const struct emu_model *model = p->model;
	int forced = emu_reg(p, CCSET, 0, 0) & 2 ? emu_reg(p, TSSET, 0, 0) : 0;
	bool partial = forced == 110 && model->partial_ms;
	u32 ms = forced == 90 && model->fast_ms ? model->fast_ms : model->full_ms;
	u32 us;

	if (forced == 95 && model->grey_ms) {
		emu_otp_greys(p);
		return emu_otp_us(p, model->grey_ms);
	}

	us = emu_otp_us(p, partial ? model->partial_ms : ms);
	emu_otp_waves(p, partial, us);
	return us;
}

static void check_scan(struct emu_panel *p, u8 psr)
{
	int at = 0, width, height;

	width = coordinate(p, TRES, &at, true);
	height = coordinate(p, TRES, &at, false);
	if ((width != p->model->width || height != p->model->height) &&
	    (!p->model->chip->newer || width))
		emu_broken(p, RULE_SETUP, "TRES is not the panel's");
	if ((psr & 0x0c) != (p->model->scans_backwards ? 0 : 0x0c))
		emu_broken(p, RULE_SETUP, "a reversed scan");
}

/* DDX's low bit says that 1 is white, and its high bit that 0 is colour. */
static void refresh_three_colours(struct emu_panel *p, u8 psr, int ddx)
{
	if ((psr & 0x30) || p->regs.windowed)
		emu_broken(p, RULE_SETUP, "three colours need their mode, the OTP and no window");

	emu_refresh_three_colours(p, otp_waves(p), OLD, ddx & 1 ? 0 : 0xff, ddx & 2 ? 0xff : 0);
}

static void refresh(struct emu_panel *p)
{
	const bool newer = p->model->chip->newer;
	const u8 psr = emu_reg(p, PSR, 0, 0x0f);
	const u8 cdi = emu_reg(p, CDI, 0, p->model->cdi ?: (newer ? 0x31 : 0xd7));
	const int ddx = cdi >> (newer ? 0 : 4) & 3, border = cdi >> (newer ? 4 : 6) & 3;
	const u8 flip = ddx & 1 ? 0 : 0xff;
	const struct emu_window area = window(p, true);
	u32 us;

	check_scan(p, psr);
	if (p->model->colour) {
		refresh_three_colours(p, psr, ddx);
		return;
	}
	if (!(psr & 0x10) || ((ddx & 2) && !newer))
		emu_broken(p, RULE_SETUP, "three-colour mode, or no old plane");

	p->used_otp = !(psr & 0x20);
	us = p->used_otp ? otp_waves(p) : emu_uc_register_waves(p, 0);

	/* Without the old plane, every pixel counts as changing. */
	if (ddx & 2) {
		p->waves[KK] = p->waves[WK];
		p->waves[WW] = p->waves[KW];
	}
	emu_refresh(p, us, &area, 0xff, flip, flip);
	p->vcom = p->regs.length[VDCS] ? emu_reg(p, VDCS, 0, 0) : -1;
	if ((border == 1 || border == 2) && !(newer && (cdi & 0x80)))
		emu_drive_border(p, (border == 2) == (ddx & 1) ? KW : WK);

	if (newer)
		emu_turn_planes(p, cdi & 0x08 ? PLANES_COPY : PLANES_KEEP);
	else
		emu_turn_planes(p, p->planes);
}

static int sensed_eighths(const struct emu_panel *p)
{
	const u8 tse = emu_reg(p, TSE, 0, 0);

	return (emu_millicelsius + (tse & 0x80 ? LM75_WARMER : 0)) * 8 / 1000 +
	       8 * sign_extend32(tse, 3);
}

static void sense(struct emu_panel *p)
{
	const u8 tse = emu_reg(p, TSE, 0, 0);
	const int eighths = sensed_eighths(p);

	if (!p->booster)
		emu_broken(p, RULE_BOOSTER, "off, and the sensor with it");

	p->regs.answer[0] = eighths >> 3;
	p->regs.answer[1] = tse & 0x80 ? (eighths & 7) << 5 : 0;
	emu_work(p, READING_US);
}

static void ultrachip_command(struct emu_panel *p, u8 code)
{
	switch (code) {
	case PON:
		/* The sheets have the sensor read once, before the booster is enabled. */
		if (!p->booster)
			p->sensed = sensed_eighths(p) * 125;
		emu_booster(p, true);
		break;
	case POF:
		emu_booster(p, false);
		break;
	case PTIN:
	case PTOUT:
		p->regs.windowed = code == PTIN;
		break;
	case DRF:
		refresh(p);
		break;
	case TSC:
		sense(p);
		break;
	case LPD:
		p->regs.answer[0] = !p->low_supply;
		emu_work(p, READING_US);
		break;
	case FLG:
		p->regs.answer[0] = p->regs.windowed << 6 | (p->booster ? 0x04 : 0x02) | !p->busy;
		break;
	case VV:
		p->regs.answer[0] = p->regs.measured_vcom;
		break;
	}
}

/* A byte of DTM1 or DTM2, for @area. */
void emu_uc_store(struct emu_panel *p, const struct emu_window *area, u8 byte, unsigned int index)
{
	const unsigned int width = area->x1 - area->x0 + 1;
	const unsigned int size = width * (area->y1 - area->y0 + 1);
	const int plane = p->command == DTM2 ? NEW : OLD;

	if (index == size)
		emu_broken(p, RULE_WINDOW, "more pixels than it holds");
	if (index >= size)
		return;

	p->ram[plane][(area->y0 + index / width) * emu_stride(p) + area->x0 + index % width] = byte;
	p->written[plane]++;
}

static void ultrachip_data(struct emu_panel *p, u8 byte, unsigned int index)
{
	static const u8 measure_s[] = { 3, 5, 8, 10 };

	if (p->command == DTM1 || p->command == DTM2) {
		const struct emu_window area = window(p, !index);

		emu_uc_store(p, &area, byte, index);
	} else if (p->command == DSLP && byte == 0xa5) {
		emu_deep_sleep(p, false);
	} else if (p->command == AMV && (byte & 1)) {
		p->regs.measured_vcom = p->booster ? TRUE_VCOM : 0;
		emu_work(p, measure_s[byte >> 4 & 3] * USEC_PER_SEC);
	}
}

#define UC8151_COMMANDS \
	"00 01 02 03 04 05 06 07 10 11 12 13 20 21 22 23 24 30 40 41 42 43 50 51 60 61 80 82 90 91 92 a2 e0 e3 e5 "

/* Booster times: GxEPD2's measurements. */
const struct emu_chip emu_uc8151 = {
	.max_hz = 10000000,
	.slow_from_reset = true,
	.booster_on_ms = 36,
	.booster_off_ms = 20,
	.known = UC8151_COMMANDS,
	.while_busy = "70 71 81 ",
	.programming = "a0 a1 ",
	.command = ultrachip_command,
	.data = ultrachip_data,
};

const struct emu_chip emu_uc8176 = {
	.max_hz = 10000000,
	.slow_from_reset = true,
	.wide = true,
	.booster_on_ms = 37,
	.booster_off_ms = 19,
	.known = UC8151_COMMANDS "65 ",
	.while_busy = "70 71 81 ",
	.programming = "a0 a1 ",
	.command = ultrachip_command,
	.data = ultrachip_data,
};

/* Waveshare sends 2F, to tell it from an SSD1683. */
const struct emu_chip emu_uc8276 = {
	.max_hz = 10000000,
	.slow_from_reset = true,
	.wide = true,
	.booster_on_ms = 42,
	.booster_off_ms = 40,
	.known = UC8151_COMMANDS "2f ",
	.while_busy = "70 71 81 ",
	.programming = "a0 a1 ",
	.command = ultrachip_command,
	.data = ultrachip_data,
};

const struct emu_chip emu_uc8179 = {
	.max_hz = 10000000,
	.slow_from_reset = true,
	.newer = true,
	.wide = true,
	.booster_on_ms = 129,
	.booster_off_ms = 40,
	.known = UC8151_COMMANDS "15 25 2a 2b 52 65 ",
	.while_busy = "70 71 81 ",
	.programming = "a0 a1 ",
	.command = ultrachip_command,
	.data = ultrachip_data,
};
