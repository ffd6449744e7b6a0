/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef TINYEPD_PICTURE_CONVERT_H
#define TINYEPD_PICTURE_CONVERT_H

#include "picture/change.h"
#include "picture/tone.h"

/* The visible part of a framebuffer: the picture's size, turned by the rotation. */
struct tinyepd_source {
	const void *pixels;
	unsigned int pitch;
	unsigned int cpp;	/* 4: XRGB8888 or ARGB8888; 2: RGB565 */
	unsigned int rotation;	/* degrees, counter-clockwise */
};

void tinyepd_convert(struct tinyepd_picture *picture, const struct tinyepd_source *source,
		     const struct drm_rect *clip, const struct tinyepd_tone *tone,
		     struct tinyepd_change *change);

#endif
