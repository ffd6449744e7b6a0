// SPDX-License-Identifier: GPL-2.0-only
/*
 * The list of settings. The sysfs files and the devicetree's properties come
 * from it. After a change, "make generate" updates the overlay, the binding,
 * epdctl and the manual.
 */

#include <linux/limits.h>

#include "settings.h"

const struct tinyepd_setting_info tinyepd_settings[TINYEPD_SETTINGS] = {
	[TINYEPD_THRESHOLD] = {
		.name = "threshold",
		.property = "tinyepd,threshold",
		.type = TINYEPD_NUMBER,
		.initial = 128,
		.max = U8_MAX,
		.redraws = true,
		.help = {
			"A pixel is white from this luma up. Luma is (77 R + 150 G + 29 B) / 256.",
			"It does not affect greys or coloured inks.",
		},
	},
	[TINYEPD_INVERT] = {
		.name = "invert",
		.property = "tinyepd,invert",
		.type = TINYEPD_SWITCH,
		.help = {
			"Swaps black and white, and the two greys. Coloured inks stay.",
		},
	},
	[TINYEPD_DITHER] = {
		.name = "dither",
		.property = "tinyepd,dither",
		.type = TINYEPD_CHOICE,
		.choices = {
			[TINYEPD_DITHER_NONE] = "none",
			[TINYEPD_DITHER_ORDERED] = "ordered",
		},
		.redraws = true,
		.help = {
			"`ordered` mixes the inks in an 8 x 8 pattern that is fixed to the glass.",
			"`threshold` then shifts the brightness. Pure inks are untouched.",
		},
	},
	[TINYEPD_GREYS] = {
		.name = "greys",
		.property = "tinyepd,greys",
		.type = TINYEPD_SWITCH,
		.redraws = true,
		.help = {
			"Four levels of grey, on the panels that have them. A picture with grey",
			"in it flashes.",
		},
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
		.help = {
			"The refresh for a new picture. `auto` is partial with cleaning,",
			"`partial` has no cleaning by count, and `fast` and `full` flash each",
			"time.",
		},
	},
	[TINYEPD_CLEAN_AFTER] = {
		.name = "clean_after",
		.property = "tinyepd,clean-after",
		.type = TINYEPD_NUMBER,
		.initial = 30,
		.max = S32_MAX,
		.help = {
			"After this many partial refreshes, a fast one comes at the next pause of",
			"5 s. At four times as many, it comes at once. 0 is off.",
		},
	},
	[TINYEPD_CLEAN_INTERVAL_S] = {
		.name = "clean_interval_s",
		.property = "tinyepd,clean-interval-sec",
		.type = TINYEPD_NUMBER,
		/* The Waveshare 2.9" (D) sheet advises a refresh every 24 hours. */
		.initial = 24 * 60 * 60,
		.max = S32_MAX,
		.help = {
			"A picture gets a full refresh after this many seconds without one. 0 is",
			"off.",
		},
	},
	[TINYEPD_MIN_INTERVAL_MS] = {
		.name = "min_interval_ms",
		.property = "tinyepd,min-interval-ms",
		.type = TINYEPD_NUMBER,
		.if_flashing = 180000,	/* Waveshare's manuals */
		.max = S32_MAX,
		.help = {
			"The least time from the end of a refresh to the next, in milliseconds.",
			"Only a `burst`, suspend, unbind and shutdown do not wait for it.",
		},
	},
	[TINYEPD_BURST] = {
		.name = "burst",
		.property = "tinyepd,burst",
		.type = TINYEPD_NUMBER,
		.if_flashing = 5,
		.max = S32_MAX,
		.help = {
			"This many refreshes may go sooner than `min_interval_ms` allows. Each",
			"interval of rest wins one back.",
		},
	},
	[TINYEPD_ON_SHUTDOWN] = {
		.name = "on_shutdown",
		.property = "tinyepd,on-shutdown",
		.type = TINYEPD_CHOICE,
		.choices = {
			[TINYEPD_SHUTDOWN_KEEP] = "keep",
			[TINYEPD_SHUTDOWN_WHITE] = "white",
		},
		.help = {
			"`white` wipes the panel at power-off and reboot.",
		},
	},
	[TINYEPD_HOLD_CURSOR] = {
		.name = "hold_cursor",
		.property = "tinyepd,no-hold-cursor",
		.type = TINYEPD_SWITCH,
		.initial = 1,
		.help = {
			"A small blinking part of the picture, such as a cursor, is held still.",
			"With 0, each blink costs a refresh.",
		},
	},
};
