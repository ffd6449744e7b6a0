/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef TINYEPD_PANELS_WAVEFORM_H
#define TINYEPD_PANELS_WAVEFORM_H

#include <linux/types.h>

#include "panels/chip.h"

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

/**
 * struct tinyepd_group - up to four phases of a waveform
 * @runs: how often the group is run
 * @frames: the length of each phase
 * @levels: for each row, a letter for each phase; any that are left out are G
 */
struct tinyepd_group {
	u8 runs;
	u8 frames[TINYEPD_PHASES];
	char levels[TINYEPD_ROWS][TINYEPD_PHASES + 1];
};

/**
 * struct tinyepd_waveform - a waveform that is written to the controller's registers
 * @groups: in the order in which they run
 * @count: the number of @groups
 * @hz: the frame rate, where it is not the chip's usual one
 */
struct tinyepd_waveform {
	const struct tinyepd_group *groups;
	u8 count;
	u8 hz;
};

unsigned int tinyepd_level(const struct tinyepd_group *group, enum tinyepd_row row, int phase);
u8 tinyepd_levels(const struct tinyepd_group *group, enum tinyepd_row row);
unsigned int tinyepd_frames(const struct tinyepd_waveform *waveform);
unsigned int tinyepd_frame_hz(const struct tinyepd_waveform *waveform,
			      const struct tinyepd_chip *chip);

#endif
