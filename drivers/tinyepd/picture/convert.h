/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef TINYEPD_PICTURE_CONVERT_H
#define TINYEPD_PICTURE_CONVERT_H

#include "picture/change.h"

#define TINYEPD_DITHER_SIZE	8

/* The visible part of a framebuffer: the bitmap's size, turned by the rotation. */
struct tinyepd_source {
	const void *pixels;
	unsigned int pitch;
	unsigned int cpp;	/* 4: XRGB8888 or ARGB8888; 2: RGB565 */
	unsigned int rotation;	/* degrees, counter-clockwise */
};

/* Which colours become white. */
struct tinyepd_tone {
	u32 white_from[TINYEPD_DITHER_SIZE][TINYEPD_DITHER_SIZE];
	u8 invert;		/* 0x00 or 0xff */
};

void tinyepd_tone_init(struct tinyepd_tone *tone, u8 threshold, bool dither, bool invert);
void tinyepd_convert(struct tinyepd_bitmap *bitmap, const struct tinyepd_source *source,
		     const struct drm_rect *clip, const struct tinyepd_tone *tone,
		     struct tinyepd_change *change);
unsigned int tinyepd_legible(const u32 *palette, unsigned int size, unsigned int cpp,
			     unsigned int text, unsigned int background, u8 threshold);
void tinyepd_invert(struct tinyepd_bitmap *bitmap);

#endif
