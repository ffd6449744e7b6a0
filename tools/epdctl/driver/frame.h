/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef EPDCTL_DRIVER_FRAME_H
#define EPDCTL_DRIVER_FRAME_H

#include "base/palette.h"

/* The driver's settings of these names. */
struct conversion {
	unsigned int rotation;
	const char *dither;
	unsigned char threshold;
	bool invert;
};

struct picture convert_as_driver(const uint32_t *pixels, struct size size,
				 const struct palette *palette, const struct conversion *settings);

#endif
