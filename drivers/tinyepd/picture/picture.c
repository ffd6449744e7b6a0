// SPDX-License-Identifier: GPL-2.0-only
/*
 * What is done to all the layers of a picture.
 */

#include "picture/picture.h"

/* Makes it white. */
void tinyepd_picture_wipe(struct tinyepd_picture *picture)
{
	unsigned int i;

	for (i = 0; i < picture->depth; i++)
		memset(picture->layers[i].bits, TINYEPD_WHITE & BIT(i) ? 0xff : 0x00,
		       tinyepd_size(&picture->layers[i]));
}

/* Swaps black with white, and dark with light. Colours stay. */
void tinyepd_picture_invert(struct tinyepd_picture *picture, const struct tinyepd_palette *palette)
{
	const unsigned int colour_depth = palette->has_colour ? picture->depth : 1;
	struct tinyepd_bitmap *bitmap = &picture->layers[0];
	const unsigned int pitch = tinyepd_pitch(bitmap);
	const u8 padding = BIT(pitch * BITS_PER_BYTE - bitmap->width) - 1;
	unsigned int x, y, i;

	for (y = 0; y < bitmap->height; y++) {
		u8 *row = tinyepd_at(bitmap, 0, y);

		for (x = 0; x < pitch; x++) {
			u8 coloured = 0;

			for (i = 1; i < colour_depth; i++)
				coloured |= *tinyepd_at(&picture->layers[i], x, y);
			row[x] ^= ~coloured;
		}
		row[pitch - 1] |= padding;
	}
}

/* For a picture in the four greys, of which only dark and light are in the second layer. */
bool tinyepd_picture_has_grey(const struct tinyepd_picture *picture)
{
	const struct tinyepd_bitmap *second = &picture->layers[1];

	return picture->depth > 1 && memchr_inv(second->bits, 0, tinyepd_size(second));
}

static bool differ(const struct tinyepd_bitmap *a, const struct tinyepd_bitmap *b,
		   const struct drm_rect *window)
{
	int y;

	for (y = window->y1; y < window->y2; y++)
		if (memcmp(tinyepd_at(a, window->x1, y), tinyepd_at(b, window->x1, y),
			   drm_rect_width(window)))
			return true;

	return false;
}

/* Copies a window of each layer that @to has. Returns whether that changed anything. */
bool tinyepd_picture_take(struct tinyepd_picture *to, const struct tinyepd_picture *from,
			  const struct drm_rect *window)
{
	bool changed = false;
	unsigned int i;

	for (i = 0; i < to->depth; i++) {
		if (!differ(&to->layers[i], &from->layers[i], window))
			continue;

		tinyepd_copy(&to->layers[i], &from->layers[i], window);
		changed = true;
	}

	return changed;
}
