// SPDX-License-Identifier: GPL-2.0-only
/*
 * Panels with the SSD1677.
 */

#include "panels/ssd16xx.h"

/* 3.7", whose waveforms are all in the registers */

static const struct tinyepd_step epd3in7_setup[] = {
	TINYEPD_RUN(SSD_SOFT_RESET, SOFT_RESET_MS),
	TINYEPD_DELAY(10),
	TINYEPD_WRITE(SSD_GATE_VOLTAGE, 0x00),
	TINYEPD_WRITE(SSD_SOURCE_VOLTAGE, 0x41, 0xa8, 0x32),
	TINYEPD_WRITE(SSD_SOFT_START, 0xae, 0xc7, 0xc3, 0xc0, 0xc0),
	TINYEPD_WRITE(SSD_SENSOR, SSD_SENSOR_INTERNAL),
	TINYEPD_WRITE(SSD_VCOM, 0x44),
	TINYEPD_WRITE(SSD_DISPLAY_OPTION,
		      0x00, 0xff, 0xff, 0xff, 0xff, 0x4f, 0xff, 0xff, 0xff, 0xff),
	TINYEPD_SEND_WAVEFORM,
	{ }
};

static const struct tinyepd_group epd3in7_partial_groups[] = {
	{ 1, { 0, 0, 5, 5 }, { "G", "GGGH", "GGLL", "G" } },
	{ 1, { 5, 3, 5, 5 }, { "G", "GLLL", "HHHH", "G" } },
};

static const struct tinyepd_mode epd3in7_partial = {
	.origin = TINYEPD_ORIGIN(TINYEPD_GXEPD2, "GxEPD2_370_TC1"),
	.setup = epd3in7_setup,
	.waveform = { epd3in7_partial_groups, ARRAY_SIZE(epd3in7_partial_groups) },
	.ram = &tinyepd_ssd_shown_and_next,
	.sequence = REGISTER_PARTIAL,
};

static const struct tinyepd_group epd3in7_full_groups[] = {
	{ 1, { 0, 2, 3, 10 }, { "GLLL", "GGHH", "GLLL", "GGHH" } },
	{ 1, { 2, 6, 10, 5 }, { "GGHH", "GLLL", "GHHH", "GGLL" } },
};

static const struct tinyepd_mode epd3in7_full = {
	.origin = TINYEPD_ORIGIN(TINYEPD_GXEPD2, "GxEPD2_370_TC1"),
	.setup = epd3in7_setup,
	.waveform = { epd3in7_full_groups, ARRAY_SIZE(epd3in7_full_groups) },
	.ram = &tinyepd_ssd_next_twice,
	.sequence = REGISTER_FLASH | SSD_MODE_2,
};

static const struct tinyepd_step epd3in7_grey_setup[] = {
	TINYEPD_RUN(SSD_SOFT_RESET, SOFT_RESET_MS),
	TINYEPD_DELAY(300),
	TINYEPD_WRITE(SSD_GATE_VOLTAGE, 0x00),
	TINYEPD_WRITE(SSD_SOURCE_VOLTAGE, 0x41, 0xa8, 0x32),
	TINYEPD_WRITE(SSD_SOFT_START, 0xae, 0xc7, 0xc3, 0xc0, 0xc0),
	TINYEPD_WRITE(SSD_SENSOR, SSD_SENSOR_INTERNAL),
	TINYEPD_WRITE(SSD_VCOM, 0x44),
	TINYEPD_WRITE(SSD_DISPLAY_OPTION, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0),
	TINYEPD_SEND_WAVEFORM,
	{ }
};

static const struct tinyepd_group epd3in7_grey_groups[] = {
	{ 1, { 0, 2, 2, 10 }, { "GLLL", "GLLG", "GLGG", "GHHG" } },
	{ 3, { 0, 0, 8, 8 },  { "GGHL", "GGHL", "GGHL", "GGHL" } },
	{ 1, { 0, 2, 2, 10 }, { "GHHH", "GHHG", "GHGG", "GLLG" } },
};

static const struct tinyepd_mode epd3in7_grey = {
	.origin = TINYEPD_ORIGIN(TINYEPD_WAVESHARE, "epd3in7"),
	.setup = epd3in7_grey_setup,
	.waveform = { epd3in7_grey_groups, ARRAY_SIZE(epd3in7_grey_groups) },
	.ram = &tinyepd_ssd_greys_white_is_1,
	.sequence = REGISTER_FLASH,
};

