// SPDX-License-Identifier: GPL-2.0-only
/*
 * Reading a register waveform.
 */

#include <linux/string.h>
#include <linux/time64.h>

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

/* The frame rate of the group with the number @group, which may be beyond the last. */
unsigned int tinyepd_frame_hz(const struct tinyepd_waveform *waveform, int group,
			      unsigned int usual_hz)
{
	if (group < waveform->count && waveform->groups[group].hz)
		return waveform->groups[group].hz;
	if (waveform->hz)
		return waveform->hz;

	return usual_hz;
}

/* The rows all take the same time, even where they skip different groups. */
unsigned int tinyepd_waveform_ms(const struct tinyepd_waveform *waveform, unsigned int usual_hz,
				 unsigned int tail_frames)
{
	unsigned int frames, ms;
	int i, phase;

	ms = tail_frames * MSEC_PER_SEC / tinyepd_frame_hz(waveform, waveform->count, usual_hz);
	for (i = 0; i < waveform->count; i++) {
		const struct tinyepd_group *group = &waveform->groups[i];

		if (tinyepd_skips(group, TINYEPD_KK))
			continue;

		for (frames = 0, phase = 0; phase < TINYEPD_PHASES; phase++)
			frames += group->runs * group->frames[phase];
		ms += frames * MSEC_PER_SEC / tinyepd_frame_hz(waveform, i, usual_hz);
	}

	return ms;
}
