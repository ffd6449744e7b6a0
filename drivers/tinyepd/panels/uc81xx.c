// SPDX-License-Identifier: GPL-2.0-only
/*
 * Panels with the UC8151, which is also sold as the IL0373, and the UC8179.
 *
 * A waveform's lines give the runs, the frames of each phase, and the levels
 * for KK, KW, WK, WW and VCOM. OTP times are GxEPD2's measurements, unless
 * another source is named.
 */

#include "panels/panel.h"
#include "panels/uc81xx_regs.h"

/* The DDX bits of a mode's CDI say which of these two it needs. */
static const struct tinyepd_ram white_is_1 = {
	.count = 2,
	.planes = {
		{ UC_DTM1, .holds_shown = true, .bits = 1, .codes = { [TINYEPD_WHITE] = 1 } },
		{ UC_DTM2, .bits = 1, .codes = { [TINYEPD_WHITE] = 1 } },
	},
};

static const struct tinyepd_ram black_is_1 = {
	.count = 2,
	.planes = {
		{ UC_DTM1, .holds_shown = true, .bits = 1, .codes = { [TINYEPD_BLACK] = 1 } },
		{ UC_DTM2, .bits = 1, .codes = { [TINYEPD_BLACK] = 1 } },
	},
};

/* GxEPD2 gives both flexible panels this set-up, and this full waveform. */

static const struct tinyepd_step flexible_setup[] = {
	TINYEPD_WRITE(UC_PWR, 0x03, 0x00, 0x2b, 0x2b, 0x03),
	TINYEPD_WRITE(UC_BTST, 0x17, 0x17, 0x17),
	TINYEPD_WRITE(UC_PSR, 0xbf, 0x0d),
	TINYEPD_WRITE(UC_PLL, UC8151_PLL_100_HZ),
	TINYEPD_WRITE(UC_VDCS, 0x08),
	TINYEPD_WRITE(UC_CDI, 0x97),
	TINYEPD_SEND_WAVEFORM,
	TINYEPD_BOOSTER_ON,
	{ }
};

static const struct tinyepd_group flexible_full_groups[] = {
	{ 2, { 8 },	 { "L",  "H",  "L",  "H" } },
	{ 1, { 40, 40 }, { "LH", "LH", "LH", "LH", "HL" } },
	{ 1, { 20 },	 { "L",  "H",  "L",  "H" } },
	{ 1, { 18, 18 }, { "HH", "LL", "HH", "LL" } },
};

/* Waveshare gives both (D) panels this partial waveform. */
static const struct tinyepd_group waveshare_partial_groups[] = {
	{ 1, { 25, 1 }, { "GG", "LG", "HG", "GG" } },
};

/* 2.9" (D) */

static const struct tinyepd_step epd2in9d_partial_setup[] = {
	TINYEPD_WRITE(UC_PWR, 0x03, 0x00, 0x2b, 0x2b, 0x03),
	TINYEPD_WRITE(UC_BTST, 0x17, 0x17, 0x17),
	TINYEPD_BOOSTER_ON,
	TINYEPD_WRITE(UC_PSR, 0xbf),
	TINYEPD_WRITE(UC_PLL, UC8151_PLL_100_HZ),
	TINYEPD_WRITE(UC_VDCS, 0x12),
	TINYEPD_WRITE(UC_CDI, 0x97),
	TINYEPD_SEND_WAVEFORM,
	{ }
};

static const struct tinyepd_mode epd2in9d_partial = {
	.library = TINYEPD_WAVESHARE,
	.module = "epd2in9d",
	.setup = epd2in9d_partial_setup,
	.waveform = { waveshare_partial_groups, ARRAY_SIZE(waveshare_partial_groups) },
	.ram = &white_is_1,
};

static const struct tinyepd_step epd2in9d_full_setup[] = {
	TINYEPD_BOOSTER_ON,
	TINYEPD_WRITE(UC_PSR, 0x1f),
	TINYEPD_WRITE(UC_CDI, 0x97),
	{ }
};