const struct tinyepd_panel tinyepd_3in7 = {
	.chip = &tinyepd_ssd1677,
	.width = 280,
	.height = 480,
	.width_mm = 47,
	.height_mm = 81,
	/* GxEPD2_370_TC1 */
	.waits = { .supply_ms = 10, .reset_ms = 20 },
	.modes = {
		[TINYEPD_PARTIAL] = &epd3in7_partial,
		[TINYEPD_FULL] = &epd3in7_full,
		[TINYEPD_GREY] = &epd3in7_grey,
	},
};

/* GxEPD2 sets up the 3.97" and the 4.26" alike, but for the false temperature. */

static const struct tinyepd_step partial_800x480_setup[] = {
	TINYEPD_RUN(SSD_SOFT_RESET, SOFT_RESET_MS),
	TINYEPD_DELAY(10),
	TINYEPD_WRITE(SSD_SENSOR, SSD_SENSOR_INTERNAL),
	TINYEPD_WRITE(SSD_SOFT_START, 0xae, 0xc7, 0xc3, 0xc0, 0x80),
	TINYEPD_WRITE(SSD_UPDATE_CONTROL, 0x00, 0x00),
	{ }
};

static const struct tinyepd_step full_800x480_setup[] = {
	TINYEPD_RUN(SSD_SOFT_RESET, SOFT_RESET_MS),
	TINYEPD_DELAY(10),
	TINYEPD_WRITE(SSD_SENSOR, SSD_SENSOR_INTERNAL),
	TINYEPD_WRITE(SSD_SOFT_START, 0xae, 0xc7, 0xc3, 0xc0, 0x80),
	TINYEPD_WRITE(SSD_UPDATE_CONTROL, SSD_OLD_AS_ZERO, 0x00),
	{ }
};

/* 3.97" */

static const struct tinyepd_mode epd3in97_partial = {
	.origin = TINYEPD_ORIGIN(TINYEPD_GXEPD2, "GxEPD2_397_GDEM0397T81"),
	.setup = partial_800x480_setup,
	.otp_ms = 408,
	.ram = &tinyepd_ssd_shown_and_next,
	.sequence = OTP_PARTIAL,
};

static const struct tinyepd_mode epd3in97_full = {
	.origin = TINYEPD_ORIGIN(TINYEPD_GXEPD2, "GxEPD2_397_GDEM0397T81"),
	.setup = full_800x480_setup,
	.otp_ms = 4280,
	.ram = &tinyepd_ssd_next_twice,
	.sequence = OTP_FULL,
};

static const struct tinyepd_step epd3in97_fast_setup[] = {
	TINYEPD_RUN(SSD_SOFT_RESET, SOFT_RESET_MS),
	TINYEPD_DELAY(10),
	TINYEPD_WRITE(SSD_SENSOR, SSD_SENSOR_INTERNAL),
	TINYEPD_WRITE(SSD_SOFT_START, 0xae, 0xc7, 0xc3, 0xc0, 0x80),
	TINYEPD_WRITE(SSD_UPDATE_CONTROL, SSD_OLD_AS_ZERO, 0x00),
	TINYEPD_WRITE(SSD_TEMPERATURE, 0x6a),
	{ }
};

static const struct tinyepd_mode epd3in97_fast = {
	.origin = TINYEPD_ORIGIN(TINYEPD_GXEPD2, "GxEPD2_397_GDEM0397T81"),
	.setup = epd3in97_fast_setup,
	.otp_ms = 1840,
	.ram = &tinyepd_ssd_next_twice,
	.sequence = OTP_FAST,
	.fakes_heat = true,
};

const struct tinyepd_panel tinyepd_3in97 = {
	.chip = &tinyepd_ssd1677,
	.width = 800,
	.height = 480,
	.width_mm = 86,
	.height_mm = 52,
	.upside_down = true,
	/* GxEPD2_397_GDEM0397T81 */
	.waits = { .supply_ms = 10, .reset_ms = 20 },
	.modes = {
		[TINYEPD_PARTIAL] = &epd3in97_partial,
		[TINYEPD_FAST] = &epd3in97_fast,
		[TINYEPD_FULL] = &epd3in97_full,
	},
};

