// SPDX-License-Identifier: GPL-2.0-only
/*
 * The planes and the waveforms that panels of several UltraChip controllers have in common.
 */

#include "panels/uc81xx.h"

/* The DDX bits of a mode's CDI say which of these two it needs. */
const struct tinyepd_ram tinyepd_uc_white_is_1 = {
	.depth = 1,
	.count = 2,
	.planes = {
		{ UC_DTM1, .holds_shown = true, .bits = 1, .codes = { [TINYEPD_WHITE] = 1 } },
		{ UC_DTM2, .bits = 1, .codes = { [TINYEPD_WHITE] = 1 } },
	},
};

const struct tinyepd_ram tinyepd_uc_black_is_1 = {
	.depth = 1,
	.count = 2,
	.planes = {
		{ UC_DTM1, .holds_shown = true, .bits = 1, .codes = { [TINYEPD_BLACK] = 1 } },
		{ UC_DTM2, .bits = 1, .codes = { [TINYEPD_BLACK] = 1 } },
	},
};

/* In greys, a pixel's two bits only choose its row of the LUT: dark is KW, and light WK. */
const struct tinyepd_ram tinyepd_uc_greys = {
	.depth = 2,
	.count = 2,
	.planes = {
		{ UC_DTM1, .bits = 1, .codes = { [TINYEPD_WHITE] = 1, [TINYEPD_LIGHT] = 1 } },
		{ UC_DTM2, .bits = 1, .codes = { [TINYEPD_WHITE] = 1, [TINYEPD_DARK] = 1 } },
	},
};

/* GxEPD2 gives the flexible panels and the 4.2" V1 this one. */
const struct tinyepd_group tinyepd_uc_full_groups[] = {
	{ 2, { 8 },	 { "L",  "H",  "L",  "H" } },
	{ 1, { 40, 40 }, { "LH", "LH", "LH", "LH", "HL" } },
	{ 1, { 20 },	 { "L",  "H",  "L",  "H" } },
	{ 1, { 18, 18 }, { "HH", "LL", "HH", "LL" } },
};

/* GxEPD2_4G and Waveshare have these same bytes. */
const struct tinyepd_group tinyepd_uc_grey_groups[] = {
	{ 1, { 10 },          { "L",  "H",    "H",    "H" } },
	{ 1, { 20, 20 },      { "LH", "LH",   "LH",   "LH", "HL" } },
	{ 1, { 20, 10 },      { "GL", "GG",   "GG",   "GH", "-" } },
	{ 1, { 19, 1 },       { "HH", "-",    "-",    "LL", "-" } },
	{ 1, { 12, 1, 3, 4 }, { "-",  "LHLH", "-",    "-",  "-" } },
	{ 1, { 11, 4, 4, 1 }, { "-",  "-",    "LHLH", "-",  "-" } },
	{ 1, { 20 },          { "-",  "-",    "-",    "-",  "G" } },
	{ 1, { 19, 10, 1 },   { "-",  "-",    "-",    "-",  "G" } },
};
