// SPDX-License-Identifier: GPL-2.0-only
/*
 * Reading a register waveform.
 */

#include <linux/string.h>

#include "panels/waveform.h"

/* The controllers' code for a row's level in one phase. */
unsigned int tinyepd_level(const struct tinyepd_group *group, enum tinyepd_row row, int phase)
{
	static const char codes[] = TINYEPD_LEVELS;
	char level = group->levels[row][phase];

	if (!level)
		return 0;

	return strchr(codes, level) - codes;
}

/* A row's four levels in one byte, with the first phase in the top bits. */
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

unsigned int tinyepd_frame_hz(const struct tinyepd_waveform *waveform,
			      const struct tinyepd_chip *chip)
{
	if (waveform->hz)
		return waveform->hz;

	return chip->frame_hz;
}