/* 4.26" */

static const struct tinyepd_mode epd4in26_partial = {
	.origin = TINYEPD_ORIGIN(TINYEPD_GXEPD2, "GxEPD2_426_GDEQ0426T82"),
	.setup = partial_800x480_setup,
	.otp_ms = 500,
	.ram = &tinyepd_ssd_shown_and_next,
	.sequence = OTP_PARTIAL,
};

static const struct tinyepd_mode epd4in26_full = {
	.origin = TINYEPD_ORIGIN(TINYEPD_GXEPD2, "GxEPD2_426_GDEQ0426T82"),
	.setup = full_800x480_setup,
	.otp_ms = 4280,		/* not measured: the 3.97"'s stands in */
	.ram = &tinyepd_ssd_next_twice,
	.sequence = OTP_FULL,
};

static const struct tinyepd_step epd4in26_fast_setup[] = {
	TINYEPD_RUN(SSD_SOFT_RESET, SOFT_RESET_MS),
	TINYEPD_DELAY(10),
	TINYEPD_WRITE(SSD_SENSOR, SSD_SENSOR_INTERNAL),
	TINYEPD_WRITE(SSD_SOFT_START, 0xae, 0xc7, 0xc3, 0xc0, 0x80),
	TINYEPD_WRITE(SSD_UPDATE_CONTROL, SSD_OLD_AS_ZERO, 0x00),
	TINYEPD_WRITE(SSD_TEMPERATURE, 0x5a),
	{ }
};

static const struct tinyepd_mode epd4in26_fast = {
	.origin = TINYEPD_ORIGIN(TINYEPD_GXEPD2, "GxEPD2_426_GDEQ0426T82"),
	.setup = epd4in26_fast_setup,
	.otp_ms = 1570,
	.ram = &tinyepd_ssd_next_twice,
	.sequence = OTP_FAST,
	.fakes_heat = true,
};

/* Waveshare sets up the 13.3" in the same way. */
static const struct tinyepd_step large_grey_setup[] = {
	TINYEPD_RUN(SSD_SOFT_RESET, SOFT_RESET_MS),
	TINYEPD_DELAY(10),
	TINYEPD_WRITE(SSD_SOFT_START, 0xae, 0xc7, 0xc3, 0xc0, 0x80),
	TINYEPD_WRITE(SSD_SENSOR, SSD_SENSOR_INTERNAL),
	TINYEPD_SEND_WAVEFORM,
	TINYEPD_WRITE(SSD_GATE_VOLTAGE, 0x17),
	TINYEPD_WRITE(SSD_SOURCE_VOLTAGE, 0x41, 0xa8, 0x32),
	TINYEPD_WRITE(SSD_VCOM, 0x30),
	{ }
};

static const struct tinyepd_group epd4in26_grey_groups[] = {
	{ 1, { 7, 30, 28, 2 }, { "LGGG", "GGLL", "LGLG", "LLLG" } },
	{ 3, { 5, 1, 5, 1 },   { "HGLG", "HGLG", "HGLG", "HGLG" } },
	{ 5, { 8, 1, 1, 4 },   { "HGLL", "HLLG", "HLGG", "HGHH" } },
	{ 3, { 0, 2, 1, 2 },   { "GLGL", "GGLG", "GGLG", "GGGG" } },
	{ 1 }, { 1 }, { 1 }, { 1 }, { 1 }, { 2 },
};

static const struct tinyepd_mode epd4in26_grey = {
	.origin = TINYEPD_ORIGIN(TINYEPD_GXEPD2_4G, "GxEPD2_426_GDEQ0426T82"),
	.setup = large_grey_setup,
	.waveform = { epd4in26_grey_groups, ARRAY_SIZE(epd4in26_grey_groups) },
	.ram = &tinyepd_ssd_greys_black_is_1,
	.sequence = REGISTER_FLASH,
};

const struct tinyepd_panel tinyepd_4in26 = {
	.chip = &tinyepd_ssd1677,
	.width = 800,
	.height = 480,
	.width_mm = 93,
	.height_mm = 56,
	.upside_down = true,
	/* GxEPD2_426_GDEQ0426T82 */
	.waits = { .supply_ms = 10, .reset_ms = 20 },
	.modes = {
		[TINYEPD_PARTIAL] = &epd4in26_partial,
		[TINYEPD_FAST] = &epd4in26_fast,
		[TINYEPD_FULL] = &epd4in26_full,
		[TINYEPD_GREY] = &epd4in26_grey,
	},
};

