/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef TINYEPD_PICTURE_BITMAP_H
#define TINYEPD_PICTURE_BITMAP_H

#include <linux/bits.h>
#include <linux/kernel.h>
#include <linux/string.h>

#include <drm/drm_rect.h>

/*
 * One bit a pixel, in the controller's orientation: a layer of a picture. The
 * first pixel is in a byte's top bit, and each row is padded to whole bytes.
 *
 * A "window" on a bitmap is a struct drm_rect whose x counts bytes.
 */
struct tinyepd_bitmap {
	u8 *bits;
	unsigned int width;
	unsigned int height;
};

static inline unsigned int tinyepd_pitch(const struct tinyepd_bitmap *bitmap)
{
	return DIV_ROUND_UP(bitmap->width, BITS_PER_BYTE);
}

static inline size_t tinyepd_size(const struct tinyepd_bitmap *bitmap)
{
	return tinyepd_pitch(bitmap) * bitmap->height;
}

static inline u8 *tinyepd_at(const struct tinyepd_bitmap *bitmap, int x, int y)
{
	return bitmap->bits + y * tinyepd_pitch(bitmap) + x;
}

static inline struct drm_rect tinyepd_whole(const struct tinyepd_bitmap *bitmap)
{
	return DRM_RECT_INIT(0, 0, tinyepd_pitch(bitmap), bitmap->height);
}

static inline int tinyepd_area(const struct drm_rect *rect)
{
	return drm_rect_width(rect) * drm_rect_height(rect);
}

/* Grows @rect to cover @other. Either may be empty. */
static inline void tinyepd_cover(struct drm_rect *rect, const struct drm_rect *other)
{
	if (!drm_rect_visible(rect)) {
		*rect = *other;
		return;
	}
	if (!drm_rect_visible(other))
		return;

	rect->x1 = min(rect->x1, other->x1);
	rect->y1 = min(rect->y1, other->y1);
	rect->x2 = max(rect->x2, other->x2);
	rect->y2 = max(rect->y2, other->y2);
}

static inline void tinyepd_copy(struct tinyepd_bitmap *to, const struct tinyepd_bitmap *from,
				const struct drm_rect *window)
{
	int y;

	for (y = window->y1; y < window->y2; y++)
		memcpy(tinyepd_at(to, window->x1, y), tinyepd_at(from, window->x1, y),
		       drm_rect_width(window));
}

#endif
