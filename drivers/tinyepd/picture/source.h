/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef TINYEPD_PICTURE_SOURCE_H
#define TINYEPD_PICTURE_SOURCE_H

/* A client's frame, and where each of the panel's pixels is in it. */

#ifdef TINYEPD_HAVE_ASM_UNALIGNED_H	/* moved in 6.12 */
#include <asm/unaligned.h>
#else
#include <linux/unaligned.h>
#endif

#include <drm/drm_blend.h>

#include "picture/bitmap.h"
#include "picture/tone.h"

/* The visible part of a framebuffer: the picture's size, turned by the rotation. */
struct tinyepd_source {
	const void *pixels;
	unsigned int pitch;
	unsigned int cpp;	/* 4: XRGB8888 or ARGB8888; 2: RGB565 */
	unsigned int rotation;	/* degrees, counter-clockwise */
};

/* The frame in the panel's own orientation. */
struct tinyepd_view {
	const u8 *origin;	/* the top left pixel */
	long right;		/* bytes to the pixel on its right */
	long down;		/* bytes to the pixel below it */
	unsigned int cpp;
	int last_x, last_y;
};

static inline struct tinyepd_view tinyepd_view_of(const struct tinyepd_source *source,
						  const struct tinyepd_bitmap *panel)
{
	const long cpp = source->cpp, pitch = source->pitch;
	struct tinyepd_view view = {
		source->pixels, cpp, pitch, cpp, panel->width - 1, panel->height - 1
	};

	switch (source->rotation) {
	case 90:
		view.origin += view.last_y * cpp;
		view.right = pitch;
		view.down = -cpp;
		break;
	case 180:
		view.origin += view.last_x * cpp + view.last_y * pitch;
		view.right = -cpp;
		view.down = -pitch;
		break;
	case 270:
		view.origin += view.last_x * pitch;
		view.right = -pitch;
		view.down = cpp;
		break;
	}

	return view;
}

/* Beyond the frame's edges, the nearest pixel repeats. */
static __always_inline const u8 *tinyepd_view_at(const struct tinyepd_view *view, int x, int y)
{
	return view->origin + clamp(x, 0, view->last_x) * view->right +
	       clamp(y, 0, view->last_y) * view->down;
}

static __always_inline u32 tinyepd_rgb_at(const u8 *pixel, unsigned int cpp)
{
	if (cpp == 2)
		return tinyepd_from_rgb565(get_unaligned_le16(pixel));

	return get_unaligned_le32(pixel) & 0xffffff;
}

static inline u32 tinyepd_view_rgb(const struct tinyepd_view *view, int x, int y)
{
	return tinyepd_rgb_at(tinyepd_view_at(view, x, y), view->cpp);
}

/* Whether each pixel of a frame is pure black, whatever its fourth byte is. */
static inline bool tinyepd_is_black(const struct tinyepd_source *source, int width, int height)
{
	int x, y;

	for (y = 0; y < height; y++) {
		const u8 *pixel = source->pixels + (size_t)y * source->pitch;

		for (x = 0; x < width; x++, pixel += source->cpp)
			if (tinyepd_rgb_at(pixel, source->cpp))
				return false;
	}

	return true;
}

/* Finds the panel's pixels that a clip of the frame covers. Returns false if there are none. */
static inline bool tinyepd_clip_on_panel(struct drm_rect *rect, const struct drm_rect *clip,
					 const struct tinyepd_source *source,
					 const struct tinyepd_bitmap *panel)
{
	const bool turned = source->rotation % 180;
	const int width = turned ? panel->height : panel->width;
	const int height = turned ? panel->width : panel->height;

	drm_rect_init(rect, 0, 0, width, height);
	if (!drm_rect_intersect(rect, clip))
		return false;

	drm_rect_rotate(rect, width, height, DRM_MODE_ROTATE_0 << source->rotation / 90);
	return true;
}

#endif
