// SPDX-License-Identifier: GPL-2.0-only
/*
 * Panels with the SSD1683.
 */

#include "panels/ssd16xx.h"

/* 4.2" V2: Waveshare's epd4in2_V2 reaches the same three states. */

static const struct tinyepd_step epd4in2_v2_partial_setup[] = {
	TINYEPD_RUN(SSD_SOFT_RESET, SOFT_RESET_MS),
	TINYEPD_DELAY(10),
	TINYEPD_WRITE(SSD_SENSOR, SSD_SENSOR_INTERNAL),
	TINYEPD_WRITE(SSD_UPDATE_CONTROL, 0x00, 0x00),
	{ }
};

static const struct tinyepd_mode epd4in2_v2_partial = {
	.origin = TINYEPD_ORIGIN(TINYEPD_GXEPD2, "GxEPD2_420_GDEY042T81"),
	.setup = epd4in2_v2_partial_setup,
	.otp_ms = 360,
	.ram = &tinyepd_ssd_shown_and_next,
	.sequence = OTP_PARTIAL,
};

static const struct tinyepd_step epd4in2_v2_fast_setup[] = {
	TINYEPD_RUN(SSD_SOFT_RESET, SOFT_RESET_MS),
	TINYEPD_DELAY(10),
	TINYEPD_WRITE(SSD_SENSOR, SSD_SENSOR_INTERNAL),
	TINYEPD_WRITE(SSD_UPDATE_CONTROL, SSD_OLD_AS_ZERO, 0x00),
	TINYEPD_WRITE(SSD_TEMPERATURE, 0x6e),
	{ }
};

static const struct tinyepd_mode epd4in2_v2_fast = {
	.origin = TINYEPD_ORIGIN(TINYEPD_GXEPD2, "GxEPD2_420_GDEY042T81"),
	.setup = epd4in2_v2_fast_setup,
	.otp_ms = 1140,
	.ram = &tinyepd_ssd_next_twice,
	.sequence = OTP_FAST,
	.fakes_heat = true,
};

static const struct tinyepd_step epd4in2_v2_full_setup[] = {
	TINYEPD_RUN(SSD_SOFT_RESET, SOFT_RESET_MS),
	TINYEPD_DELAY(10),
	TINYEPD_WRITE(SSD_SENSOR, SSD_SENSOR_INTERNAL),
	TINYEPD_WRITE(SSD_UPDATE_CONTROL, SSD_OLD_AS_ZERO, 0x00),
	{ }
};

static const struct tinyepd_mode epd4in2_v2_full = {
	.origin = TINYEPD_ORIGIN(TINYEPD_GXEPD2, "GxEPD2_420_GDEY042T81"),
	.setup = epd4in2_v2_full_setup,
	.otp_ms = 3500,		/* not measured: the 2.13" V4's stands in */
	.ram = &tinyepd_ssd_next_twice,
	.sequence = OTP_FULL,
};

static const struct tinyepd_step epd4in2_v2_grey_setup[] = {
	TINYEPD_RUN(SSD_SOFT_RESET, SOFT_RESET_MS),
	TINYEPD_WRITE(SSD_UPDATE_CONTROL, 0x00, 0x00),
	TINYEPD_WRITE(SSD_SOFT_START, 0x8b, 0x9c, 0xa4, 0x0f),
	TINYEPD_SEND_WAVEFORM,
	TINYEPD_WRITE(SSD_END_OPTION, 0x07),
	TINYEPD_WRITE(SSD_GATE_VOLTAGE, 0x17),
	TINYEPD_WRITE(SSD_SOURCE_VOLTAGE, 0x41, 0xa8, 0x32),
	TINYEPD_WRITE(SSD_VCOM, 0x30),
	{ }
};

static const struct tinyepd_group epd4in2_v2_grey_groups[] = {
	{ 1, { 10, 27, 15, 3 }, { "LLLG", "LGLG", "GGLG", "GGGG" } },
	{ 5, { 10, 1, 10, 1 },  { "HGLG", "HGLG", "HGLG", "HGLG" } },
	{ 5, { 8, 3, 2, 4 },    { "HGHG", "HLGG", "HLLG", "HGLL" } },
	{ 1, { 4, 4, 2 },       { "GGH",  "GGG",  "GGG",  "LLL" } },
	{ 1 }, { 1 },
};

