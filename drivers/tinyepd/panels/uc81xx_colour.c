// SPDX-License-Identifier: GPL-2.0-only
/*
 * Panels with three colours and one of UltraChip's controllers, or one like them.
 */

#include "panels/packed.h"

/* Colour wins over the first plane. Red and yellow glass take the same data. */
static const struct tinyepd_ram colour_is_1 = {
	.depth = 2,
	.count = 2,
	.planes = {
		{ UC_DTM1, .bits = 1, .codes = {
			[TINYEPD_WHITE] = 1, [TINYEPD_RED] = 1, [TINYEPD_YELLOW] = 1,
		} },
		{ UC_DTM2, .bits = 1, .codes = {
			[TINYEPD_RED] = 1, [TINYEPD_YELLOW] = 1,
		} },
	},
};

static const struct tinyepd_ram colour_is_0 = {
	.depth = 2,
	.count = 2,
	.planes = {
		{ UC_DTM1, .bits = 1, .codes = {
			[TINYEPD_WHITE] = 1, [TINYEPD_RED] = 1, [TINYEPD_YELLOW] = 1,
		} },
		{ UC_DTM2, .bits = 1, .codes = {
			[TINYEPD_BLACK] = 1, [TINYEPD_WHITE] = 1,
		} },
	},
};

/* 1.54" (C) */

static const struct tinyepd_step epd1in54c_setup[] = {
	TINYEPD_WRITE(UC_BTST, 0x17, 0x17, 0x17),
	TINYEPD_BOOSTER_ON,
	TINYEPD_WRITE(UC_PSR, 0x0f, 0x0d),
	TINYEPD_WRITE(UC_CDI, 0x77),
	{ }
};

static const struct tinyepd_mode epd1in54c_full = {
	.origin = TINYEPD_ORIGIN(TINYEPD_WAVESHARE, "epd1in54c"),
	.setup = epd1in54c_setup,
	.otp_ms = 14900,		/* a similar panel's */
	.ram = &colour_is_0,
};

const struct tinyepd_panel tinyepd_1in54c = {
	.chip = &tinyepd_uc8151,
	.colours = &tinyepd_with_yellow,
	.width = 152,
	.height = 152,
	.width_mm = 28,
	.height_mm = 28,
	/* Waveshare's epd1in54c */
	.waits = { .supply_ms = 10, .reset_ms = 10 },
	.modes = {
		[TINYEPD_FULL] = &epd1in54c_full,
	},
};

/* 2.13" (B) V1 and (C) */

static const struct tinyepd_step epd2in13bc_setup[] = {
	TINYEPD_WRITE(UC_BTST, 0x17, 0x17, 0x17),
	TINYEPD_BOOSTER_ON,
	TINYEPD_WRITE(UC_PSR, 0x8f),
	TINYEPD_WRITE(UC_CDI, 0xf0),
	{ }
};

static const struct tinyepd_mode epd2in13bc_full = {
	.origin = TINYEPD_ORIGIN(TINYEPD_WAVESHARE, "epd2in13bc"),
	.setup = epd2in13bc_setup,
	.otp_ms = 14900,
	.ram = &colour_is_0,
};

const struct tinyepd_panel tinyepd_2in13bc = {
	.chip = &tinyepd_uc8151,
	.colours = &tinyepd_with_red,
	.width = 104,
	.height = 212,
	.width_mm = 24,
	.height_mm = 49,
	/* Waveshare's epd2in13bc */
	.waits = { .supply_ms = 200, .reset_ms = 200 },
	.modes = {
		[TINYEPD_FULL] = &epd2in13bc_full,
	},
};

/* 2.13" (B) V3 */

static const struct tinyepd_step epd2in13b_v3_setup[] = {
	TINYEPD_BOOSTER_ON,
	TINYEPD_WRITE(UC_PSR, 0x0f, 0x89),
	TINYEPD_WRITE(UC_CDI, 0x77),
	{ }
};

