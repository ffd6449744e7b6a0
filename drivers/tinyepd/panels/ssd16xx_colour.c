// SPDX-License-Identifier: GPL-2.0-only
/*
 * Panels with three colours and a Solomon chip.
 */

#include "panels/ssd16xx.h"

static const struct tinyepd_ram colour_is_0 = {
	.depth = 2,
	.count = 2,
	.planes = {
		{ SSD_WRITE_NEW, .bits = 1, .codes = {
			[TINYEPD_WHITE] = 1, [TINYEPD_RED] = 1, [TINYEPD_YELLOW] = 1,
		} },
		{ SSD_WRITE_OLD, .bits = 1, .codes = {
			[TINYEPD_BLACK] = 1, [TINYEPD_WHITE] = 1,
		} },
	},
};

static const struct tinyepd_step plain_setup[] = {
	TINYEPD_RUN(SSD_SOFT_RESET, SOFT_RESET_MS),
	TINYEPD_WRITE(SSD_SENSOR, SSD_SENSOR_INTERNAL),
	{ }
};

/* 1.54" (B) V2 */

static const struct tinyepd_mode epd1in54b_v2_full = {
	.origin = TINYEPD_ORIGIN(TINYEPD_WAVESHARE, "epd1in54b_V2"),
	.setup = plain_setup,
	.otp_ms = 13600,
	.ram = &tinyepd_ssd_colour_is_1,
	.sequence = OTP_FULL,
};

const struct tinyepd_panel tinyepd_1in54b_v2 = {
	.chip = &tinyepd_ssd1681,
	.colours = &tinyepd_with_red,
	.width = 200,
	.height = 200,
	.width_mm = 28,
	.height_mm = 28,
	/* Waveshare's epd1in54b_V2 */
	.waits = { .supply_ms = 200, .reset_ms = 200 },
	.modes = {
		[TINYEPD_FULL] = &epd1in54b_v2_full,
	},
};

/* 2.13" (B) V4 */

static const struct tinyepd_step epd2in13b_v4_setup[] = {
	TINYEPD_RUN(SSD_SOFT_RESET, SOFT_RESET_MS),
	TINYEPD_WRITE(SSD_SENSOR, SSD_SENSOR_INTERNAL),
	TINYEPD_WRITE(SSD_UPDATE_CONTROL, SSD_OLD_INVERTED, SSD_SOURCES_FROM_8),
	{ }
};

static const struct tinyepd_mode epd2in13b_v4_full = {
	.origin = TINYEPD_ORIGIN(TINYEPD_WAVESHARE, "epd2in13b_V4"),
	.setup = epd2in13b_v4_setup,
	.otp_ms = 14600,
	.ram = &colour_is_0,
	.sequence = OTP_BY_DEFAULT,
};

const struct tinyepd_panel tinyepd_2in13b_v4 = {
	.chip = &tinyepd_ssd1680,
	.colours = &tinyepd_with_red,
	.width = 122,
	.height = 250,
	.width_mm = 24,
	.height_mm = 49,
	/* Waveshare's epd2in13b_V4 */
	.waits = { .supply_ms = 20, .reset_ms = 20 },
	.modes = {
		[TINYEPD_FULL] = &epd2in13b_v4_full,
	},
};

/* 2.15" (B) */

static const struct tinyepd_step epd2in15b_setup[] = {
	TINYEPD_RUN(SSD_SOFT_RESET, SOFT_RESET_MS),
	TINYEPD_WRITE(SSD_SENSOR, SSD_SENSOR_INTERNAL),
	TINYEPD_WAIT,
	{ }
};

static const struct tinyepd_mode epd2in15b_full = {
	.origin = TINYEPD_ORIGIN(TINYEPD_WAVESHARE, "epd2in15b"),
	.setup = epd2in15b_setup,
	.otp_ms = 14600,		/* a similar panel's */
	.ram = &tinyepd_ssd_colour_is_1,
	.sequence = OTP_BY_DEFAULT,
};

