/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef TINYEPD_PANELS_WAVEFILE_H
#define TINYEPD_PANELS_WAVEFILE_H

#include "panels/chip.h"
#include "panels/mode.h"

/* Version 1 has the first three roles: partial, fast and full. */
#define TINYEPD_FILE_ROLES	3

/* A user's waveforms, by role. One with no groups was not in the file. */
struct tinyepd_wavefile {
	struct tinyepd_waveform waveforms[TINYEPD_FILE_ROLES];
	struct tinyepd_group groups[TINYEPD_FILE_ROLES][TINYEPD_MAX_GROUPS];
};

const char *tinyepd_wavefile_parse(struct tinyepd_wavefile *file, const struct tinyepd_chip *chip,
				   const u8 *data, size_t size);

#endif