static const struct tinyepd_mode epd2in13b_v3_full = {
	.origin = TINYEPD_ORIGIN(TINYEPD_WAVESHARE, "epd2in13b_V3"),
	.setup = epd2in13b_v3_setup,
	.otp_ms = 16800,
	.ram = &colour_is_0,
};

const struct tinyepd_panel tinyepd_2in13b_v3 = {
	.chip = &tinyepd_uc8151,
	.colours = &tinyepd_with_red,
	.width = 104,
	.height = 212,
	.width_mm = 24,
	.height_mm = 49,
	/* Waveshare's epd2in13b_V3 */
	.waits = { .supply_ms = 200, .reset_ms = 200 },
	.modes = {
		[TINYEPD_FULL] = &epd2in13b_v3_full,
	},
};

/* 2.9" (B) V1 and (C) */

static const struct tinyepd_step epd2in9bc_setup[] = {
	TINYEPD_WRITE(UC_BTST, 0x17, 0x17, 0x17),
	TINYEPD_BOOSTER_ON,
	TINYEPD_WRITE(UC_PSR, 0x8f),
	TINYEPD_WRITE(UC_CDI, 0x77),
	{ }
};

static const struct tinyepd_mode epd2in9bc_full = {
	.origin = TINYEPD_ORIGIN(TINYEPD_WAVESHARE, "epd2in9bc"),
	.setup = epd2in9bc_setup,
	.otp_ms = 14800,
	.ram = &colour_is_0,
};

const struct tinyepd_panel tinyepd_2in9bc = {
	.chip = &tinyepd_uc8151,
	.colours = &tinyepd_with_red,
	.width = 128,
	.height = 296,
	.width_mm = 29,
	.height_mm = 68,
	/* Waveshare's epd2in9bc */
	.waits = { .supply_ms = 200, .reset_ms = 200 },
	.modes = {
		[TINYEPD_FULL] = &epd2in9bc_full,
	},
};

/* 2.9" (B) V3 */

static const struct tinyepd_mode epd2in9b_v3_full = {
	.origin = TINYEPD_ORIGIN(TINYEPD_WAVESHARE, "epd2in9b_V3"),
	.setup = epd2in13b_v3_setup,
	.otp_ms = 17800,
	.ram = &colour_is_0,
};

const struct tinyepd_panel tinyepd_2in9b_v3 = {
	.chip = &tinyepd_uc8151,
	.colours = &tinyepd_with_red,
	.width = 128,
	.height = 296,
	.width_mm = 29,
	.height_mm = 68,
	/* Waveshare's epd2in9b_V3 */
	.waits = { .supply_ms = 200, .reset_ms = 200 },
	.modes = {
		[TINYEPD_FULL] = &epd2in9b_v3_full,
	},
};

static const struct tinyepd_ram ink_is_1 = {
	.depth = 2,
	.count = 2,
	.planes = {
		{ UC_DTM1, .bits = 1, .codes = {
			[TINYEPD_BLACK] = 1,
		} },
		{ UC_DTM2, .bits = 1, .codes = {
			[TINYEPD_RED] = 1,
		} },
	},
};

/* 3.52" (B), which has two planes but takes the packed chips' commands */

static const struct tinyepd_step epd3in52b_setup[] = {
	TINYEPD_DELAY(30),
	TINYEPD_BOOSTER_ON,
	TINYEPD_DELAY(100),
	TINYEPD_WRITE(UC_PSR, 0x03, 0x0d),
	TINYEPD_WRITE(UC_TRES, 0xf0, 0x01, 0x68),
	TINYEPD_WRITE(UC_BTST, 0x2f, 0x2f, 0x2f),
	TINYEPD_WAIT,
	{ }
};

static const struct tinyepd_step epd3in52b_before[] = {
	TINYEPD_RUN(UC_PON, RUN_MS),
	TINYEPD_WRITE(UC_BTST, 0x6f, 0x1f, 0x17, 0x27),
	TINYEPD_DELAY(200),
	{ }
};

