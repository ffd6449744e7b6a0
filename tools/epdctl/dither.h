/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef EPDCTL_DITHER_H
#define EPDCTL_DITHER_H

#include "canvas.h"

enum dither {
	DITHER_AUTO,
	DITHER_NONE,
	DITHER_DIFFUSE,
};

void diffuse(struct picture *picture);
struct picture to_black_and_white(struct scaled *scaled, enum dither dither);

#endif
