/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef TINYEPD_PANELS_H
#define TINYEPD_PANELS_H

#include <linux/mod_devicetable.h>

#include "waveforms.h"

/**
 * struct tinyepd_panel - one kind of glass
 * @chip: its controller
 * @width: source lines, the direction in which bytes are packed
 * @height: gate lines
 * @width_mm: the active area's width
 * @height_mm: and its height
 * @lut_setup: what it needs beyond the chip's settings for any register waveform
 * @partial: the waveform that does not flash
 * @fast: a short one that does, or NULL
 * @full: its best one
 * @register_partial: for batches whose OTP has neither @partial nor @fast, or NULL
 * @otp_full: an OTP waveform that no known driver uses, or NULL
 */
struct tinyepd_panel {
	const struct tinyepd_chip *chip;
	u16 width;
	u16 height;
	u16 width_mm;
	u16 height_mm;
	const struct tinyepd_command *lut_setup;
	const struct tinyepd_waveform *partial;
	const struct tinyepd_waveform *fast;
	const struct tinyepd_waveform *full;
	const struct tinyepd_waveform *register_partial;
	const struct tinyepd_waveform *otp_full;
};

/* driver_data is the struct tinyepd_panel, or 0 for a name that is not a panel's. */
extern const struct spi_device_id tinyepd_spi_ids[];
extern const struct of_device_id tinyepd_of_ids[];

#endif