static const struct tinyepd_mode epd4in2_v2_grey = {
	.origin = TINYEPD_ORIGIN(TINYEPD_WAVESHARE, "epd4in2_V2"),
	.setup = epd4in2_v2_grey_setup,
	.waveform = { epd4in2_v2_grey_groups, ARRAY_SIZE(epd4in2_v2_grey_groups) },
	.ram = &tinyepd_ssd_greys_white_is_1,
	.sequence = REGISTER_FLASH | SSD_MODE_2,
};

const struct tinyepd_panel tinyepd_4in2_v2 = {
	.chip = &tinyepd_ssd1683,
	.width = 400,
	.height = 300,
	.width_mm = 85,
	.height_mm = 64,
	/* GxEPD2_420_GDEY042T81 */
	.waits = { .supply_ms = 10, .reset_ms = 20 },
	.modes = {
		[TINYEPD_PARTIAL] = &epd4in2_v2_partial,
		[TINYEPD_FAST] = &epd4in2_v2_fast,
		[TINYEPD_FULL] = &epd4in2_v2_full,
		[TINYEPD_GREY] = &epd4in2_v2_grey,
	},
};

/* 5.79", with two chips */

const struct tinyepd_step tinyepd_5in79_setup[] = {
	TINYEPD_RUN(SSD_SOFT_RESET, SOFT_RESET_MS),
	TINYEPD_DELAY(10),		/* GxEPD2's */
	TINYEPD_WRITE(SSD_ENTRY_MODE, SSD_ENTRY_UPWARDS),
	TINYEPD_WRITE(SSD2_ENTRY_MODE, SSD_ENTRY_BACKWARDS),
	{ }
};

static const struct tinyepd_mode epd5in79_partial = {
	.origin = TINYEPD_ORIGIN(TINYEPD_WAVESHARE, "epd5in79"),
	.setup = tinyepd_5in79_setup,
	.otp_ms = 421,
	.ram = &tinyepd_ssd_shown_and_next,
	.sequence = OTP_PARTIAL,
};

static const struct tinyepd_step epd5in79_fast_setup[] = {
	TINYEPD_RUN(SSD_SOFT_RESET, SOFT_RESET_MS),
	TINYEPD_DELAY(10),
	TINYEPD_WRITE(SSD_SENSOR, SSD_SENSOR_INTERNAL),
	TINYEPD_WRITE(SSD_SEQUENCE, SSD_CLOCK_ON | SSD_READ_SENSOR | SSD_LOAD_OTP | SSD_CLOCK_OFF),
	TINYEPD_RUN(SSD_ACTIVATE, LOAD_OTP_MS),
	TINYEPD_WRITE(SSD_TEMPERATURE, 0x64, 0x00),
	TINYEPD_WRITE(SSD_SEQUENCE, SSD_CLOCK_ON | SSD_LOAD_OTP | SSD_CLOCK_OFF),
	TINYEPD_RUN(SSD_ACTIVATE, LOAD_OTP_MS),
	TINYEPD_WRITE(SSD_ENTRY_MODE, SSD_ENTRY_UPWARDS),
	TINYEPD_WRITE(SSD2_ENTRY_MODE, SSD_ENTRY_BACKWARDS),
	{ }
};

static const struct tinyepd_mode epd5in79_fast = {
	.origin = TINYEPD_ORIGIN(TINYEPD_WAVESHARE, "epd5in79"),
	.setup = epd5in79_fast_setup,
	.otp_ms = 2180,
	.ram = &tinyepd_ssd_no_colour,
	.sequence = REGISTER_FLASH,
	.fakes_heat = true,
};

static const struct tinyepd_mode epd5in79_full = {
	.origin = TINYEPD_ORIGIN(TINYEPD_WAVESHARE, "epd5in79"),
	.setup = tinyepd_5in79_setup,
	.otp_ms = 2180,		/* the fast one's stands in */
	.ram = &tinyepd_ssd_no_colour,
	.sequence = OTP_FULL,
	.untimed = true,
};

static const struct tinyepd_step epd5in79_grey_setup[] = {
	TINYEPD_RUN(SSD_SOFT_RESET, SOFT_RESET_MS),
	TINYEPD_DELAY(10),
	TINYEPD_WRITE(SSD_SOFT_START, 0x8b, 0x9c, 0xa6, 0x0f),
	TINYEPD_WRITE(SSD_ENTRY_MODE, SSD_ENTRY_UPWARDS),
	TINYEPD_WRITE(SSD2_ENTRY_MODE, SSD_ENTRY_BACKWARDS),
	TINYEPD_SEND_WAVEFORM,
	TINYEPD_WRITE(SSD_END_OPTION, 0x22),
	TINYEPD_WRITE(SSD_GATE_VOLTAGE, 0x17),
	TINYEPD_WRITE(SSD_SOURCE_VOLTAGE, 0x41, 0xa8, 0x32),
	TINYEPD_WRITE(SSD_VCOM, 0x40),
	{ }
};