static const struct tinyepd_mode epd3in52b_full = {
	.origin = TINYEPD_ORIGIN(TINYEPD_WAVESHARE, "epd3in52b"),
	.setup = epd3in52b_setup,
	.before_refresh = epd3in52b_before,
	.otp_ms = 16800,		/* a similar panel's */
	.ram = &ink_is_1,
};

const struct tinyepd_panel tinyepd_3in52b = {
	.chip = &tinyepd_unnamed,
	.colours = &tinyepd_with_red,
	.width = 240,
	.height = 360,
	.width_mm = 50,
	.height_mm = 74,
	/* Waveshare's epd3in52b */
	.waits = { .supply_ms = 20, .reset_ms = 20, .busy_ms = 200 },
	.modes = {
		[TINYEPD_FULL] = &epd3in52b_full,
	},
};

/* 4.2" (B) V1 and (C) */

static const struct tinyepd_step epd4in2bc_setup[] = {
	TINYEPD_WRITE(UC_BTST, 0x17, 0x17, 0x17),
	TINYEPD_BOOSTER_ON,
	TINYEPD_WRITE(UC_PSR, 0x0f),
	{ }
};

static const struct tinyepd_mode epd4in2bc_full = {
	.origin = TINYEPD_ORIGIN(TINYEPD_WAVESHARE, "epd4in2bc"),
	.setup = epd4in2bc_setup,
	.otp_ms = 15800,
	.ram = &colour_is_0,
};

const struct tinyepd_panel tinyepd_4in2bc = {
	.chip = &tinyepd_uc8176,
	.colours = &tinyepd_with_red,
	.width = 400,
	.height = 300,
	.width_mm = 85,
	.height_mm = 64,
	/* Waveshare's epd4in2bc */
	.waits = { .supply_ms = 200, .reset_ms = 200 },
	.modes = {
		[TINYEPD_FULL] = &epd4in2bc_full,
	},
};

/* 4.2" (B) V2, older */

static const struct tinyepd_step epd4in2b_v2_old_setup[] = {
	TINYEPD_SEND(UC_SOLOMON_STATUS),
	TINYEPD_DELAY(100),
	TINYEPD_BOOSTER_ON,
	TINYEPD_WRITE(UC_PSR, 0x0f),
	{ }
};

static const struct tinyepd_mode epd4in2b_v2_old_full = {
	.origin = TINYEPD_ORIGIN(TINYEPD_WAVESHARE, "epd4in2b_V2_old"),
	.setup = epd4in2b_v2_old_setup,
	.otp_ms = 15200,
	.ram = &colour_is_0,
};

const struct tinyepd_panel tinyepd_4in2b_v2_old = {
	.chip = &tinyepd_uc8276,
	.colours = &tinyepd_with_red,
	.width = 400,
	.height = 300,
	.width_mm = 85,
	.height_mm = 64,
	.other_name = "epd4in2b-v2",
	/* Waveshare's epd4in2b_V2_old */
	.waits = { .supply_ms = 200, .reset_ms = 200 },
	.modes = {
		[TINYEPD_FULL] = &epd4in2b_v2_old_full,
	},
};

/* 5.83" (B) V2 */

static const struct tinyepd_step epd5in83b_v2_setup[] = {
	TINYEPD_WRITE(UC_PWR, 0x07, 0x07, 0x3f, 0x3f),
	TINYEPD_BOOSTER_ON,
	TINYEPD_WRITE(UC_PSR, 0x0f),
	TINYEPD_WRITE(UC_DUSPI, 0x00),
	TINYEPD_WRITE(UC_CDI, 0x11, 0x07),
	TINYEPD_WRITE(UC_TCON, 0x22),
	{ }
};

static const struct tinyepd_mode epd5in83b_v2_full = {
	.origin = TINYEPD_ORIGIN(TINYEPD_WAVESHARE, "epd5in83b_V2"),
	.setup = epd5in83b_v2_setup,
	.otp_ms = 22100,
	.ram = &colour_is_1,
};

