/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef TINYEPD_WAVEFORMS_H
#define TINYEPD_WAVEFORMS_H

#include <linux/types.h>

struct tinyepd_command;

/* In order of thoroughness: each does all that those before it do. */
enum tinyepd_refresh {
	TINYEPD_PARTIAL,
	TINYEPD_FAST,
	TINYEPD_FULL,
	TINYEPD_REFRESHES
};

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
/* A level's place here is its code on every controller: ground, towards black, towards white. */
#define TINYEPD_LEVELS		"GHL"

/* Up to four phases, run one or more times. Levels left out are ground. */
struct tinyepd_group {
	u8 runs;
	u8 frames[TINYEPD_PHASES];
	char levels[TINYEPD_ROWS][TINYEPD_PHASES + 1];
};

/**
 * struct tinyepd_waveform - one way to refresh a panel
 * @groups: the waveform, or NULL for one in the controller's OTP
 * @count: number of @groups
 * @hz: their frame rate, if not the chip's usual one
 * @setup: the voltages that go with them, or NULL
 * @otp_ms: how long the OTP waveform takes
 * @fake_celsius: a false temperature that selects a short OTP waveform, or 0
 * @wants_temperature: the chip has no sensor, and must be told the true one
 */
struct tinyepd_waveform {
	const struct tinyepd_group *groups;
	u8 count;
	u8 hz;
	const struct tinyepd_command *setup;
	u16 otp_ms;
	u8 fake_celsius;
	bool wants_temperature;
};

unsigned int tinyepd_level(const struct tinyepd_group *group, enum tinyepd_row row, int phase);
u8 tinyepd_levels(const struct tinyepd_group *group, enum tinyepd_row row);
unsigned int tinyepd_frames(const struct tinyepd_waveform *waveform);

extern const struct tinyepd_waveform tinyepd_il3820_partial, tinyepd_il3820_full;
extern const struct tinyepd_waveform tinyepd_uc8151_partial, tinyepd_uc8151_fast;
extern const struct tinyepd_waveform tinyepd_2in13_v3_partial, tinyepd_2in13_v3_full;
extern const struct tinyepd_waveform tinyepd_2in9_v2_partial, tinyepd_2in9_v2_fast;
extern const struct tinyepd_waveform tinyepd_7in5_v2_partial;

#endif
