// SPDX-License-Identifier: GPL-2.0-only
/*
 * Panels with the UC8159, which is also sold as the IL0371.
 */

#include "panels/uc81xx.h"

static const struct tinyepd_ram black_and_white = {
	.depth = 1,
	.count = 1,
	.planes = {
		{ UC_DTM1, .bits = 4, .codes = { [TINYEPD_WHITE] = 3 } },
	},
};

/* 5.83" V1 */

static const struct tinyepd_step epd5in83_setup[] = {
	TINYEPD_WRITE(UC_PWR, 0x37, 0x00),
	TINYEPD_WRITE(UC_PSR, 0xcf, 0x08),
	TINYEPD_WRITE(UC_BTST, 0xc7, 0xcc, 0x28),
	TINYEPD_BOOSTER_ON,
	TINYEPD_WRITE(UC_PLL, 0x3c),
	TINYEPD_WRITE(UC_TSE, 0x00),
	TINYEPD_WRITE(UC_CDI, 0x77),
	TINYEPD_WRITE(UC_TCON, 0x22),
	TINYEPD_WRITE(UC_TRES, 0x02, 0x58, 0x01, 0xc0),	/* 600 x 448 */
	TINYEPD_WRITE(UC_VDCS, 0x1e),
	TINYEPD_WRITE(UC_TSSET, 0x03),
	{ }
};

static const struct tinyepd_mode epd5in83_full = {
	.origin = TINYEPD_ORIGIN(TINYEPD_WAVESHARE, "epd5in83"),
	.setup = epd5in83_setup,
	.otp_ms = 14600,
	.ram = &black_and_white,
};

const struct tinyepd_panel tinyepd_5in83 = {
	.chip = &tinyepd_uc8159,
	.width = 600,
	.height = 448,
	.width_mm = 119,
	.height_mm = 89,
	/* Waveshare's epd5in83 */
	.waits = { .supply_ms = 200, .reset_ms = 200 },
	.modes = {
		[TINYEPD_FULL] = &epd5in83_full,
	},
};

/* 7.5" V1 */

static const struct tinyepd_step epd7in5_setup[] = {
	TINYEPD_WRITE(UC_PWR, 0x37, 0x00),
	TINYEPD_WRITE(UC_PSR, 0xcf, 0x08),
	TINYEPD_WRITE(UC_BTST, 0xc7, 0xcc, 0x28),
	TINYEPD_BOOSTER_ON,
	TINYEPD_WRITE(UC_PLL, 0x3c),
	TINYEPD_WRITE(UC_TSE, 0x00),
	TINYEPD_WRITE(UC_CDI, 0x77),
	TINYEPD_WRITE(UC_TCON, 0x22),
	TINYEPD_WRITE(UC_TRES, 0x02, 0x80, 0x01, 0x80),	/* 640 x 384 */
	TINYEPD_WRITE(UC_VDCS, 0x1e),
	TINYEPD_WRITE(UC_TSSET, 0x03),
	{ }
};

static const struct tinyepd_mode epd7in5_full = {
	.origin = TINYEPD_ORIGIN(TINYEPD_WAVESHARE, "epd7in5"),
	.setup = epd7in5_setup,
	.otp_ms = 4270,
	.ram = &black_and_white,
};

const struct tinyepd_panel tinyepd_7in5 = {
	.chip = &tinyepd_uc8159,
	.width = 640,
	.height = 384,
	.width_mm = 163,
	.height_mm = 98,
	/* Waveshare's epd7in5 */
	.waits = { .supply_ms = 200, .reset_ms = 200 },
	.modes = {
		[TINYEPD_FULL] = &epd7in5_full,
	},
};
