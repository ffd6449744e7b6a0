/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef TINYEPD_PICTURE_CHANGE_H
#define TINYEPD_PICTURE_CHANGE_H

#include "picture/picture.h"

#define TINYEPD_MAX_FLIPS	448

/* A flip's offset is its layer's number times this, plus the byte's place in that layer. */
#define TINYEPD_LAYER_STEP	BIT(20)

/* The bits that flipped in one byte of a picture. */
struct tinyepd_flip {
	u32 offset:24;
	u32 bits:8;
};

static inline u8 *tinyepd_byte(const struct tinyepd_picture *picture, unsigned int offset)
{
	return picture->layers[offset / TINYEPD_LAYER_STEP].bits + offset % TINYEPD_LAYER_STEP;
}

/**
 * struct tinyepd_change - what one frame did to a picture
 * @window: around the bytes that changed
 * @count: how many there were; a byte that two clips share may count twice
 * @answers_key: it closely follows a key, so someone is waiting to see it
 * @flips: what happened to them, if there is room for all of them
 */
struct tinyepd_change {
	struct drm_rect window;
	unsigned int count;
	bool answers_key;
	struct tinyepd_flip flips[TINYEPD_MAX_FLIPS];
};

static inline void tinyepd_change_clear(struct tinyepd_change *change)
{
	drm_rect_init(&change->window, 0, 0, 0, 0);
	change->count = 0;
	change->answers_key = false;
}

#endif