/* This is the OTP flow that all three data sheets describe, so it also serves otp_waveform. */
static const struct tinyepd_mode epd2in9d_full = {
	.library = TINYEPD_WAVESHARE,
	.module = "epd2in9d",
	.setup = epd2in9d_full_setup,
	.otp_ms = 6000,		/* data sheet */
	.ram = &white_is_1,
};

const struct tinyepd_panel tinyepd_2in9d = {
	.chip = &tinyepd_uc8151,
	.width = 128,
	.height = 296,
	.width_mm = 29,
	.height_mm = 67,
	.modes = {
		[TINYEPD_PARTIAL] = &epd2in9d_partial,
		[TINYEPD_FULL] = &epd2in9d_full,
	},
	.otp_full = &epd2in9d_full,
	.for_files = &epd2in9d_partial,
};

/* HTEW029I6F */

static const struct tinyepd_group htew029i6f_partial_groups[] = {
	{ 1, { 32, 1 }, { "GG", "LG", "HG", "GG" } },
};

static const struct tinyepd_mode htew029i6f_partial = {
	.library = TINYEPD_GXEPD2,
	.module = "GxEPD2_290_T5",
	.setup = flexible_setup,
	.waveform = { htew029i6f_partial_groups, ARRAY_SIZE(htew029i6f_partial_groups) },
	.ram = &white_is_1,
};

static const struct tinyepd_mode htew029i6f_full = {
	.library = TINYEPD_GXEPD2,
	.module = "GxEPD2_290_T5",
	.setup = flexible_setup,
	.waveform = { flexible_full_groups, ARRAY_SIZE(flexible_full_groups) },
	.ram = &white_is_1,
	.leads_to_partial = true,
};

const struct tinyepd_panel tinyepd_029i6f = {
	.chip = &tinyepd_uc8151,
	.width = 128,
	.height = 296,
	.width_mm = 29,
	.height_mm = 67,
	.modes = {
		[TINYEPD_PARTIAL] = &htew029i6f_partial,
		[TINYEPD_FULL] = &htew029i6f_full,
	},
	.otp_full = &epd2in9d_full,
	.for_files = &htew029i6f_full,
};

/* 2.13" (D) and HTEW0213I5F */

static const struct tinyepd_step epd2in13d_partial_setup[] = {
	TINYEPD_WRITE(UC_PWR, 0x03, 0x00, 0x2b, 0x2b, 0x03),
	TINYEPD_WRITE(UC_BTST, 0x17, 0x17, 0x17),
	TINYEPD_BOOSTER_ON,
	TINYEPD_WRITE(UC_PSR, 0xbf, 0x0d),
	TINYEPD_WRITE(UC_PLL, UC8151_PLL_100_HZ),
	TINYEPD_WRITE(UC_VDCS, 0x03),
	TINYEPD_WRITE(UC_CDI, 0x47),
	TINYEPD_SEND_WAVEFORM,
	{ }
};

static const struct tinyepd_mode epd2in13d_partial = {
	.library = TINYEPD_WAVESHARE,
	.module = "epd2in13d",
	.setup = epd2in13d_partial_setup,
	.waveform = { waveshare_partial_groups, ARRAY_SIZE(waveshare_partial_groups) },
	.ram = &black_is_1,
};

/* Waveshare's full refresh takes a third longer. */
static const struct tinyepd_mode epd2in13d_full = {
	.library = TINYEPD_GXEPD2,
	.module = "GxEPD2_213_flex",
	.setup = flexible_setup,
	.waveform = { flexible_full_groups, ARRAY_SIZE(flexible_full_groups) },
	.ram = &white_is_1,
};

const struct tinyepd_panel tinyepd_2in13d = {
	.chip = &tinyepd_uc8151,
	.width = 104,
	.height = 212,
	.width_mm = 24,
	.height_mm = 49,
	.modes = {
		[TINYEPD_PARTIAL] = &epd2in13d_partial,
		[TINYEPD_FULL] = &epd2in13d_full,
	},
	.otp_full = &epd2in9d_full,
	.for_files = &epd2in13d_full,
};

