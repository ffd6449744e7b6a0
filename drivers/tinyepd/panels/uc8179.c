// SPDX-License-Identifier: GPL-2.0-only
/*
 * Panels with the UC8179, which is also sold as the GD7965.
 */

#include "panels/uc81xx.h"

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
	.origin = TINYEPD_ORIGIN(TINYEPD_WAVESHARE, "epd7in5_V2_old"),
	.setup = epd7in5_v2_old_partial_setup,
	.waveform = { epd7in5_v2_old_partial_groups, ARRAY_SIZE(epd7in5_v2_old_partial_groups) },
	.ram = &tinyepd_uc_white_is_1,
	.copies_planes = true,
	.ends_with_booster = true,
};

static const struct tinyepd_step epd7in5_v2_old_fast_setup[] = {
	TINYEPD_WRITE(UC_PSR, 0x3f),
	TINYEPD_WRITE(UC_BTST, 0x17, 0x17, 0x28, 0x18),
	TINYEPD_WRITE(UC_CDI, 0x22, 0x07),
	TINYEPD_WRITE(UC_TCON, 0x22),
	TINYEPD_WRITE(UC_GSST, 0x00, 0x00, 0x00, 0x00),
	TINYEPD_BOOSTER_ON,
	TINYEPD_WRITE(UC_EVS, 0x02),
	TINYEPD_WRITE(UC_PLL, UC8179_PLL_50_HZ),
	TINYEPD_WRITE(UC_PWR, 0x17, 0x07, 0x3f, 0x3f, 0x0d),
	TINYEPD_WRITE(UC_LUTOPT, 0x00, 0x00),
	TINYEPD_WRITE(UC_VDCS, 0x1c),
	TINYEPD_SEND_WAVEFORM,
	{ }
};

/* The groups that never run are Waveshare's too. */
static const struct tinyepd_group epd7in5_v2_old_fast_groups[] = {
	{ 1, { 50, 50 }, { "LH", "HL", "LH", "HL" } },
	{ 0, { 10, 10 }, { "HL", "HL", "HL", "HL" } },
	{ 0, { 40 },     { "H",  "L",  "H",  "L" } },
};

static const struct tinyepd_mode epd7in5_v2_old_fast = {
	.origin = TINYEPD_ORIGIN(TINYEPD_WAVESHARE, "epd7in5_V2_old"),
	.setup = epd7in5_v2_old_fast_setup,
	.waveform = { epd7in5_v2_old_fast_groups, ARRAY_SIZE(epd7in5_v2_old_fast_groups) },
	.ram = &tinyepd_uc_black_is_1,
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
	.origin = TINYEPD_ORIGIN(TINYEPD_GXEPD2, "GxEPD2_750_T7"),
	.setup = epd7in5_v2_old_full_setup,
	.otp_ms = 4110,
	.ram = &tinyepd_uc_white_is_1,
	.copies_planes = true,
};

/* The VCOM and the border's waveform are left over from the library's partial mode. */
static const struct tinyepd_step epd7in5_v2_old_grey_setup[] = {
	TINYEPD_WRITE(UC_PWR, 0x07, 0x07, 0x3f, 0x3f),
	TINYEPD_WRITE(UC_PSR, 0x3f),
	TINYEPD_WRITE(UC_DUSPI, 0x00),
	TINYEPD_WRITE(UC_CDI, 0x31, 0x07),
	TINYEPD_WRITE(UC_TCON, 0x22),
	TINYEPD_WRITE(UC_VDCS, 0x26),
	TINYEPD_SEND_WAVEFORM,
	TINYEPD_BOOSTER_ON,
	{ }
};

static const struct tinyepd_group idle_border_groups[] = {
	{ 1, { 30, 5, 30, 5 } },
};

static const struct tinyepd_waveform idle_border = {
	idle_border_groups, ARRAY_SIZE(idle_border_groups)
};

static const struct tinyepd_mode epd7in5_v2_old_grey = {
	.origin = TINYEPD_ORIGIN(TINYEPD_GXEPD2_4G, "GxEPD2_750_T7"),
	.setup = epd7in5_v2_old_grey_setup,
	.waveform = {
		tinyepd_uc_grey_groups, ARRAY_SIZE(tinyepd_uc_grey_groups), .border = &idle_border
	},
	.ram = &tinyepd_uc_greys,
};

