/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef EPDCTL_COLOUR_H
#define EPDCTL_COLOUR_H

#include "picture/dither.h"

struct picture to_colours(const struct scaled *scaled, const struct palette *palette,
			  enum dither dither, double saturation);

#endif