const struct tinyepd_panel tinyepd_5in83b_v2 = {
	.chip = &tinyepd_uc8179,
	.colours = &tinyepd_with_red,
	.width = 648,
	.height = 480,
	.width_mm = 119,
	.height_mm = 88,
	/* Waveshare's epd5in83b_V2 */
	.waits = { .supply_ms = 200, .reset_ms = 200 },
	.modes = {
		[TINYEPD_FULL] = &epd5in83b_v2_full,
	},
};

/* 7.5" (B) V2 and V3 */

static const struct tinyepd_step epd7in5b_v2_fast_setup[] = {
	TINYEPD_WRITE(UC_PSR, 0x0f),
	TINYEPD_BOOSTER_ON,
	TINYEPD_WRITE(UC_BTST, 0x27, 0x27, 0x18, 0x17),
	TINYEPD_WRITE(UC_CCSET, 0x02),
	TINYEPD_WRITE(UC_TSSET, 0x5a),
	TINYEPD_WRITE(UC_CDI, 0x11, 0x07),
	{ }
};

static const struct tinyepd_mode epd7in5b_v2_fast = {
	.origin = TINYEPD_ORIGIN(TINYEPD_WAVESHARE, "epd7in5b_V2"),
	.setup = epd7in5b_v2_fast_setup,
	.otp_ms = 16800,
	.ram = &colour_is_1,
	.fakes_heat = true,
};

static const struct tinyepd_step epd7in5b_v2_setup[] = {
	TINYEPD_WRITE(UC_PWR, 0x07, 0x07, 0x3f, 0x3f),
	TINYEPD_WRITE(UC_BTST, 0x17, 0x17, 0x28, 0x17),
	TINYEPD_BOOSTER_ON,
	TINYEPD_WRITE(UC_PSR, 0x0f),
	TINYEPD_WRITE(UC_DUSPI, 0x00),
	TINYEPD_WRITE(UC_CDI, 0x11, 0x07),
	TINYEPD_WRITE(UC_TCON, 0x22),
	{ }
};

static const struct tinyepd_mode epd7in5b_v2_full = {
	.origin = TINYEPD_ORIGIN(TINYEPD_WAVESHARE, "epd7in5b_V2"),
	.setup = epd7in5b_v2_setup,
	.otp_ms = 26300,
	.ram = &colour_is_1,
};

const struct tinyepd_panel tinyepd_7in5b_v2 = {
	.chip = &tinyepd_uc8179,
	.colours = &tinyepd_with_red,
	.width = 800,
	.height = 480,
	.width_mm = 163,
	.height_mm = 98,
	/* Waveshare's epd7in5b_V2 */
	.waits = { .supply_ms = 200, .reset_ms = 200, .busy_ms = 200 },
	.modes = {
		[TINYEPD_FAST] = &epd7in5b_v2_fast,
		[TINYEPD_FULL] = &epd7in5b_v2_full,
	},
};

/* 7.5" (B) V2, older */

static const struct tinyepd_step epd7in5b_v2_old_setup[] = {
	TINYEPD_WRITE(UC_PWR, 0x07, 0x07, 0x3f, 0x3f),
	TINYEPD_BOOSTER_ON,
	TINYEPD_WRITE(UC_PSR, 0x0f),
	TINYEPD_WRITE(UC_DUSPI, 0x00),
	TINYEPD_WRITE(UC_CDI, 0x11, 0x07),
	TINYEPD_WRITE(UC_TCON, 0x22),
	TINYEPD_WRITE(UC_GSST, 0x00, 0x00, 0x00, 0x00),
	{ }
};

static const struct tinyepd_mode epd7in5b_v2_old_full = {
	.origin = TINYEPD_ORIGIN(TINYEPD_WAVESHARE, "epd7in5b_V2_old"),
	.setup = epd7in5b_v2_old_setup,
	.otp_ms = 17100,
	.ram = &colour_is_1,
};