static const struct tinyepd_panel epd7in5_v2_old = {
	.chip = &tinyepd_uc8179,
	.width = 800,
	.height = 480,
	.width_mm = 163,
	.height_mm = 98,
	/* GxEPD2_750_T7 */
	.waits = { .supply_ms = 10, .reset_ms = 10 },
	.modes = {
		[TINYEPD_PARTIAL] = &epd7in5_v2_old_partial,
		[TINYEPD_FAST] = &epd7in5_v2_old_fast,
		[TINYEPD_FULL] = &epd7in5_v2_old_full,
		[TINYEPD_GREY] = &epd7in5_v2_old_grey,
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
	.origin = TINYEPD_ORIGIN(TINYEPD_GXEPD2, "GxEPD2_750_GDEY075T7"),
	.setup = epd7in5_v2_partial_setup,
	.otp_ms = 440,
	.ram = &tinyepd_uc_white_is_1,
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
	.origin = TINYEPD_ORIGIN(TINYEPD_GXEPD2, "GxEPD2_750_GDEY075T7"),
	.setup = epd7in5_v2_fast_setup,
	.otp_ms = 1170,
	.ram = &tinyepd_uc_white_is_1,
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
	.origin = TINYEPD_ORIGIN(TINYEPD_GXEPD2, "GxEPD2_750_GDEY075T7"),
	.setup = epd7in5_v2_full_setup,
	.otp_ms = 4110,		/* measured on the older glass */
	.ram = &tinyepd_uc_white_is_1,
	.leads_to_partial = true,
	.copies_planes = true,
};

/* The OTP's greys take the rows the other way round from the register waveform. */
static const struct tinyepd_ram otp_greys_black_is_1 = {
	.depth = 2,
	.count = 2,
	.planes = {
		{ UC_DTM1, .bits = 1, .codes = { [TINYEPD_BLACK] = 1, [TINYEPD_LIGHT] = 1 } },
		{ UC_DTM2, .bits = 1, .codes = { [TINYEPD_BLACK] = 1, [TINYEPD_DARK] = 1 } },
	},
};

static const struct tinyepd_step epd7in5_v2_grey_setup[] = {
	TINYEPD_WRITE(UC_PSR, 0x1f),
	TINYEPD_WRITE(UC_CDI, 0x10, 0x07),
	TINYEPD_BOOSTER_ON,
	TINYEPD_WRITE(UC_BTST, 0x27, 0x27, 0x18, 0x17),
	TINYEPD_WRITE(UC_CCSET, UC_CCSET_TSFIX),
	TINYEPD_WRITE(UC_TSSET, 0x5f),
	{ }
};

static const struct tinyepd_mode epd7in5_v2_grey = {
	.origin = TINYEPD_ORIGIN(TINYEPD_WAVESHARE, "epd7in5_V2"),
	.setup = epd7in5_v2_grey_setup,
	.otp_ms = 2100,		/* Waveshare's figure */
	.ram = &otp_greys_black_is_1,
};

const struct tinyepd_panel tinyepd_7in5_v2 = {
	.chip = &tinyepd_uc8179,
	.width = 800,
	.height = 480,
	.width_mm = 163,
	.height_mm = 98,
	/* GxEPD2_750_GDEY075T7 */
	.waits = { .supply_ms = 10, .reset_ms = 10 },
	.modes = {
		[TINYEPD_PARTIAL] = &epd7in5_v2_partial,
		[TINYEPD_FAST] = &epd7in5_v2_fast,
		[TINYEPD_FULL] = &epd7in5_v2_full,
		[TINYEPD_GREY] = &epd7in5_v2_grey,
	},
	.older = &epd7in5_v2_old,
};

/* 5.83" V2. Waveshare's partial and fast refreshes reach the same states as GxEPD2's. */

static const struct tinyepd_step epd5in83_v2_partial_setup[] = {
	TINYEPD_WRITE(UC_PSR, 0x1f),
	TINYEPD_WRITE(UC_CDI, 0x29, 0x07),
	TINYEPD_WRITE(UC_CCSET, UC_CCSET_TSFIX),
	TINYEPD_WRITE(UC_TSSET, 0x6e),
	TINYEPD_BOOSTER_ON,
	{ }
};

static const struct tinyepd_mode epd5in83_v2_partial = {
	.origin = TINYEPD_ORIGIN(TINYEPD_GXEPD2, "GxEPD2_583_GDEQ0583T31"),
	.setup = epd5in83_v2_partial_setup,
	.otp_ms = 491,
	.ram = &tinyepd_uc_white_is_1,
	.copies_planes = true,
};

static const struct tinyepd_step epd5in83_v2_fast_setup[] = {
	TINYEPD_WRITE(UC_PSR, 0x1f),
	TINYEPD_WRITE(UC_CDI, 0x29, 0x07),
	TINYEPD_WRITE(UC_CCSET, UC_CCSET_TSFIX),
	TINYEPD_WRITE(UC_TSSET, 0x5a),
	TINYEPD_BOOSTER_ON,
	{ }
};

static const struct tinyepd_mode epd5in83_v2_fast = {
	.origin = TINYEPD_ORIGIN(TINYEPD_GXEPD2, "GxEPD2_583_GDEQ0583T31"),
	.setup = epd5in83_v2_fast_setup,
	.otp_ms = 1160,
	.ram = &tinyepd_uc_white_is_1,
	.leads_to_partial = true,
	.copies_planes = true,
	.fakes_heat = true,
};

static const struct tinyepd_step epd5in83_v2_full_setup[] = {
	TINYEPD_WRITE(UC_PSR, 0x1f),
	TINYEPD_BOOSTER_ON,
	TINYEPD_DELAY(300),
	TINYEPD_WRITE(UC_CDI, 0x21, 0x07),
	{ }
};

static const struct tinyepd_mode epd5in83_v2_full = {
	.origin = TINYEPD_ORIGIN(TINYEPD_WAVESHARE, "epd5in83_V2"),
	.setup = epd5in83_v2_full_setup,
	.otp_ms = 4110,		/* measured on the GDEW0583T8 */
	.ram = &tinyepd_uc_white_is_1,
};

static const struct tinyepd_ram otp_greys_white_is_1 = {
	.depth = 2,
	.count = 2,
	.planes = {
		{ UC_DTM1, .bits = 1, .codes = { [TINYEPD_WHITE] = 1, [TINYEPD_DARK] = 1 } },
		{ UC_DTM2, .bits = 1, .codes = { [TINYEPD_WHITE] = 1, [TINYEPD_LIGHT] = 1 } },
	},
};

static const struct tinyepd_step epd5in83_v2_grey_setup[] = {
	TINYEPD_WRITE(UC_PSR, 0x1f),
	TINYEPD_WRITE(UC_BTST, 0x27, 0x27, 0x18, 0x17),
	TINYEPD_WRITE(UC_CDI, 0x21, 0x07),
	TINYEPD_WRITE(UC_CCSET, UC_CCSET_TSFIX),
	TINYEPD_WRITE(UC_TSSET, 0x5f),
	TINYEPD_BOOSTER_ON,
	{ }
};

static const struct tinyepd_mode epd5in83_v2_grey = {
	.origin = TINYEPD_ORIGIN(TINYEPD_WAVESHARE, "epd5in83_V2"),
	.setup = epd5in83_v2_grey_setup,
	.otp_ms = 2100,		/* not measured: the 7.5" V2's stands in */
	.ram = &otp_greys_white_is_1,
};

const struct tinyepd_panel tinyepd_5in83_v2 = {
	.chip = &tinyepd_uc8179,
	.width = 648,
	.height = 480,
	.width_mm = 119,
	.height_mm = 88,
	/* GxEPD2_583_GDEQ0583T31 */
	.waits = { .supply_ms = 10, .reset_ms = 10 },
	.modes = {
		[TINYEPD_PARTIAL] = &epd5in83_v2_partial,
		[TINYEPD_FAST] = &epd5in83_v2_fast,
		[TINYEPD_FULL] = &epd5in83_v2_full,
		[TINYEPD_GREY] = &epd5in83_v2_grey,
	},
};
