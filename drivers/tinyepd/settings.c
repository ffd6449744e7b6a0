// SPDX-License-Identifier: GPL-2.0-only
/*
 * The list of settings. The sysfs files and the devicetree's properties come
 * from it, and scripts/rig/meanings.py says what each does. After a change,
 * "make generate" updates the overlay, the binding, epdctl and the manual.
 */

#include <linux/limits.h>

#include "settings.h"

const struct tinyepd_setting_info tinyepd_settings[TINYEPD_SETTINGS] = {
	[TINYEPD_THRESHOLD] = {
		.name = "threshold",
		.property = "tinyepd,threshold",
		.type = TINYEPD_NUMBER,
		.initial = TINYEPD_USUAL_THRESHOLD,
		.max = U8_MAX,
		.redraws = true,
	},
	[TINYEPD_INVERT] = {
		.name = "invert",
		.property = "tinyepd,invert",
		.type = TINYEPD_SWITCH,
	},
	[TINYEPD_DITHER] = {
		.name = "dither",
		.property = "tinyepd,dither",
		.type = TINYEPD_CHOICE,
		.choices = {
			[TINYEPD_DITHER_NONE] = "none",
			[TINYEPD_DITHER_ORDERED] = "ordered",
			[TINYEPD_DITHER_AUTO] = "auto",
		},
		.redraws = true,
	},
	[TINYEPD_GREYS] = {
		.name = "greys",
		.property = "tinyepd,greys",
		.type = TINYEPD_SWITCH,
		.redraws = true,
	},
	[TINYEPD_WAVEFORM] = {
		.name = "waveform",
		.property = "tinyepd,waveform",
		.type = TINYEPD_CHOICE,
		.choices = {
			[TINYEPD_WAVEFORM_AUTO] = "auto",
			[TINYEPD_WAVEFORM_PARTIAL] = "partial",
			[TINYEPD_WAVEFORM_FAST] = "fast",
			[TINYEPD_WAVEFORM_FULL] = "full",
		},
	},
	[TINYEPD_CLEAN_AFTER] = {
		.name = "clean_after",
		.property = "tinyepd,clean-after",
		.type = TINYEPD_NUMBER,
		.initial = 30,
		.max = S32_MAX,
	},
	[TINYEPD_CLEAN_INTERVAL_S] = {
		.name = "clean_interval_s",
		.property = "tinyepd,clean-interval-sec",
		.type = TINYEPD_NUMBER,
		/* The Waveshare 2.9" (D) sheet advises a refresh every 24 hours. */
		.initial = 24 * 60 * 60,
		.max = S32_MAX,
	},
	[TINYEPD_MIN_INTERVAL_MS] = {
		.name = "min_interval_ms",
		.property = "tinyepd,min-interval-ms",
		.type = TINYEPD_NUMBER,
		.if_flashing = 180000,	/* Waveshare's manuals */
		.max = S32_MAX,
	},
	[TINYEPD_BURST] = {
		.name = "burst",
		.property = "tinyepd,burst",
		.type = TINYEPD_NUMBER,
		.if_flashing = 5,
		.max = S32_MAX,
	},
	[TINYEPD_ON_SHUTDOWN] = {
		.name = "on_shutdown",
		.property = "tinyepd,on-shutdown",
		.type = TINYEPD_CHOICE,
		.choices = {
			[TINYEPD_SHUTDOWN_KEEP] = "keep",
			[TINYEPD_SHUTDOWN_WHITE] = "white",
		},
	},
	[TINYEPD_HOLD_CURSOR] = {
		.name = "hold_cursor",
		.property = "tinyepd,no-hold-cursor",
		.type = TINYEPD_SWITCH,
		.initial = 1,
	},
	[TINYEPD_CHECK_TIMING] = {
		.name = "check_timing",
		.property = "tinyepd,no-check-timing",
		.type = TINYEPD_SWITCH,
		.initial = 1,
	},
	[TINYEPD_IGNORE_BLACK] = {
		.name = "ignore_black",
		.property = "tinyepd,ignore-black",
		.type = TINYEPD_SWITCH,
		.redraws = true,
	},
};
