/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef TINYEPD_PICTURE_PICTURE_H
#define TINYEPD_PICTURE_PICTURE_H

#include "panels/palette.h"
#include "picture/bitmap.h"

#define TINYEPD_MAX_DEPTH	3

/**
 * struct tinyepd_picture - an ink for each pixel; the rows' padding is white
 * @layers: all of one size. Layer n has bit n of each pixel's enum tinyepd_ink.
 * @depth: how many of them there are
 */
struct tinyepd_picture {
	struct tinyepd_bitmap layers[TINYEPD_MAX_DEPTH];
	unsigned int depth;
};

void tinyepd_picture_wipe(struct tinyepd_picture *picture);
void tinyepd_picture_invert(struct tinyepd_picture *picture, const struct tinyepd_palette *palette);
bool tinyepd_picture_has_grey(const struct tinyepd_picture *picture);
bool tinyepd_picture_take(struct tinyepd_picture *to, const struct tinyepd_picture *from,
			  const struct drm_rect *window);

#endif
