/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef TINYEPD_SETTINGS_H
#define TINYEPD_SETTINGS_H

#include <linux/types.h>

#include "engine/setting_ids.h"

enum tinyepd_setting_type {
	TINYEPD_NUMBER,
	TINYEPD_SWITCH,
	TINYEPD_CHOICE,
};

#define TINYEPD_MAX_CHOICES	4

/**
 * struct tinyepd_setting_info - something that a user can set
 * @name: its sysfs file, and its overlay parameter
 * @property: its devicetree property. A switch's property reverses the default.
 * @type: the kind of value that it takes
 * @initial: its default
 * @if_flashing: its default on a panel on which every refresh flashes, if that differs
 * @max: a number's highest value
 * @choices: a choice's names, by value, ending in NULL
 * @redraws: after a change, the frame on display must be converted again
 */
struct tinyepd_setting_info {
	const char *name;
	const char *property;
	enum tinyepd_setting_type type;
	u32 initial;
	u32 if_flashing;
	u32 max;
	const char *choices[TINYEPD_MAX_CHOICES + 1];
	bool redraws;
};

extern const struct tinyepd_setting_info tinyepd_settings[TINYEPD_SETTINGS];

#endif
