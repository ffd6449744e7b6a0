/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef TINYEPD_PICTURE_ENCODE_H
#define TINYEPD_PICTURE_ENCODE_H

#include "panels/mode.h"
#include "picture/picture.h"

/* Whether the first layer's bytes are what the plane takes, so that they need no encoding. */
static inline bool tinyepd_plane_is_plain(const struct tinyepd_ram_plane *plane, unsigned int depth)
{
	return depth == 1 && plane->bits == 1 && !plane->codes[TINYEPD_BLACK] &&
	       plane->codes[TINYEPD_WHITE];
}

void tinyepd_encode(u8 *out, const struct tinyepd_picture *picture, unsigned int depth,
		    size_t offset, size_t len, const struct tinyepd_ram_plane *plane);

#endif