/* 5" */

/*
 * Waveshare does not set the order of the gates again after this mode's reset.
 * So it is entered as there: only when a flashing mode has just set that.
 */
static const struct tinyepd_step epd5in0_partial_setup[] = {
	TINYEPD_WRITE(SSD_SENSOR, SSD_SENSOR_INTERNAL),
	TINYEPD_WRITE(SSD_ENTRY_MODE, SSD_ENTRY_UPWARDS),
	{ }
};

static const struct tinyepd_mode epd5in0_partial = {
	.origin = TINYEPD_ORIGIN(TINYEPD_WAVESHARE, "epd5in0"),
	.setup = epd5in0_partial_setup,
	.otp_ms = 408,		/* the 3.97"'s stands in */
	.ram = &tinyepd_ssd_shown_and_next,
	.sequence = OTP_PARTIAL,
	.only_after_flash = true,
	.untimed = true,
};

static const struct tinyepd_step epd5in0_fast_setup[] = {
	TINYEPD_RUN(SSD_SOFT_RESET, SOFT_RESET_MS),
	TINYEPD_WRITE(SSD_SENSOR, SSD_SENSOR_INTERNAL),
	TINYEPD_WRITE(SSD_SOFT_START, 0xae, 0xc7, 0xc3, 0xc0, 0x80),
	TINYEPD_WRITE(SSD_TEMPERATURE, 0x6a),
	{ }
};

static const struct tinyepd_mode epd5in0_fast = {
	.origin = TINYEPD_ORIGIN(TINYEPD_WAVESHARE, "epd5in0"),
	.setup = epd5in0_fast_setup,
	.otp_ms = 1840,		/* the 3.97"'s stands in */
	.ram = &tinyepd_ssd_next_twice,
	.sequence = OTP_FAST,
	.untimed = true,
	.fakes_heat = true,
};

static const struct tinyepd_step epd5in0_full_setup[] = {
	TINYEPD_RUN(SSD_SOFT_RESET, SOFT_RESET_MS),
	TINYEPD_WRITE(SSD_SENSOR, SSD_SENSOR_INTERNAL),
	TINYEPD_WRITE(SSD_SOFT_START, 0xae, 0xc7, 0xc3, 0xc0, 0x80),
	{ }
};

static const struct tinyepd_mode epd5in0_full = {
	.origin = TINYEPD_ORIGIN(TINYEPD_WAVESHARE, "epd5in0"),
	.setup = epd5in0_full_setup,
	.otp_ms = 4280,		/* the 3.97"'s stands in */
	.ram = &tinyepd_ssd_next_twice,
	.sequence = OTP_FULL,
	.untimed = true,
};

const struct tinyepd_panel tinyepd_5in0 = {
	.chip = &tinyepd_ssd1677,
	.width = 960,
	.height = 552,
	.width_mm = 110,
	.height_mm = 63,
	.upside_down = true,
	/* Waveshare's epd5in0 */
	.waits = { .supply_ms = 20, .reset_ms = 20 },
	.modes = {
		[TINYEPD_PARTIAL] = &epd5in0_partial,
		[TINYEPD_FAST] = &epd5in0_fast,
		[TINYEPD_FULL] = &epd5in0_full,
	},
};

/* 7.5" HD. Waveshare scans 688 gates backwards, and the glass has the first 528 of them. */

static const struct tinyepd_step epd7in5_hd_setup[] = {
	TINYEPD_RUN(SSD_SOFT_RESET, SOFT_RESET_MS),
	TINYEPD_RUN_WITH(SSD_FILL_OLD, SSD_FILL_WITH_ONES, FILL_MS),
	TINYEPD_RUN_WITH(SSD_FILL_NEW, SSD_FILL_WITH_ONES, FILL_MS),
	TINYEPD_WRITE(SSD_SOFT_START, 0xae, 0xc7, 0xc3, 0xc0, 0x40),
	TINYEPD_WRITE(SSD_GATES, 0xaf, 0x02, 0x01),
	TINYEPD_WRITE(SSD_ENTRY_MODE, SSD_ENTRY_UPWARDS),
	TINYEPD_WRITE(SSD_SENSOR, SSD_SENSOR_INTERNAL),
	TINYEPD_WRITE(SSD_SEQUENCE, SSD_CLOCK_ON | SSD_READ_SENSOR | SSD_LOAD_OTP | SSD_CLOCK_OFF),
	TINYEPD_RUN(SSD_ACTIVATE, LOAD_OTP_MS),
	{ }
};