const struct tinyepd_panel tinyepd_2in15b = {
	.chip = &tinyepd_ssd1680,
	.colours = &tinyepd_with_red,
	.width = 160,
	.height = 296,
	.width_mm = 26,
	.height_mm = 48,
	/* Waveshare's epd2in15b */
	.waits = { .supply_ms = 20, .reset_ms = 20, .busy_ms = 10 },
	.modes = {
		[TINYEPD_FULL] = &epd2in15b_full,
	},
};

/* 2.66" (B) */

static const struct tinyepd_step epd2in66b_setup[] = {
	TINYEPD_RUN(SSD_SOFT_RESET, SOFT_RESET_MS),
	TINYEPD_DELAY(30),
	TINYEPD_WRITE(SSD_UPDATE_CONTROL, 0x00, SSD_SOURCES_FROM_8),
	{ }
};

static const struct tinyepd_mode epd2in66b_full = {
	.origin = TINYEPD_ORIGIN(TINYEPD_WAVESHARE, "epd2in66b"),
	.setup = epd2in66b_setup,
	.otp_ms = 16900,
	.ram = &tinyepd_ssd_colour_is_1,
	.sequence = OTP_BY_DEFAULT,
};

const struct tinyepd_panel tinyepd_2in66b = {
	.chip = &tinyepd_ssd1680,
	.colours = &tinyepd_with_red,
	.width = 152,
	.height = 296,
	.width_mm = 31,
	.height_mm = 60,
	/* Waveshare's epd2in66b */
	.waits = { .supply_ms = 200, .reset_ms = 200 },
	.modes = {
		[TINYEPD_FULL] = &epd2in66b_full,
	},
};

/* 2.7" (B) V2. Waveshare's first write looks meant for the gates, but it is what runs. */

static const struct tinyepd_step epd2in7b_v2_setup[] = {
	TINYEPD_RUN(SSD_SOFT_RESET, SOFT_RESET_MS),
	TINYEPD_WRITE(SSD_UNDOCUMENTED, 0x27, 0x01, 0x00),
	{ }
};

static const struct tinyepd_mode epd2in7b_v2_full = {
	.origin = TINYEPD_ORIGIN(TINYEPD_WAVESHARE, "epd2in7b_V2"),
	.setup = epd2in7b_v2_setup,
	.otp_ms = 16900,		/* a similar panel's */
	.ram = &tinyepd_ssd_colour_is_1,
	.sequence = OTP_BY_DEFAULT,
};

const struct tinyepd_panel tinyepd_2in7b_v2 = {
	.chip = &tinyepd_ssd1680,
	.colours = &tinyepd_with_red,
	.width = 176,
	.height = 264,
	.width_mm = 38,
	.height_mm = 57,
	/* Waveshare's epd2in7b_V2 */
	.waits = { .supply_ms = 200, .reset_ms = 200 },
	.modes = {
		[TINYEPD_FULL] = &epd2in7b_v2_full,
	},
};

/* 2.9" (B) V4 */

static const struct tinyepd_step epd2in9b_v4_setup[] = {
	TINYEPD_RUN(SSD_SOFT_RESET, SOFT_RESET_MS),
	TINYEPD_WRITE(SSD_UPDATE_CONTROL, 0x00, SSD_SOURCES_FROM_8),
	TINYEPD_WRITE(SSD_SENSOR, SSD_SENSOR_INTERNAL),
	{ }
};

/* Waveshare leaves out the last write here, which would move the picture by 8 pixels. */
static const struct tinyepd_step epd2in9b_v4_fast_setup[] = {
	TINYEPD_RUN(SSD_SOFT_RESET, SOFT_RESET_MS),
	TINYEPD_WRITE(SSD_SENSOR, SSD_SENSOR_INTERNAL),
	TINYEPD_WRITE(SSD_SEQUENCE, SSD_CLOCK_ON | SSD_READ_SENSOR | SSD_LOAD_OTP | SSD_CLOCK_OFF),
	TINYEPD_RUN(SSD_ACTIVATE, LOAD_OTP_MS),
	TINYEPD_WRITE(SSD_TEMPERATURE, 0x5a, 0x00),
	TINYEPD_WRITE(SSD_SEQUENCE, SSD_CLOCK_ON | SSD_LOAD_OTP | SSD_CLOCK_OFF),
	TINYEPD_RUN(SSD_ACTIVATE, LOAD_OTP_MS),
	TINYEPD_WRITE(SSD_UPDATE_CONTROL, 0x00, SSD_SOURCES_FROM_8),
	{ }
};

