/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef TINYEPD_SETTINGS_H
#define TINYEPD_SETTINGS_H

#include <linux/types.h>

/* What a user can set, in the devicetree and through sysfs: indices into an array of u32. */
enum tinyepd_setting {
	TINYEPD_THRESHOLD,
	TINYEPD_INVERT,
	TINYEPD_DITHER,			/* 1: ordered */
	TINYEPD_WAVEFORM,		/* enum tinyepd_refresh, or TINYEPD_AUTO */
	TINYEPD_CLEAN_AFTER,
	TINYEPD_CLEAN_INTERVAL_S,
	TINYEPD_MIN_INTERVAL_MS,
	TINYEPD_ON_SHUTDOWN,		/* 1: white */
	TINYEPD_SETTINGS
};

#define TINYEPD_AUTO	TINYEPD_REFRESHES

/**
 * struct tinyepd_setting_info - the values that a setting takes
 * @property: its name in the devicetree
 * @initial: its default
 * @max: its highest value; 1, without @names, makes it a boolean
 * @names: of its values, from 0 to @max; NULL for a number
 */
struct tinyepd_setting_info {
	const char *property;
	u32 initial;
	u32 max;
	const char *const *names;
};

extern const struct tinyepd_setting_info tinyepd_settings[TINYEPD_SETTINGS];
extern const char *const tinyepd_refresh_names[];

#endif