/* 7.5" V2, the older glass, whose OTP has only a full waveform */

static const struct tinyepd_step epd7in5_v2_old_partial_setup[] = {
	TINYEPD_WRITE(UC_PSR, 0x3f),
	TINYEPD_WRITE(UC_BTST, 0x17, 0x17, 0x28, 0x18),
	TINYEPD_WRITE(UC_TCON, 0x22),
	TINYEPD_WRITE(UC_GSST, 0x00, 0x00, 0x00, 0x00),
	TINYEPD_BOOSTER_ON,
	TINYEPD_WRITE(UC_EVS, 0x02),
	TINYEPD_WRITE(UC_PLL, UC8179_PLL_50_HZ),
	TINYEPD_WRITE(UC_PWR, 0x17, 0x07, 0x3f, 0x3f, 0x0d),
	TINYEPD_WRITE(UC_LUTOPT, 0x00, 0x00),
	TINYEPD_WRITE(UC_VDCS, 0x1c),
	TINYEPD_SEND_WAVEFORM,
	TINYEPD_WRITE(UC_CDI, 0xa9, 0x07),
	{ }
};

static const struct tinyepd_group epd7in5_v2_old_partial_groups[] = {
	{ 1, { 20, 2 }, { "GG", "LG", "HG", "GL" } },
};

static const struct tinyepd_mode epd7in5_v2_old_partial = {
	.library = TINYEPD_WAVESHARE,
	.module = "epd7in5_V2_old",
	.setup = epd7in5_v2_old_partial_setup,
	.waveform = { epd7in5_v2_old_partial_groups, ARRAY_SIZE(epd7in5_v2_old_partial_groups) },
	.ram = &white_is_1,
	.copies_planes = true,
	.ends_with_booster = true,
};

/* GxEPD2 always passes through its partial mode first, which is where the VCOM comes from. */
static const struct tinyepd_step epd7in5_v2_old_full_setup[] = {
	TINYEPD_WRITE(UC_PWR, 0x07, 0x07, 0x3f, 0x3f),
	TINYEPD_WRITE(UC_PSR, 0x1f),
	TINYEPD_WRITE(UC_DUSPI, 0x00),
	TINYEPD_WRITE(UC_CDI, 0x29, 0x07),
	TINYEPD_WRITE(UC_TCON, 0x22),
	TINYEPD_WRITE(UC_VDCS, 0x26),
	TINYEPD_BOOSTER_ON,
	{ }
};

static const struct tinyepd_mode epd7in5_v2_old_full = {
	.library = TINYEPD_GXEPD2,
	.module = "GxEPD2_750_T7",
	.setup = epd7in5_v2_old_full_setup,
	.otp_ms = 4110,
	.ram = &white_is_1,
	.copies_planes = true,
};

static const struct tinyepd_panel epd7in5_v2_old = {
	.chip = &tinyepd_uc8179,
	.width = 800,
	.height = 480,
	.width_mm = 163,
	.height_mm = 98,
	.modes = {
		[TINYEPD_PARTIAL] = &epd7in5_v2_old_partial,
		[TINYEPD_FULL] = &epd7in5_v2_old_full,
	},
};

/* 7.5" V2. Waveshare does not set PWS, and without it dithered pictures fade. */

static const struct tinyepd_step epd7in5_v2_partial_setup[] = {
	TINYEPD_WRITE(UC_PSR, 0x1f),
	TINYEPD_WRITE(UC_PWR, 0x07, 0x07, 0x3f, 0x3f, 0x09),
	TINYEPD_WRITE(UC_BTST, 0x17, 0x17, 0x28, 0x17),
	TINYEPD_WRITE(UC_DUSPI, 0x00),
	TINYEPD_WRITE(UC_CDI, 0x29, 0x07),
	TINYEPD_WRITE(UC_TCON, 0x22),
	TINYEPD_WRITE(UC_PWS, 0x22),
	TINYEPD_WRITE(UC_CCSET, UC_CCSET_TSFIX),
	TINYEPD_WRITE(UC_TSSET, 0x6e),
	TINYEPD_BOOSTER_ON,
	{ }
};

