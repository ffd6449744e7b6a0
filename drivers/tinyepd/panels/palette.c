// SPDX-License-Identifier: GPL-2.0-only
/*
 * The sets of inks that panels have.
 */

#include "panels/palette.h"

const struct tinyepd_palette tinyepd_black_and_white = {
	.name = "black and white",
	.depth = 1,
	.count = 2,
	.inks = { { TINYEPD_BLACK, 0x000000 }, { TINYEPD_WHITE, 0xffffff } },
};

const struct tinyepd_palette tinyepd_four_greys = {
	.name = "four greys",
	.depth = 2,
	.count = 4,
	.inks = {
		{ TINYEPD_BLACK, 0x000000 }, { TINYEPD_DARK, 0x555555 },
		{ TINYEPD_LIGHT, 0xaaaaaa }, { TINYEPD_WHITE, 0xffffff },
	},
};
