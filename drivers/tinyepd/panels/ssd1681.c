// SPDX-License-Identifier: GPL-2.0-only
/*
 * Panels with the SSD1681.
 */

#include "panels/ssd16xx.h"

static const struct tinyepd_step ssd1681_grey_setup[] = {
	TINYEPD_RUN(SSD_SOFT_RESET, SOFT_RESET_MS),
	TINYEPD_DELAY(10),
	TINYEPD_WRITE(SSD_SENSOR, SSD_SENSOR_INTERNAL),
	TINYEPD_SEND_WAVEFORM,
	{ }
};

static const struct tinyepd_mode ssd1681_grey = {
	.origin = TINYEPD_ORIGIN(TINYEPD_GXEPD2_4G, "GxEPD2_154_GDEY0154D67"),
	.setup = ssd1681_grey_setup,
	.waveform = { tinyepd_ssd_grey_groups, ARRAY_SIZE(tinyepd_ssd_grey_groups) },
	.ram = &tinyepd_ssd_greys_black_is_1,
	.sequence = REGISTER_FLASH,
};

/* 1.54" V2: some of Waveshare's stock has no partial waveform in OTP (sqfmi/Watchy issue 182). */

static const struct tinyepd_step epd1in54_v2_partial_setup[] = {
	TINYEPD_RUN(SSD_SOFT_RESET, SOFT_RESET_MS),
	TINYEPD_SEND_WAVEFORM,
	TINYEPD_WRITE(SSD_END_OPTION, 0x02),
	TINYEPD_WRITE(SSD_GATE_VOLTAGE, 0x17),
	TINYEPD_WRITE(SSD_SOURCE_VOLTAGE, 0x41, 0xb0, 0x32),
	TINYEPD_WRITE(SSD_VCOM, 0x28),
	TINYEPD_WRITE(SSD_DISPLAY_OPTION, 0, 0, 0, 0, 0, SSD_OPTION_PING_PONG, 0, 0, 0, 0),
	{ }
};

static const struct tinyepd_group epd1in54_v2_partial_groups[] = {
	{ 1, { 15 },   { "G",  "L",  "H",  "G" } },
	{ 1, { 1, 1 }, { "HG", "LG", "HG", "LG" } },
};

static const struct tinyepd_mode epd1in54_v2_partial = {
	.origin = TINYEPD_ORIGIN(TINYEPD_WAVESHARE, "epd1in54_V2"),
	.setup = epd1in54_v2_partial_setup,
	.waveform = { epd1in54_v2_partial_groups, ARRAY_SIZE(epd1in54_v2_partial_groups) },
	.ram = &tinyepd_ssd_shown_and_next,
	.sequence = REGISTER_PARTIAL,
};

static const struct tinyepd_step epd1in54_v2_full_setup[] = {
	TINYEPD_RUN(SSD_SOFT_RESET, SOFT_RESET_MS),
	TINYEPD_WRITE(SSD_SENSOR, SSD_SENSOR_INTERNAL),
	TINYEPD_WRITE(SSD_SEQUENCE, SSD_CLOCK_ON | SSD_READ_SENSOR | SSD_LOAD_OTP | SSD_CLOCK_OFF),
	TINYEPD_RUN(SSD_ACTIVATE, LOAD_OTP_MS),
	TINYEPD_SEND_WAVEFORM,
	TINYEPD_WRITE(SSD_END_OPTION, 0x22),
	TINYEPD_WRITE(SSD_GATE_VOLTAGE, 0x17),
	TINYEPD_WRITE(SSD_SOURCE_VOLTAGE, 0x41, 0x00, 0x32),
	TINYEPD_WRITE(SSD_VCOM, 0x20),
	{ }
};

static const struct tinyepd_group epd1in54_v2_full_groups[] = {
	{ 1, { 10 },	     { "L",    "H",    "L",    "H" } },
	{ 3, { 8, 1, 8, 1 }, { "HGLG", "HGLG", "HGLG", "HGLG" } },
	{ 1, { 10 },	     { "H",    "L",    "H",    "L" } },
};

static const struct tinyepd_mode epd1in54_v2_full = {
	.origin = TINYEPD_ORIGIN(TINYEPD_WAVESHARE, "epd1in54_V2"),
	.setup = epd1in54_v2_full_setup,
	.waveform = { epd1in54_v2_full_groups, ARRAY_SIZE(epd1in54_v2_full_groups) },
	.ram = &tinyepd_ssd_next_twice,
	.sequence = REGISTER_FLASH,
};

const struct tinyepd_panel tinyepd_1in54_v2 = {
	.chip = &tinyepd_ssd1681,
	.width = 200,
	.height = 200,
	.width_mm = 27,
	.height_mm = 27,
	/* Waveshare's C, EPD_1in54_V2 */
	.waits = { .supply_ms = 20, .reset_ms = 20 },
	.modes = {
		[TINYEPD_PARTIAL] = &epd1in54_v2_partial,
		[TINYEPD_FULL] = &epd1in54_v2_full,
		[TINYEPD_GREY] = &ssd1681_grey,
	},
};

/* GDEY0154D67 */

static const struct tinyepd_step gdey0154d67_setup[] = {
	TINYEPD_RUN(SSD_SOFT_RESET, SOFT_RESET_MS),
	TINYEPD_DELAY(10),
	TINYEPD_WRITE(SSD_SENSOR, SSD_SENSOR_INTERNAL),
	{ }
};

static const struct tinyepd_step gdey0154d67_fast_setup[] = {
	TINYEPD_RUN(SSD_SOFT_RESET, SOFT_RESET_MS),
	TINYEPD_DELAY(10),
	TINYEPD_WRITE(SSD_SENSOR, SSD_SENSOR_INTERNAL),
	TINYEPD_WRITE(SSD_TEMPERATURE, 0x64),
	{ }
};

static const struct tinyepd_mode gdey0154d67_partial = {
	.origin = TINYEPD_ORIGIN(TINYEPD_GXEPD2, "GxEPD2_154_GDEY0154D67"),
	.setup = gdey0154d67_setup,
	.otp_ms = 459,
	.ram = &tinyepd_ssd_shown_and_next,
	.sequence = OTP_PARTIAL,
};

static const struct tinyepd_mode gdey0154d67_full = {
	.origin = TINYEPD_ORIGIN(TINYEPD_GXEPD2, "GxEPD2_154_GDEY0154D67"),
	.setup = gdey0154d67_setup,
	.otp_ms = 2510,		/* measured on the GDEH0154D67 */
	.ram = &tinyepd_ssd_next_twice,
	.sequence = OTP_FULL,
};

static const struct tinyepd_mode gdey0154d67_fast = {
	.origin = TINYEPD_ORIGIN(TINYEPD_GXEPD2, "GxEPD2_154_GDEY0154D67"),
	.setup = gdey0154d67_fast_setup,
	.otp_ms = 1910,
	.ram = &tinyepd_ssd_next_twice,
	.sequence = OTP_FAST,
	.fakes_heat = true,
};

const struct tinyepd_panel tinyepd_0154d67 = {
	.chip = &tinyepd_ssd1681,
	.width = 200,
	.height = 200,
	.width_mm = 27,
	.height_mm = 27,
	/* GxEPD2_154_GDEY0154D67 */
	.waits = { .supply_ms = 10, .reset_ms = 20 },
	.modes = {
		[TINYEPD_PARTIAL] = &gdey0154d67_partial,
		[TINYEPD_FAST] = &gdey0154d67_fast,
		[TINYEPD_FULL] = &gdey0154d67_full,
		[TINYEPD_GREY] = &ssd1681_grey,
	},
};
