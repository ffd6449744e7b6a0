// SPDX-License-Identifier: GPL-2.0-only
/*
 * A bitmap's inks to the bits that a mode wants in one of the controller's planes.
 */

#include "picture/encode.h"

/* Encodes @len bytes of a bitmap. @out gets @len times the plane's bits a pixel. */
void tinyepd_encode(u8 *out, const u8 *bits, size_t len, const struct tinyepd_plane *plane)
{
	size_t i;
	int n;

	/* One bit a pixel can be done a byte at a time. */
	if (plane->bits == 1) {
		const u8 black = plane->codes[TINYEPD_BLACK] * 0xff;
		const u8 white = plane->codes[TINYEPD_WHITE] * 0xff;

		for (i = 0; i < len; i++)
			out[i] = (bits[i] & white) | (~bits[i] & black);
		return;
	}

	for (i = 0; i < len; i++) {
		u32 codes = 0;

		for (n = BITS_PER_BYTE - 1; n >= 0; n--)
			codes = codes << plane->bits | plane->codes[bits[i] >> n & 1];
		for (n = plane->bits - 1; n >= 0; n--)
			*out++ = codes >> n * BITS_PER_BYTE;
	}
}
