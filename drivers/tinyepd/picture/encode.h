/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef TINYEPD_PICTURE_ENCODE_H
#define TINYEPD_PICTURE_ENCODE_H

#include "panels/mode.h"

/* Whether a bitmap's bytes are what the plane takes, so that they need no encoding. */
static inline bool tinyepd_plane_is_plain(const struct tinyepd_plane *plane)
{
	return plane->bits == 1 && !plane->codes[TINYEPD_BLACK] && plane->codes[TINYEPD_WHITE];
}

void tinyepd_encode(u8 *out, const u8 *bits, size_t len, const struct tinyepd_plane *plane);

#endif