static const struct tinyepd_mode epd7in5_hd_full = {
	.origin = TINYEPD_ORIGIN(TINYEPD_WAVESHARE, "epd7in5_HD"),
	.setup = epd7in5_hd_setup,
	.otp_ms = 4070,		/* the 13.3" (K)'s stands in */
	.ram = &tinyepd_ssd_next_only,
	.sequence = OTP_FULL,
	.untimed = true,
};

const struct tinyepd_panel tinyepd_7in5_hd = {
	.chip = &tinyepd_ssd1677,
	.width = 880,
	.height = 528,
	.width_mm = 163,
	.height_mm = 98,
	.upside_down = true,
	.spare_rows = 688 - 528,
	/* Waveshare's epd7in5_HD */
	.waits = { .supply_ms = 200, .reset_ms = 200, .busy_ms = 200 },
	.modes = {
		[TINYEPD_FULL] = &epd7in5_hd_full,
	},
};

/* 13.3" (K). Waveshare's partial waveform is shorter, but pushes white pixels further. */

static const struct tinyepd_step epd13in3k_setup[] = {
	TINYEPD_RUN(SSD_SOFT_RESET, SOFT_RESET_MS),
	TINYEPD_DELAY(15),
	TINYEPD_WRITE(SSD_SOFT_START, 0xae, 0xc7, 0xc3, 0xc0, 0x80),
	TINYEPD_WRITE(SSD_SENSOR, SSD_SENSOR_INTERNAL),
	{ }
};

static const struct tinyepd_mode epd13in3k_partial = {
	.origin = TINYEPD_ORIGIN(TINYEPD_GXEPD2, "GxEPD2_1330_GDEM133T91"),
	.setup = epd13in3k_setup,
	.otp_ms = 531,
	.ram = &tinyepd_ssd_shown_and_next,
	.sequence = OTP_PARTIAL,
};

static const struct tinyepd_mode epd13in3k_full = {
	.origin = TINYEPD_ORIGIN(TINYEPD_GXEPD2, "GxEPD2_1330_GDEM133T91"),
	.setup = epd13in3k_setup,
	.otp_ms = 4070,
	.ram = &tinyepd_ssd_next_twice,
	.sequence = OTP_FULL,
};

static const struct tinyepd_group epd13in3k_grey_groups[] = {
	{ 1, { 7, 35, 23, 2 }, { "LGGG", "GGLL", "LGLG", "LLLG" } },
	{ 3, { 5, 1, 5, 1 },   { "HGLG", "HGLG", "HGLG", "HGLG" } },
	{ 5, { 8, 2, 1, 4 },   { "HGLL", "HLLG", "HLGG", "HGHH" } },
	{ 2, { 0, 2, 0, 2 },   { "GLGL" } },
	{ 1 }, { 1 }, { 1 }, { 1 }, { 1 }, { 2 },
};

static const struct tinyepd_mode epd13in3k_grey = {
	.origin = TINYEPD_ORIGIN(TINYEPD_WAVESHARE, "epd13in3k"),
	.setup = large_grey_setup,
	.waveform = { epd13in3k_grey_groups, ARRAY_SIZE(epd13in3k_grey_groups) },
	.ram = &tinyepd_ssd_greys_black_is_1,
	.sequence = REGISTER_FLASH,
};

const struct tinyepd_panel tinyepd_13in3k = {
	.chip = &tinyepd_ssd1677,
	.width = 960,
	.height = 680,
	.width_mm = 276,
	.height_mm = 195,
	/* GxEPD2_1330_GDEM133T91 */
	.waits = { .supply_ms = 10, .reset_ms = 25 },
	.modes = {
		[TINYEPD_PARTIAL] = &epd13in3k_partial,
		[TINYEPD_FULL] = &epd13in3k_full,
		[TINYEPD_GREY] = &epd13in3k_grey,
	},
};
