// SPDX-License-Identifier: GPL-2.0-only
/*
 * The register waveforms. H drives a pixel towards black, L towards white, and
 * G leaves it. Each line is a group: runs, the frames of each phase, and the
 * level in each phase for KK, KW, WK, WW and VCOM.
 *
 * "Waveshare" is waveshareteam/e-Paper 86aa993, "GxEPD2" ZinggJM/GxEPD2 de82887.
 */

#include <linux/kernel.h>
#include <linux/string.h>

#include "bus.h"
#include "ssd16xx.h"
#include "uc81xx.h"
#include "waveforms.h"

#define GROUPS(...)								\
	.groups = (const struct tinyepd_group[]){ __VA_ARGS__ },		\
	.count = sizeof((const struct tinyepd_group[]){ __VA_ARGS__ }) /	\
		 sizeof(struct tinyepd_group)

/* GxEPD2_290 and Waveshare's epd2in9 agree on these two. */
const struct tinyepd_waveform tinyepd_il3820_partial = {
	GROUPS({ 1, { 3, 1, 4, 1 }, { "G", "GLLL", "HHHG", "G" } },
	       { 1, { 4, 4, 2, 1 }, { "G", "LLLG", "HHGG", "G" } }),
};

const struct tinyepd_waveform tinyepd_il3820_full = {
	GROUPS({ 1, { 15, 15, 15, 15 }, { "GLHL", "GLHL", "HLHL", "HLHL" } },
	       { 1, { 15, 1 },		{ "HG",   "GG",   "HG",   "GG" } }),
};

/* Waveshare's epd2in9d and epd2in13d; GxEPD2 calls it the panel maker's original. */
const struct tinyepd_waveform tinyepd_uc8151_partial = {
	GROUPS({ 1, { 25, 1 }, { "GG", "LG", "HG", "GG" } }),
};

/* The full refresh of GxEPD2_213_flex and GxEPD2_290_T5. */
const struct tinyepd_waveform tinyepd_uc8151_fast = {
	GROUPS({ 2, { 8 },	{ "L",  "H",  "L",  "H" } },
	       { 1, { 40, 40 }, { "LH", "LH", "LH", "LH", "HL" } },
	       { 1, { 20 },	{ "L",  "H",  "L",  "H" } },
	       { 1, { 18, 18 }, { "HH", "LL", "HH", "LL" } }),
};

/* The voltages and the next four waveforms: Waveshare's epd2in13_V3 and epd2in9_V2. */
#define SSD1680_SETUP(vsh2, ...)						\
	TINYEPD_COMMANDS(TINYEPD_COMMAND(SSD_END_OPTION, 0x22),			\
			 TINYEPD_COMMAND(SSD_GATE_VOLTAGE, 0x17),		\
			 TINYEPD_COMMAND(SSD_SOURCE_VOLTAGE, 0x41, vsh2, 0x32),	\
			 TINYEPD_COMMAND(SSD_VCOM, 0x36), ##__VA_ARGS__)
#define SSD1680_PING_PONG \
	TINYEPD_COMMAND(SSD_DISPLAY_OPTION, 0, 0, 0, 0, 0, SSD_OPTION_PING_PONG, 0, 0, 0, 0)

const struct tinyepd_waveform tinyepd_2in13_v3_partial = {
	GROUPS({ 1, { 20 }, { "G", "L", "H", "G" } },
	       { 1, { 1 },  { "H", "L", "H", "L" } },
	       { 1, { 1 } }),
	.setup = SSD1680_SETUP(0x00, SSD1680_PING_PONG),
};

const struct tinyepd_waveform tinyepd_2in13_v3_full = {
	GROUPS({ 1, { 15 },	   { "L",    "H",    "L",    "H" } },
	       { 3, { 15, 0, 15 }, { "HGLL", "HGLL", "HGLL", "HGLL" } },
	       { 1, { 15 },	   { "H",    "L",    "H",    "L" } },
	       { 1, { 1 } }),
	.setup = SSD1680_SETUP(0x00),
};

const struct tinyepd_waveform tinyepd_2in9_v2_partial = {
	GROUPS({ 2, { 10 }, { "G", "L", "H", "G" } },
	       { 1, { 1 },  { "H", "L", "H", "L" } },
	       { 1, { 1 } }),
	.setup = SSD1680_SETUP(0xb0, SSD1680_PING_PONG),
};

/* Waveshare's full refresh, empty groups and all. It is far shorter than the OTP's. */
const struct tinyepd_waveform tinyepd_2in9_v2_fast = {
	GROUPS({ 3, { 20, 8 },		{ "LG",   "GH",   "LG",   "GH" } },
	       { 2, { 10, 10, 10, 10 }, { "HLHL", "HLHL", "HLHL", "HLHL" } },
	       { 1 }, { 1 }, { 1 }, { 1 }, { 1 }, { 1 },
	       { 2, { 20, 8, 1 },	{ "HGG",  "GLG",  "HGG",  "GLG" } },
	       { 2 }),
	.hz = 100,
	.setup = SSD1680_SETUP(0x00),
};

/* GxEPD2_750_T7, the class for the older 7.5" V2 glass. */
const struct tinyepd_waveform tinyepd_7in5_v2_partial = {
	GROUPS({ 1, { 30, 5, 30, 5 }, { "G", "HHLL", "LGHG", "G" } }),
	.setup = TINYEPD_COMMANDS(TINYEPD_COMMAND(UC_VDCS, 0x26)),
};

unsigned int tinyepd_level(const struct tinyepd_group *group, enum tinyepd_row row, int phase)
{
	static const char codes[] = TINYEPD_LEVELS;
	char level = group->levels[row][phase];

	return level ? strchr(codes, level) - codes : 0;
}

/* A row's four levels in one byte, the first phase on top. */
u8 tinyepd_levels(const struct tinyepd_group *group, enum tinyepd_row row)
{
	u8 byte = 0;
	int phase;

	for (phase = 0; phase < TINYEPD_PHASES; phase++)
		byte = byte << 2 | tinyepd_level(group, row, phase);

	return byte;
}

unsigned int tinyepd_frames(const struct tinyepd_waveform *waveform)
{
	unsigned int frames = 0;
	int i, phase;

	for (i = 0; i < waveform->count; i++)
		for (phase = 0; phase < TINYEPD_PHASES; phase++)
			frames += waveform->groups[i].runs * waveform->groups[i].frames[phase];

	return frames;
}
