/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef EPDCTL_DITHER_H
#define EPDCTL_DITHER_H

#include "base/palette.h"
#include "picture/canvas.h"

enum dither {
	DITHER_AUTO,
	DITHER_NONE,
	DITHER_DIFFUSE,
};

void diffuse(struct picture *picture, const struct palette *palette);
struct picture to_greys(struct scaled *scaled, const struct palette *palette, enum dither dither);

#endif
