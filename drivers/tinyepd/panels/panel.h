/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef TINYEPD_PANELS_PANEL_H
#define TINYEPD_PANELS_PANEL_H

#include "panels/mode.h"

/**
 * struct tinyepd_panel - one kind of glass, which may be sold under several names
 * @chip: its controller
 * @width: its source lines, the direction in which bytes are packed
 * @height: its gate lines
 * @width_mm: the width of its active area
 * @height_mm: the height of that area
 * @modes: by role; any but the full one may be NULL
 * @older: the glass that register_partial stands for, or NULL
 * @otp_full: the data sheet's OTP flow, for otp_waveform, or NULL
 * @for_files: the mode whose set-up a waveform file gets in place of an OTP
 *	mode's, or NULL if the OTP mode's own set-up suits it
 */
struct tinyepd_panel {
	const struct tinyepd_chip *chip;
	u16 width;
	u16 height;
	u16 width_mm;
	u16 height_mm;
	const struct tinyepd_mode *modes[TINYEPD_ROLES];
	const struct tinyepd_panel *older;
	const struct tinyepd_mode *otp_full;
	const struct tinyepd_mode *for_files;
};

extern const struct tinyepd_panel tinyepd_029i6f;
extern const struct tinyepd_panel tinyepd_029t94;
extern const struct tinyepd_panel tinyepd_1in54_v2;
extern const struct tinyepd_panel tinyepd_2in13_v3;
extern const struct tinyepd_panel tinyepd_2in13_v4;
extern const struct tinyepd_panel tinyepd_2in13d;
extern const struct tinyepd_panel tinyepd_2in9;
extern const struct tinyepd_panel tinyepd_2in9_v2;
extern const struct tinyepd_panel tinyepd_2in9d;
extern const struct tinyepd_panel tinyepd_4in2_v2;
extern const struct tinyepd_panel tinyepd_7in5_v2;

#endif
