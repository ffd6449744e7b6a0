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

const struct tinyepd_palette tinyepd_with_red = {
	.name = "red",
	.has_colour = true,
	.depth = 2,
	.count = 3,
	.inks = {
		{ TINYEPD_BLACK, 0x000000 }, { TINYEPD_WHITE, 0xffffff },
		{ TINYEPD_RED, 0xff0000 },
	},
};

const struct tinyepd_palette tinyepd_with_yellow = {
	.name = "yellow",
	.has_colour = true,
	.depth = 2,
	.count = 3,
	.inks = {
		{ TINYEPD_BLACK, 0x000000 }, { TINYEPD_WHITE, 0xffffff },
		{ TINYEPD_YELLOW, 0xffff00 },
	},
};

const struct tinyepd_palette tinyepd_four_colours = {
	.name = "red and yellow",
	.has_colour = true,
	.depth = 2,
	.count = 4,
	.inks = {
		{ TINYEPD_BLACK, 0x000000 }, { TINYEPD_WHITE, 0xffffff },
		{ TINYEPD_RED, 0xff0000 }, { TINYEPD_YELLOW, 0xffff00 },
	},
};

const struct tinyepd_palette tinyepd_six_colours = {
	.name = "six colours",
	.has_colour = true,
	.depth = 3,
	.count = 6,
	.inks = {
		{ TINYEPD_BLACK, 0x000000 }, { TINYEPD_WHITE, 0xffffff },
		{ TINYEPD_RED, 0xff0000 }, { TINYEPD_YELLOW, 0xffff00 },
		{ TINYEPD_GREEN, 0x00ff00 }, { TINYEPD_BLUE, 0x0000ff },
	},
};

const struct tinyepd_palette tinyepd_seven_colours = {
	.name = "seven colours",
	.has_colour = true,
	.depth = 3,
	.count = 7,
	.inks = {
		{ TINYEPD_BLACK, 0x000000 }, { TINYEPD_WHITE, 0xffffff },
		{ TINYEPD_RED, 0xff0000 }, { TINYEPD_YELLOW, 0xffff00 },
		{ TINYEPD_GREEN, 0x00ff00 }, { TINYEPD_BLUE, 0x0000ff },
		{ TINYEPD_ORANGE, 0xff8000 },
	},
};