/* Each row has six groups of seven bytes, and uses three. The last byte but two is the rate. */
static const struct tinyepd_lut epd5in79_grey_luts[] = {
	TINYEPD_LUT(SSD_LUT, 227,
		    [42] =
		    0x01, 0x4a, 0x00, 0x00, 0x00, 0x01, 0x00,
		    0x01, 0x82, 0x42, 0x00, 0x00, 0x10, 0x00,
		    0x01, 0x8a, 0x00, 0x00, 0x00, 0x01, 0x00,
		    [84] =
		    0x01, 0x41, 0x00, 0x00, 0x00, 0x01, 0x00,
		    0x01, 0x82, 0x42, 0x00, 0x00, 0x10, 0x00,
		    0x01, 0x81, 0x00, 0x00, 0x00, 0x01, 0x00,
		    [126] =
		    0x01, 0x81, 0x00, 0x00, 0x00, 0x01, 0x00,
		    0x01, 0x82, 0x42, 0x00, 0x00, 0x10, 0x00,
		    0x01, 0x41, 0x00, 0x00, 0x00, 0x01, 0x00,
		    [168] =
		    0x01, 0x8a, 0x00, 0x00, 0x00, 0x01, 0x00,
		    0x01, 0x82, 0x42, 0x00, 0x00, 0x10, 0x00,
		    0x01, 0x4a, 0x00, 0x00, 0x00, 0x01, 0x00,
		    [224] = 0x02),
	{ }
};

static const struct tinyepd_mode epd5in79_grey = {
	.origin = TINYEPD_ORIGIN(TINYEPD_WAVESHARE, "epd5in79"),
	.setup = epd5in79_grey_setup,
	.luts = epd5in79_grey_luts,
	.luts_ms = 1680,	/* 84 frames, at 50 a second */
	.ram = &tinyepd_ssd_greys_white_is_1,
	.sequence = REGISTER_FLASH | SSD_MODE_2,
};

const struct tinyepd_panel tinyepd_5in79 = {
	.chip = &tinyepd_ssd1683,
	.pairing = TINYEPD_BY_CODE,
	.width = 792,
	.height = 272,
	.width_mm = 139,
	.height_mm = 48,
	.upside_down = true,
	/* GxEPD2_579_GDEY0579T93 */
	.waits = { .supply_ms = 10, .reset_ms = 10 },
	.modes = {
		[TINYEPD_PARTIAL] = &epd5in79_partial,
		[TINYEPD_FAST] = &epd5in79_fast,
		[TINYEPD_FULL] = &epd5in79_full,
		[TINYEPD_GREY] = &epd5in79_grey,
	},
};

/* Inky wHAT */

/* Inky notes that the first plane is lost without this delay. */
const struct tinyepd_step tinyepd_inky_what_setup[] = {
	TINYEPD_RUN(SSD_SOFT_RESET, SOFT_RESET_MS),
	TINYEPD_DELAY(1000),
	TINYEPD_WRITE(SSD_DUMMY_LINES, 0x1b),
	TINYEPD_WRITE(SSD_LINE_TIME, 0x0b),
	TINYEPD_WRITE(SSD_VCOM, 0x70),
	{ }
};

static const struct tinyepd_mode inky_what_black_full = {
	.origin = TINYEPD_ORIGIN(TINYEPD_INKY, "inky_ssd1683"),
	.setup = tinyepd_inky_what_setup,
	.otp_ms = 3500,		/* not measured: the 2.13" V4's stands in */
	.ram = &tinyepd_ssd_no_colour,
	.sequence = OTP_BY_DEFAULT,
};

const struct tinyepd_panel tinyepd_inky_what_black = {
	.chip = &tinyepd_ssd1683,
	.board = &tinyepd_inky_ssd1683_board,
	.width = 400,
	.height = 300,
	.width_mm = 85,
	.height_mm = 64,
	/* Inky's inky_ssd1683 */
	.waits = { .supply_ms = TINYEPD_INKY_SUPPLY_MS, .reset_ms = 500 },
	.modes = {
		[TINYEPD_FULL] = &inky_what_black_full,
	},
};
