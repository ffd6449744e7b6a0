/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef TINYEPD_PANELS_WAVEFORM_H
#define TINYEPD_PANELS_WAVEFORM_H

#include <linux/types.h>

/* A pixel's old and new colour, K for black and W for white, and the common electrode. */
enum tinyepd_row {
	TINYEPD_KK,
	TINYEPD_KW,
	TINYEPD_WK,
	TINYEPD_WW,
	TINYEPD_VCOM,
	TINYEPD_ROWS
};

#define TINYEPD_PHASES		4
#define TINYEPD_MAX_GROUPS	12

/*
 * G leaves a pixel alone, H drives it towards black, and L towards white.
 * A letter's place in this string is its code on every controller.
 */
#define TINYEPD_LEVELS		"GHL"
/* In place of a row's levels: it goes straight on to the next group. Only a UC81xx can do that. */
#define TINYEPD_SKIPS		'-'

/**
 * struct tinyepd_group - up to four phases of a waveform; one line in a panel's table
 * @runs: how often the group is run
 * @frames: the length of each phase
 * @levels: for KK, KW, WK, WW and VCOM, a letter for each phase; any left out are G
 * @hz: on an SSD168x, its frame rate, where that is not the waveform's
 */
struct tinyepd_group {
	u8 runs;
	u8 frames[TINYEPD_PHASES];
	char levels[TINYEPD_ROWS][TINYEPD_PHASES + 1];
	u8 hz;
};

/**
 * struct tinyepd_waveform - a waveform that is written to the controller's registers
 * @groups: in the order in which they run
 * @count: the number of @groups
 * @hz: the frame rate, where it is not the panel's usual one
 * @border: on a UC8179, a waveform whose KK row is the border's own, or NULL
 */
struct tinyepd_waveform {
	const struct tinyepd_group *groups;
	u8 count;
	u8 hz;
	const struct tinyepd_waveform *border;
};

static inline bool tinyepd_skips(const struct tinyepd_group *group, enum tinyepd_row row)
{
	return group->levels[row][0] == TINYEPD_SKIPS;
}

unsigned int tinyepd_level(const struct tinyepd_group *group, enum tinyepd_row row, int phase);
u8 tinyepd_levels(const struct tinyepd_group *group, enum tinyepd_row row);
unsigned int tinyepd_frame_hz(const struct tinyepd_waveform *waveform, int group,
			      unsigned int usual_hz);
unsigned int tinyepd_waveform_ms(const struct tinyepd_waveform *waveform, unsigned int usual_hz,
				 unsigned int tail_frames);

#endif
