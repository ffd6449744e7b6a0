// SPDX-License-Identifier: GPL-2.0-only
/*
 * Panels with the UC8176, which is also sold as the IL0398.
 */

#include "panels/uc81xx.h"

/* 4.2" V1. GxEPD2 sets up all three modes alike. Waveshare's are slower. */

static const struct tinyepd_step epd4in2_setup[] = {
	TINYEPD_WRITE(UC_PWR, 0x03, 0x00, 0x2b, 0x2b),
	TINYEPD_WRITE(UC_BTST, 0x17, 0x17, 0x17),
	TINYEPD_WRITE(UC_PSR, 0x3f),
	TINYEPD_WRITE(UC_PLL, UC8151_PLL_100_HZ),
	TINYEPD_WRITE(UC_VDCS, 0x12),
	TINYEPD_WRITE(UC_CDI, 0xd7),
	TINYEPD_SEND_WAVEFORM,
	TINYEPD_BOOSTER_ON,
	{ }
};

static const struct tinyepd_group epd4in2_partial_groups[] = {
	{ 1, { 25, 1, 4, 25 }, { "GLHG", "HHLL", "LLHH", "GHLG" } },
	{ 1, { 1 } },
};

static const struct tinyepd_mode epd4in2_partial = {
	.origin = TINYEPD_ORIGIN(TINYEPD_GXEPD2, "GxEPD2_420"),
	.setup = epd4in2_setup,
	.waveform = { epd4in2_partial_groups, ARRAY_SIZE(epd4in2_partial_groups) },
	.ram = &tinyepd_uc_white_is_1,
};

static const struct tinyepd_mode epd4in2_full = {
	.origin = TINYEPD_ORIGIN(TINYEPD_GXEPD2, "GxEPD2_420"),
	.setup = epd4in2_setup,
	.waveform = { tinyepd_uc_full_groups, ARRAY_SIZE(tinyepd_uc_full_groups) },
	.ram = &tinyepd_uc_white_is_1,
	.leads_to_partial = true,
};

static const struct tinyepd_mode epd4in2_grey = {
	.origin = TINYEPD_ORIGIN(TINYEPD_GXEPD2_4G, "GxEPD2_420"),
	.setup = epd4in2_setup,
	.waveform = { tinyepd_uc_grey_groups, ARRAY_SIZE(tinyepd_uc_grey_groups) },
	.ram = &tinyepd_uc_greys,
};

const struct tinyepd_panel tinyepd_4in2 = {
	.chip = &tinyepd_uc8176,
	.width = 400,
	.height = 300,
	.width_mm = 85,
	.height_mm = 64,
	/* GxEPD2_420 */
	.waits = { .supply_ms = 10, .reset_ms = 10 },
	.modes = {
		[TINYEPD_PARTIAL] = &epd4in2_partial,
		[TINYEPD_FULL] = &epd4in2_full,
		[TINYEPD_GREY] = &epd4in2_grey,
	},
};