const struct tinyepd_panel tinyepd_7in5b_v2_old = {
	.chip = &tinyepd_uc8179,
	.colours = &tinyepd_with_red,
	.width = 800,
	.height = 480,
	.width_mm = 163,
	.height_mm = 98,
	/* Waveshare's epd7in5b_V2_old */
	.waits = { .supply_ms = 200, .reset_ms = 200, .busy_ms = 200 },
	.modes = {
		[TINYEPD_FULL] = &epd7in5b_v2_old_full,
	},
};

static const struct tinyepd_ram packed_with_red = {
	.depth = 2,
	.count = 1,
	.planes = {
		{ UC_DTM1, .bits = 4, .codes = {
			[TINYEPD_WHITE] = 3, [TINYEPD_RED] = 4,
		} },
	},
};

/* 5.83" (B) V1 and (C) */

static const struct tinyepd_step epd5in83bc_setup[] = {
	TINYEPD_WRITE(UC_PWR, 0x37, 0x00),
	TINYEPD_WRITE(UC_PSR, 0xcf, 0x08),
	TINYEPD_WRITE(UC_PLL, 0x3a),
	TINYEPD_WRITE(UC_VDCS, 0x28),
	TINYEPD_WRITE(UC_BTST, 0xc7, 0xcc, 0x15),
	TINYEPD_WRITE(UC_CDI, 0x77),
	TINYEPD_WRITE(UC_TCON, 0x22),
	TINYEPD_WRITE(UC8159_DAM, 0x00),
	TINYEPD_WRITE(UC_TRES, 0x02, 0x58, 0x01, 0xc0),	/* 600 x 448 */
	TINYEPD_WRITE(UC_TSSET, 0x03, 0x03),
	{ }
};

static const struct tinyepd_mode epd5in83bc_full = {
	.origin = TINYEPD_ORIGIN(TINYEPD_WAVESHARE, "epd5in83bc"),
	.setup = epd5in83bc_setup,
	.otp_ms = 29200,
	.ram = &packed_with_red,
};

const struct tinyepd_panel tinyepd_5in83bc = {
	.chip = &tinyepd_uc8159,
	.colours = &tinyepd_with_red,
	.width = 600,
	.height = 448,
	.width_mm = 119,
	.height_mm = 89,
	/* Waveshare's epd5in83bc */
	.waits = { .supply_ms = 200, .reset_ms = 200 },
	.modes = {
		[TINYEPD_FULL] = &epd5in83bc_full,
	},
};

/* 7.5" (B) V1 and (C) */

static const struct tinyepd_step epd7in5bc_setup[] = {
	TINYEPD_WRITE(UC_PWR, 0x37, 0x00),
	TINYEPD_WRITE(UC_PSR, 0xcf, 0x08),
	TINYEPD_WRITE(UC_PLL, 0x3a),
	TINYEPD_WRITE(UC_VDCS, 0x28),
	TINYEPD_WRITE(UC_BTST, 0xc7, 0xcc, 0x15),
	TINYEPD_WRITE(UC_CDI, 0x77),
	TINYEPD_WRITE(UC_TCON, 0x22),
	TINYEPD_WRITE(UC8159_DAM, 0x00),
	TINYEPD_WRITE(UC_TRES, 0x02, 0x80, 0x01, 0x80),	/* 640 x 384 */
	TINYEPD_WRITE(UC_TSSET, 0x03),
	{ }
};

static const struct tinyepd_mode epd7in5bc_full = {
	.origin = TINYEPD_ORIGIN(TINYEPD_WAVESHARE, "epd7in5bc"),
	.setup = epd7in5bc_setup,
	.otp_ms = 31100,
	.ram = &packed_with_red,
};

const struct tinyepd_panel tinyepd_7in5bc = {
	.chip = &tinyepd_uc8159,
	.colours = &tinyepd_with_red,
	.width = 640,
	.height = 384,
	.width_mm = 163,
	.height_mm = 98,
	/* Waveshare's epd7in5bc */
	.waits = { .supply_ms = 200, .reset_ms = 200 },
	.modes = {
		[TINYEPD_FULL] = &epd7in5bc_full,
	},
};
