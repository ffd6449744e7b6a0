// SPDX-License-Identifier: GPL-2.0-only
/*
 * The settings' names, ranges and defaults.
 */

#include <linux/limits.h>

#include "settings.h"
#include "waveforms.h"

const char *const tinyepd_refresh_names[] = {
	[TINYEPD_PARTIAL] = "partial",
	[TINYEPD_FAST] = "fast",
	[TINYEPD_FULL] = "full",
	[TINYEPD_AUTO] = "auto",
};

static const char *const dither_names[] = { "none", "ordered" };
static const char *const shutdown_names[] = { "keep", "white" };

const struct tinyepd_setting_info tinyepd_settings[TINYEPD_SETTINGS] = {
	[TINYEPD_THRESHOLD] = { "tinyepd,threshold", 128, U8_MAX },
	[TINYEPD_INVERT] = { "tinyepd,invert", 0, 1 },
	[TINYEPD_DITHER] = { "tinyepd,dither", 0, 1, dither_names },
	[TINYEPD_WAVEFORM] = { "tinyepd,waveform", TINYEPD_AUTO, TINYEPD_AUTO,
			       tinyepd_refresh_names },
	[TINYEPD_CLEAN_AFTER] = { "tinyepd,clean-after", 30, S32_MAX },
	/* The Waveshare 2.9" (D) sheet advises a refresh every 24 hours. */
	[TINYEPD_CLEAN_INTERVAL_S] = { "tinyepd,clean-interval-sec", 24 * 60 * 60, S32_MAX },
	[TINYEPD_MIN_INTERVAL_MS] = { "tinyepd,min-interval-ms", 0, S32_MAX },
	[TINYEPD_ON_SHUTDOWN] = { "tinyepd,on-shutdown", 0, 1, shutdown_names },
};
