// SPDX-License-Identifier: GPL-2.0-only
/*
 * The planes and the waveform that panels of several Solomon chips have in common.
 */

#include "panels/ssd16xx.h"

const struct tinyepd_ram tinyepd_ssd_shown_and_next = {
	.depth = 1,
	.count = 2,
	.planes = {
		{ SSD_WRITE_OLD, .holds_shown = true, .bits = 1, .codes = { [TINYEPD_WHITE] = 1 } },
		{ SSD_WRITE_NEW, .bits = 1, .codes = { [TINYEPD_WHITE] = 1 } },
	},
};

/* For a flashing refresh, the libraries write the next picture to both planes. */
const struct tinyepd_ram tinyepd_ssd_next_twice = {
	.depth = 1,
	.count = 2,
	.planes = {
		{ SSD_WRITE_OLD, .bits = 1, .codes = { [TINYEPD_WHITE] = 1 } },
		{ SSD_WRITE_NEW, .bits = 1, .codes = { [TINYEPD_WHITE] = 1 } },
	},
};

const struct tinyepd_ram tinyepd_ssd_next_only = {
	.depth = 1,
	.count = 1,
	.planes = {
		{ SSD_WRITE_NEW, .bits = 1, .codes = { [TINYEPD_WHITE] = 1 } },
	},
};

/* Colour wins over the first plane. Red and yellow glass take the same data. */
const struct tinyepd_ram tinyepd_ssd_colour_is_1 = {
	.depth = 2,
	.count = 2,
	.planes = {
		{ SSD_WRITE_NEW, .bits = 1, .codes = {
			[TINYEPD_WHITE] = 1, [TINYEPD_RED] = 1, [TINYEPD_YELLOW] = 1,
		} },
		{ SSD_WRITE_OLD, .bits = 1, .codes = {
			[TINYEPD_RED] = 1, [TINYEPD_YELLOW] = 1,
		} },
	},
};

/* For black and white glass that its library drives as it does red glass. */
const struct tinyepd_ram tinyepd_ssd_no_colour = {
	.depth = 1,
	.count = 2,
	.planes = {
		{ SSD_WRITE_NEW, .bits = 1, .codes = { [TINYEPD_WHITE] = 1 } },
		{ SSD_WRITE_OLD, .bits = 1 },
	},
};

/* In greys, a pixel's two bits only choose its row of the LUT. Black is WW here, and white KK. */
const struct tinyepd_ram tinyepd_ssd_greys_black_is_1 = {
	.depth = 2,
	.count = 2,
	.planes = {
		{ SSD_WRITE_NEW, .bits = 1, .codes = { [TINYEPD_BLACK] = 1, [TINYEPD_LIGHT] = 1 } },
		{ SSD_WRITE_OLD, .bits = 1, .codes = { [TINYEPD_BLACK] = 1, [TINYEPD_DARK] = 1 } },
	},
};

/* Here black is KK, dark KW, light WK and white WW. */
const struct tinyepd_ram tinyepd_ssd_greys_white_is_1 = {
	.depth = 2,
	.count = 2,
	.planes = {
		{ SSD_WRITE_NEW, .bits = 1, .codes = { [TINYEPD_WHITE] = 1, [TINYEPD_DARK] = 1 } },
		{ SSD_WRITE_OLD, .bits = 1, .codes = { [TINYEPD_WHITE] = 1, [TINYEPD_LIGHT] = 1 } },
	},
};

/* GxEPD2_4G and Waveshare have these same bytes for the SSD1680 and the SSD1681. */
const struct tinyepd_group tinyepd_ssd_grey_groups[] = {
	{ 1, { 10, 25, 3, 8 }, { "HGGG", "GGLG", "GGGL", "GLGG" } },
	{ 4, { 20, 1, 20, 1 }, { "HGLG", "HGLG", "HGLG", "HGLG" } },
	{ 1, { 10, 3, 8, 25 }, { "LGGG", "GHGG", "GGHG", "GGGH" } },
	{ 2, { 1 } },
};
