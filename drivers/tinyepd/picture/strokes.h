/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef TINYEPD_PICTURE_STROKES_H
#define TINYEPD_PICTURE_STROKES_H

#include "picture/convert.h"

/* A pixel's window is the square that reaches this far from it. A stroke is thinner than that. */
#define TINYEPD_STROKE_RADIUS	3
/* How far around a stroke its background is made plain. */
#define TINYEPD_STROKE_HALO	2
/* A pixel's ink depends on no pixel that is further away than this. */
#define TINYEPD_STROKE_REACH	(2 * TINYEPD_STROKE_RADIUS + TINYEPD_STROKE_HALO)

size_t tinyepd_strokes_scratch_size(unsigned int width);
void tinyepd_convert_strokes(struct tinyepd_picture *picture, const struct tinyepd_source *source,
			     const struct drm_rect *clip, const struct tinyepd_tone *tone,
			     struct tinyepd_change *change, void *scratch);

/* The part of the picture that a change inside @clip can alter. */
static inline struct drm_rect tinyepd_strokes_grow(const struct drm_rect *clip)
{
	return (struct drm_rect){
		clip->x1 - TINYEPD_STROKE_REACH, clip->y1 - TINYEPD_STROKE_REACH,
		clip->x2 + TINYEPD_STROKE_REACH, clip->y2 + TINYEPD_STROKE_REACH,
	};
}

#endif
