/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef TINYEPD_PICTURE_STROKE_COLOUR_H
#define TINYEPD_PICTURE_STROKE_COLOUR_H

#include "picture/source.h"

u32 tinyepd_stroke_colour(const struct tinyepd_view *view, int x, int y,
			  const struct tinyepd_tone *tone, bool is_light);

#endif