static const struct tinyepd_mode epd2in9b_v4_fast = {
	.origin = TINYEPD_ORIGIN(TINYEPD_WAVESHARE, "epd2in9b_V4"),
	.setup = epd2in9b_v4_fast_setup,
	.otp_ms = 26100,		/* not measured */
	.ram = &tinyepd_ssd_colour_is_1,
	.sequence = REGISTER_FLASH,
	.fakes_heat = true,
};

static const struct tinyepd_mode epd2in9b_v4_full = {
	.origin = TINYEPD_ORIGIN(TINYEPD_WAVESHARE, "epd2in9b_V4"),
	.setup = epd2in9b_v4_setup,
	.otp_ms = 26100,		/* measured on yellow glass */
	.ram = &tinyepd_ssd_colour_is_1,
	.sequence = OTP_FULL,
};

const struct tinyepd_panel tinyepd_2in9b_v4 = {
	.chip = &tinyepd_ssd1680,
	.colours = &tinyepd_with_red,
	.width = 128,
	.height = 296,
	.width_mm = 29,
	.height_mm = 68,
	/* Waveshare's epd2in9b_V4 */
	.waits = { .supply_ms = 200, .reset_ms = 200 },
	.modes = {
		[TINYEPD_FAST] = &epd2in9b_v4_fast,
		[TINYEPD_FULL] = &epd2in9b_v4_full,
	},
};

/* 4.2" (B) V2 */

static const struct tinyepd_mode epd4in2b_v2_full = {
	.origin = TINYEPD_ORIGIN(TINYEPD_WAVESHARE, "epd4in2b_V2"),
	.setup = plain_setup,
	.otp_ms = 22800,
	.ram = &tinyepd_ssd_colour_is_1,
	.sequence = OTP_FULL,
};

const struct tinyepd_panel tinyepd_4in2b_v2 = {
	.chip = &tinyepd_ssd1683,
	.colours = &tinyepd_with_red,
	.width = 400,
	.height = 300,
	.width_mm = 85,
	.height_mm = 64,
	.other_name = "epd4in2b-v2-old",
	/* Waveshare's epd4in2b_V2 */
	.waits = { .supply_ms = 200, .reset_ms = 200 },
	.modes = {
		[TINYEPD_FULL] = &epd4in2b_v2_full,
	},
};

/* 5.79" (B) */

static const struct tinyepd_mode epd5in79b_full = {
	.origin = TINYEPD_ORIGIN(TINYEPD_WAVESHARE, "epd5in79b"),
	.setup = tinyepd_5in79_setup,
	.otp_ms = 22800,
	.ram = &tinyepd_ssd_colour_is_1,
	.sequence = OTP_FULL,
};

const struct tinyepd_panel tinyepd_5in79b = {
	.chip = &tinyepd_ssd1683,
	.pairing = TINYEPD_BY_CODE,
	.colours = &tinyepd_with_red,
	.width = 792,
	.height = 272,
	.width_mm = 139,
	.height_mm = 48,
	.upside_down = true,
	/* Waveshare's epd5in79b */
	.waits = { .supply_ms = 200, .reset_ms = 200 },
	.modes = {
		[TINYEPD_FULL] = &epd5in79b_full,
	},
};

/* 7.5" HD (B). Waveshare does not go back to the first row for the second plane. */

static const struct tinyepd_step epd7in5b_hd_setup[] = {
	TINYEPD_RUN(SSD_SOFT_RESET, SOFT_RESET_MS),
	TINYEPD_WRITE(SSD_SOFT_START, 0xae, 0xc7, 0xc3, 0xc0, 0x40),
	TINYEPD_WRITE(SSD_SENSOR, SSD_SENSOR_INTERNAL),
	TINYEPD_WRITE(SSD_SEQUENCE, SSD_CLOCK_ON | SSD_READ_SENSOR | SSD_LOAD_OTP | SSD_CLOCK_OFF),
	TINYEPD_RUN(SSD_ACTIVATE, LOAD_OTP_MS),
	{ }
};