static const struct tinyepd_mode epd7in5_v2_partial = {
	.library = TINYEPD_GXEPD2,
	.module = "GxEPD2_750_GDEY075T7",
	.setup = epd7in5_v2_partial_setup,
	.otp_ms = 440,
	.ram = &white_is_1,
	.copies_planes = true,
};

static const struct tinyepd_step epd7in5_v2_fast_setup[] = {
	TINYEPD_WRITE(UC_PSR, 0x1f),
	TINYEPD_WRITE(UC_PWR, 0x07, 0x07, 0x3f, 0x3f, 0x09),
	TINYEPD_WRITE(UC_BTST, 0x17, 0x17, 0x28, 0x17),
	TINYEPD_WRITE(UC_DUSPI, 0x00),
	TINYEPD_WRITE(UC_CDI, 0x29, 0x07),
	TINYEPD_WRITE(UC_TCON, 0x22),
	TINYEPD_WRITE(UC_PWS, 0x22),
	TINYEPD_WRITE(UC_CCSET, UC_CCSET_TSFIX),
	TINYEPD_WRITE(UC_TSSET, 0x5a),
	TINYEPD_BOOSTER_ON,
	{ }
};

static const struct tinyepd_mode epd7in5_v2_fast = {
	.library = TINYEPD_GXEPD2,
	.module = "GxEPD2_750_GDEY075T7",
	.setup = epd7in5_v2_fast_setup,
	.otp_ms = 1170,
	.ram = &white_is_1,
	.leads_to_partial = true,
	.copies_planes = true,
	.fakes_heat = true,
};

/* GxEPD2 passes through its partial mode, and then goes back to the sensor's temperature. */
static const struct tinyepd_step epd7in5_v2_full_setup[] = {
	TINYEPD_WRITE(UC_PSR, 0x1f),
	TINYEPD_WRITE(UC_PWR, 0x07, 0x07, 0x3f, 0x3f, 0x09),
	TINYEPD_WRITE(UC_BTST, 0x17, 0x17, 0x28, 0x17),
	TINYEPD_WRITE(UC_DUSPI, 0x00),
	TINYEPD_WRITE(UC_CDI, 0x29, 0x07),
	TINYEPD_WRITE(UC_TCON, 0x22),
	TINYEPD_WRITE(UC_PWS, 0x22),
	TINYEPD_WRITE(UC_CCSET, UC_CCSET_TSFIX),
	TINYEPD_WRITE(UC_TSSET, 0x6e),
	TINYEPD_BOOSTER_ON,
	TINYEPD_WRITE(UC_CCSET, 0x00),
	TINYEPD_WRITE(UC_TSE, 0x00),
	{ }
};

static const struct tinyepd_mode epd7in5_v2_full = {
	.library = TINYEPD_GXEPD2,
	.module = "GxEPD2_750_GDEY075T7",
	.setup = epd7in5_v2_full_setup,
	.otp_ms = 4110,		/* measured on the older glass */
	.ram = &white_is_1,
	.leads_to_partial = true,
	.copies_planes = true,
};

const struct tinyepd_panel tinyepd_7in5_v2 = {
	.chip = &tinyepd_uc8179,
	.width = 800,
	.height = 480,
	.width_mm = 163,
	.height_mm = 98,
	.modes = {
		[TINYEPD_PARTIAL] = &epd7in5_v2_partial,
		[TINYEPD_FAST] = &epd7in5_v2_fast,
		[TINYEPD_FULL] = &epd7in5_v2_full,
	},
	.older = &epd7in5_v2_old,
};
