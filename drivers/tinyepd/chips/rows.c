// SPDX-License-Identifier: GPL-2.0-only
/*
 * Sends part of a picture's row, in the bits that a plane of the RAM takes.
 */

#include "chips/internal.h"
#include "picture/encode.h"

/* Bytes of a layer that are encoded at a time, and the most that each turns into. */
#define ENCODE_BYTES	32
#define MAX_PLANE_BITS	4

/* The same rectangle as @window, with an x that counts the plane's bytes. */
struct drm_rect tinyepd_area_of(const struct tinyepd_link *link,
				const struct tinyepd_pixels *pixels, const struct drm_rect *window)
{
	const int bits = pixels->plane->bits;
	struct drm_rect area = *window;

	area.x1 *= bits;
	area.x2 *= bits;
	if (link->panel->ram_width)
		area.x2 = link->panel->ram_width * bits / BITS_PER_BYTE;

	return area;
}

/* @from and @to count the plane's bytes, and @to is not included. */
void tinyepd_write_row(struct tinyepd_link *link, const struct tinyepd_pixels *pixels, int y,
		       int from, int to)
{
	const struct tinyepd_picture *picture = pixels->picture;
	const size_t row = y * tinyepd_pitch(picture->layers);
	const int bits = pixels->plane->bits;
	u8 encoded[ENCODE_BYTES * MAX_PLANE_BITS];

	if (tinyepd_plane_is_plain(pixels->plane, pixels->depth)) {
		tinyepd_bus_add(&link->bus, picture->layers[0].bits + row + from, to - from);
		return;
	}

	while (from < to) {
		/* Half a row may begin in the middle of a layer's byte. */
		const int skip = from % bits;
		const int len = min(to - from, ENCODE_BYTES * bits - skip);

		tinyepd_encode(encoded, picture, pixels->depth, row + from / bits,
			       DIV_ROUND_UP(skip + len, bits), pixels->plane);
		tinyepd_bus_add(&link->bus, encoded + skip, len);
		from += len;
	}
}