static const struct tinyepd_mode epd7in5b_hd_full = {
	.origin = TINYEPD_ORIGIN(TINYEPD_GXEPD2, "GxEPD2_750c_Z90"),
	.setup = epd7in5b_hd_setup,
	.otp_ms = 22800,
	.ram = &tinyepd_ssd_colour_is_1,
	.sequence = REGISTER_FLASH,
};

const struct tinyepd_panel tinyepd_7in5b_hd = {
	.chip = &tinyepd_ssd1677,
	.colours = &tinyepd_with_red,
	.width = 880,
	.height = 528,
	.width_mm = 163,
	.height_mm = 98,
	/* GxEPD2_750c_Z90 */
	.waits = { .supply_ms = 10, .reset_ms = 10 },
	.modes = {
		[TINYEPD_FULL] = &epd7in5b_hd_full,
	},
};

/* 13.3" (B) */

static const struct tinyepd_step epd13in3b_setup[] = {
	TINYEPD_RUN(SSD_SOFT_RESET, SOFT_RESET_MS),
	TINYEPD_WRITE(SSD_SOFT_START, 0xae, 0xc7, 0xc3, 0xc0, 0x80),
	TINYEPD_WRITE(SSD_SENSOR, SSD_SENSOR_INTERNAL),
	{ }
};

static const struct tinyepd_mode epd13in3b_full = {
	.origin = TINYEPD_ORIGIN(TINYEPD_WAVESHARE, "epd13in3b"),
	.setup = epd13in3b_setup,
	.otp_ms = 20500,
	.ram = &tinyepd_ssd_colour_is_1,
	.sequence = OTP_FULL,
};

const struct tinyepd_panel tinyepd_13in3b = {
	.chip = &tinyepd_ssd1677,
	.colours = &tinyepd_with_red,
	.width = 960,
	.height = 680,
	.width_mm = 276,
	.height_mm = 195,
	/* Waveshare's epd13in3b */
	.waits = { .supply_ms = 20, .reset_ms = 20, .busy_ms = 20 },
	.modes = {
		[TINYEPD_FULL] = &epd13in3b_full,
	},
};

/* Inky wHAT, red */

static const struct tinyepd_mode inky_what_full = {
	.origin = TINYEPD_ORIGIN(TINYEPD_INKY, "inky_ssd1683"),
	.setup = tinyepd_inky_what_setup,
	.otp_ms = 22800,		/* a similar panel's */
	.ram = &tinyepd_ssd_colour_is_1,
	.sequence = OTP_BY_DEFAULT,
};

const struct tinyepd_panel tinyepd_inky_what_red = {
	.chip = &tinyepd_ssd1683,
	.board = &tinyepd_inky_ssd1683_board,
	.colours = &tinyepd_with_red,
	.width = 400,
	.height = 300,
	.width_mm = 85,
	.height_mm = 64,
	/* Inky's inky_ssd1683 */
	.waits = { .supply_ms = TINYEPD_INKY_SUPPLY_MS, .reset_ms = 500 },
	.modes = {
		[TINYEPD_FULL] = &inky_what_full,
	},
};

/* Inky wHAT, yellow */

const struct tinyepd_panel tinyepd_inky_what_yellow = {
	.chip = &tinyepd_ssd1683,
	.board = &tinyepd_inky_ssd1683_board,
	.colours = &tinyepd_with_yellow,
	.width = 400,
	.height = 300,
	.width_mm = 85,
	.height_mm = 64,
	/* Inky's inky_ssd1683 */
	.waits = { .supply_ms = TINYEPD_INKY_SUPPLY_MS, .reset_ms = 500 },
	.modes = {
		[TINYEPD_FULL] = &inky_what_full,
	},
};
